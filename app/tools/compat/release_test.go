package compat

import (
	"archive/tar"
	"bytes"
	_ "embed" // for the list of releases
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"ahbcheck/testdata/testenv"
)

//go:embed releases.txt
var releases string

// scratch holds the checkouts and programs that all tests share.
var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "ahbcheck-compat-"); err == nil {
		err = os.Setenv("AHBCHECK_HOME", filepath.Join(scratch, "home"))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// version is the project at a released commit, or as it is now.
type version struct{ name, root string }

// againstEachRelease runs a test once for each released commit.
func againstEachRelease(t *testing.T, test func(t *testing.T, released, now version)) {
	t.Helper()
	now := version{"now", testenv.Root(t)}
	noteSources(now.root)
	for line := range strings.Lines(releases) {
		if commit := strings.TrimSpace(line); commit != "" && !strings.HasPrefix(commit, "#") {
			t.Run(fmt.Sprintf("%.7s", commit), func(t *testing.T) { test(t, checkOut(t, now.root, commit), now) })
		}
	}
}

// noteSources reads the folders that only the programs started here depend on. Otherwise "go test" would
// not know of them, and would repeat an old result after a change.
func noteSources(root string) {
	for _, folder := range []string{"ahbdocs", "app", "core", "web"} {
		_ = filepath.WalkDir(filepath.Join(root, folder), func(string, fs.DirEntry, error) error { return nil })
	}
}

var made sync.Map

// makeOnce returns a path below scratch, which the first caller fills.
func makeOnce(t *testing.T, name string, fill func(path string) error) string {
	t.Helper()
	path := filepath.Join(scratch, name)
	once, _ := made.LoadOrStore(name, sync.OnceValue(func() error { return fill(path) }))
	if err := once.(func() error)(); err != nil {
		t.Fatal(err)
	}
	return path
}

func checkOut(t *testing.T, repository, commit string) version {
	t.Helper()
	if _, err := output(repository, "git", "cat-file", "-e", commit+":./go.mod"); err != nil {
		report := t.Skipf
		if os.Getenv("AHBCHECK_REQUIRE_HISTORY") != "" {
			report = t.Fatalf
		}
		report("needs git and a clone with the commit %s; \"git fetch --unshallow\" completes a shallow one (%v)", commit, err)
	}
	return version{commit, makeOnce(t, commit, func(folder string) error {
		archive, err := output(repository, "git", "archive", commit)
		if err != nil {
			return err
		}
		return extract(tar.NewReader(bytes.NewReader(archive)), folder)
	})}
}

func extract(archive *tar.Reader, folder string) error {
	for {
		entry, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if entry.Typeflag != tar.TypeReg {
			continue
		}
		file := filepath.Join(folder, entry.Name)
		content, err := io.ReadAll(archive)
		if err = errors.Join(err, os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, content, 0o600)); err != nil {
			return err
		}
	}
}

// output runs a program in a folder. Its error has what the program said.
func output(folder, program string, args ...string) ([]byte, error) {
	cmd := exec.Command(program, args...)
	var said bytes.Buffer
	cmd.Dir, cmd.Stderr = folder, &said
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s %s: %w\n%s", filepath.Base(program), strings.Join(args, " "), err, &said)
	}
	return out, err
}

// buildFlags keep the checkout's folder out of the build, so that Go's cache serves the next run.
var buildFlags = []string{"-trimpath", "-buildvcs=false"}

// program builds "ahbcheck" or "site".
func (v version) program(t *testing.T, name string) string {
	t.Helper()
	return makeOnce(t, v.name+"-"+name+".exe", func(file string) error {
		args := append([]string{"build", "-ldflags=-s -w", "-o", file}, buildFlags...)
		_, err := output(v.root, "go", append(args, "./app/"+name)...)
		return err
	})
}

// ahbcheck runs the command, and returns its output and exit status.
func (v version) ahbcheck(t *testing.T, args ...string) (out string, status int) {
	t.Helper()
	data, err := output(".", v.program(t, "ahbcheck"), append(args[:len(args):len(args)], "--lang", "en")...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else if err != nil {
		t.Fatal(err)
	}
	if status == 2 {
		t.Logf("%.7s: %v", v.name, err)
	}
	return string(data), status
}

// succeed runs the command, which must end with the status 0.
func (v version) succeed(t *testing.T, args ...string) string {
	t.Helper()
	out, status := v.ahbcheck(t, args...)
	if status != 0 {
		t.Fatalf("%.7s: ahbcheck %s: status %d\n%s", v.name, strings.Join(args, " "), status, out)
	}
	return out
}

// set is what a version offers of one kind, such as flags.
type set map[string]bool

// wantAllKept fails for each member of the released set that is gone.
func wantAllKept(t *testing.T, kind string, released, now set) {
	t.Helper()
	if len(released) == 0 {
		t.Errorf("%s: none was found in the release", kind)
	}
	for member := range released {
		if !now[member] {
			t.Errorf("%s: %s is gone", kind, member)
		}
	}
}
