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
	wasm  string
	sites map[string]string
}

// WASM builds the validator's engine as build.sh does, once per test binary, and returns the file.
func WASM(t testing.TB) string {
	t.Helper()
	builds.Lock()
	defer builds.Unlock()
	if builds.wasm == "" {
		file := filepath.Join(buildDir(t), "engine.wasm")
		runGo(t, []string{"GOOS=js", "GOARCH=wasm"}, "build", "-trimpath", "-ldflags=-s -w",
			"-gcflags=ahbcheck/app/...=-l", "-gcflags=maragu.dev/...=-l", "-o", file, "./app/wasm")
		builds.wasm = file
	}
	return builds.wasm
}

// Site builds the site with these further folders of books, once per test binary, and returns its
// folder. Tests must not change it.
func Site(t testing.TB, books ...string) string {
	t.Helper()
	wasm := WASM(t)
	builds.Lock()
	defer builds.Unlock()
	key := strings.Join(books, "\x00")
	if dir, ok := builds.sites[key]; ok {
		return dir
	}
	dir := filepath.Join(buildDir(t), "site"+strconv.Itoa(len(builds.sites)))
	args := []string{"run", "./app/site", "--out", dir, "--wasm", wasm}
	for _, folder := range books {
		args = append(args, "--books", folder)
	}
	runGo(t, nil, args...)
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
		builds.dir, builds.sites = dir, map[string]string{}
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
