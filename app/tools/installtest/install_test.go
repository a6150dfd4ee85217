package installtest

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/testdata/testenv"
)

// sh runs a script in a folder and returns its output. The test fails unless it ends with this status.
func sh(t *testing.T, status int, dir, script string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath("sh"); err != nil || testing.Short() {
		t.Skip("needs sh, and is not short")
	}
	cmd := exec.CommandContext(t.Context(), "sh", append([]string{"-ec", script, "sh"}, args...)...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "LC_ALL=C")
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status {
		t.Fatalf("%s: %v, want status %d\n%s", script, err, status, out)
	}
	return string(out)
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	return string(testenv.ReadFile(t, path...))
}

// checkMessages does the main job, in a folder that holds nothing but the messages.
func checkMessages(t *testing.T, command string) {
	t.Helper()
	dir := t.TempDir()
	sh(t, 0, dir, `cp "$1"/17301-valid.edi "$1"/17301-check-digit.edi .`, filepath.Join(testenv.Root(t), "testdata", "cases"))
	if out := sh(t, 0, dir, `"$1" validate --lang en 17301-valid.edi`, command); !strings.Contains(out, ": valid") {
		t.Errorf("got %s", out)
	}
	if out := sh(t, 1, dir, `"$1" validate --json 17301-check-digit.edi`, command); !strings.Contains(out, `"950"`) {
		t.Errorf("got %s", out)
	}
}

func TestFromTheArchive(t *testing.T) {
	downloadtest.NewServer(t).SetEnvironment()
	const name = "ahbcheck-v9.9.9-" + runtime.GOOS + "-" + runtime.GOARCH
	if runtime.GOOS == "windows" {
		t.Skip("unpacks with tar")
	}
	dir, again := t.TempDir(), t.TempDir()
	for _, out := range []string{dir, again} {
		sh(t, 0, testenv.Root(t), `go run ./app/tools/release --version v9.9.9 --out "$1" --targets "$2"`, out, runtime.GOOS+"/"+runtime.GOARCH)
	}
	sum := fmt.Sprintf("%x  %s.tar.gz\n", sha256.Sum256([]byte(read(t, dir, name+".tar.gz"))), name)
	if first, second := read(t, dir, "SHA256SUMS"), read(t, again, "SHA256SUMS"); first != sum || second != sum {
		t.Errorf("two runs give the checksums\n%s%sfor\n%s", first, second, sum)
	}
	sh(t, 0, dir, `tar -xzf "$1".tar.gz; cd "$1"; test -f LICENSE; test -f licences/go.txt; test -f docs/command.md`, name)
	dir = filepath.Join(dir, name)
	if out := sh(t, 1, dir, "./ahbcheck --version; ./ahbcheck validate example.edi"); !strings.HasPrefix(out, "ahbcheck v9.9.9\n") {
		t.Errorf("got %s", out)
	}
	checkMessages(t, filepath.Join(dir, "ahbcheck"))
	t.Run("update", func(t *testing.T) { checkTodaysMessages(t, filepath.Join(dir, "ahbcheck")) })
}

func TestAfterGoInstall(t *testing.T) {
	downloadtest.NewServer(t).SetEnvironment()
	const install = "go install ./app/ahbcheck"
	root, bin := testenv.Root(t), t.TempDir()
	if !strings.Contains(read(t, root, "README.md"), "`"+install+"`") {
		t.Errorf("the README does not say %q", install)
	}
	sh(t, 0, root, `GOBIN="$1" `+install, bin)
	checkMessages(t, filepath.Join(bin, "ahbcheck"))
}

// The clone is of the last commit, so this shows that nothing needed is missing from git.
func TestFromAClone(t *testing.T) {
	root, dir := testenv.Root(t), t.TempDir()
	if _, err := os.Stat(filepath.Join(root, ".git")); err != nil {
		t.Skip("needs a git repository")
	}
	sh(t, 0, dir, `git clone -q --depth 1 "file://$1" .`, root)
	downloadtest.NewServer(t).SetEnvironment()
	if _, err := os.Stat(filepath.Join(root, "..", "shared")); err == nil {
		mockSources(t)
	}
	for line := range strings.Lines(firstBlock(read(t, dir, "README.md"), "sh")) {
		switch {
		case strings.HasPrefix(line, "./build.sh test"): // is running now
		case strings.HasPrefix(line, "./build.sh start"):
			checkServing(t, dir, line)
		default:
			sh(t, 0, dir, line)
		}
	}
	checkMessages(t, filepath.Join(dir, "bin", "ahbcheck"))

	downloadtest.NewServer(t).SetEnvironment() // it has nothing
	const book = "ahbdocs/FV2304/ORDERS-1.2b/17301.md"
	lines := strings.Count(read(t, dir, book), "\n")
	out := sh(t, 1, dir, `echo '| | UNT | 0062 | | Referenz | X [2] ∧ |' >>"$1"; ./build.sh start`, book)
	if !strings.Contains(out, "going on with the books at hand") {
		t.Errorf("start does not go on without its sources:\n%s", out)
	}
	if want := fmt.Sprintf("17301.md:%d:", lines+1); !strings.Contains(out, want) {
		t.Errorf("a fault in a book does not stop the build with %q:\n%s", want, out)
	}
}
