package browsertest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"ahbcheck/testdata/testenv"
)

var builds struct {
	sync.Mutex
	dir   string
	wasm  map[string]string // by build tag
	sites map[string]string
}

// WASM builds the "lean" or the "full" engine as build.sh does, once per test binary, and returns the file.
func WASM(t testing.TB, engine string) string {
	t.Helper()
	builds.Lock()
	defer builds.Unlock()
	if builds.wasm[engine] == "" {
		file := filepath.Join(buildDir(t), engine+".wasm")
		args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-tags=" + engine, "-o", file}
		for line := range strings.Lines(string(testenv.ReadFile(t, testenv.Root(t), "app/wasm/flags.txt"))) {
			if strings.HasPrefix(line, "-") {
				args = append(args, strings.TrimSpace(line))
			}
		}
		runGo(t, []string{"GOOS=js", "GOARCH=wasm"}, append(args, "./app/wasm")...)
		builds.wasm[engine] = file
	}
	return builds.wasm[engine]
}

// Site builds the site with these further folders of books, once per test binary, and returns its
// folder. Tests must not change it.
func Site(t testing.TB, books ...string) string {
	t.Helper()
	var flags []string
	for _, folder := range books {
		flags = append(flags, "--books", folder)
	}
	return SiteWith(t, flags...)
}

// SiteWith is Site with any flags of app/site.
func SiteWith(t testing.TB, flags ...string) string {
	t.Helper()
	full, lean := WASM(t, "full"), WASM(t, "lean")
	builds.Lock()
	defer builds.Unlock()
	key := strings.Join(flags, "\x00")
	if dir, ok := builds.sites[key]; ok {
		return dir
	}
	dir := filepath.Join(buildDir(t), "site"+strconv.Itoa(len(builds.sites)))
	args := []string{"run", "./app/site", "--out", dir, "--wasm", full, "--wasm-lean", lean}
	runGo(t, nil, append(args, flags...)...)
	builds.sites[key] = dir
	return dir
}

func buildDir(t testing.TB) string {
	t.Helper()
	if builds.dir == "" {
		dir, err := os.MkdirTemp("", "ahbcheck-site-") //nolint:usetesting // it outlives the test
		if err != nil {
			t.Fatal(err)
		}
		builds.dir, builds.sites, builds.wasm = dir, map[string]string{}, map[string]string{}
	}
	return builds.dir
}

func removeBuilds() {
	if builds.dir != "" {
		_ = os.RemoveAll(builds.dir)
	}
}

func runGo(t testing.TB, env []string, args ...string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir, cmd.Env = testenv.Root(t), append(os.Environ(), env...)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("go %s: %v\n%s", strings.Join(args, " "), err, out)
	}
}
