package main

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/app/internal/download"
)

// repository is a local stand-in for a public source.
type repository struct {
	t   *testing.T
	dir string
}

func newRepository(t *testing.T) repository {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("needs git")
	}
	t.Setenv("GIT_ALLOW_PROTOCOL", "file") // no test may reach a real source
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	r := repository{t, t.TempDir()}
	r.git("init", "--quiet")
	r.git("config", "uploadpack.allowFilter", "true")
	r.git("config", "uploadpack.allowAnySHA1InWant", "true")
	return r
}

func (r repository) git(args ...string) string {
	r.t.Helper()
	output, err := git(r.t.Context(), r.dir, args...)
	if err != nil {
		r.t.Fatal(err)
	}
	return output
}

func (r repository) url() string { return "file://" + filepath.ToSlash(r.dir) }

func (r repository) commit(files map[string]string) string {
	r.t.Helper()
	for path, content := range files {
		write(r.t, filepath.Join(r.dir, path), content)
	}
	r.git("add", "--all")
	r.git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--quiet", "--message=sources")
	return r.git("rev-parse", "HEAD")
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

func fetchList(t *testing.T, out, list string) (log string, err error) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "list")
	write(t, file, list)
	var b bytes.Buffer
	err = run(t.Context(), []string{"--list", file, "--out", out}, &b)
	return b.String(), err
}

// contents lists each file as path=content.
func contents(dir string) (files []string) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && entry.Name() != stampFile {
			content, _ := os.ReadFile(filepath.Join(dir, path))
			files = append(files, path+"="+string(content))
		}
		return err
	})
	return files
}

func TestPinnedSparseAndRepeatable(t *testing.T) {
	r := newRepository(t)
	first := r.commit(map[string]string{"a/1.json": "one", "a/big.pdf": "no", "b/2.json": "no"})
	second := r.commit(map[string]string{"a/1.json": "two"})
	out := filepath.Join(t.TempDir(), "sources")
	for _, step := range []struct{ commit, paths, log, fault, file string }{
		{first, "/a/*.json", first, "", "one"},
		{first, "/a/*.json", "up to date", "", "one"},
		{strings.Repeat("1", 40), "/a/*.json", "", "git fetch", "one"},
		{second, "/c/*.json", "", "has no file at /c/*.json", "one"},
		{download.Unpinned, "/a/*.json", second + " (not pinned)", "", "two"},
	} {
		log, err := fetchList(t, out, "tables "+r.url()+" "+step.commit+" "+step.paths)
		if (err != nil) != (step.fault != "") || err != nil && !strings.Contains(err.Error(), step.fault) || !strings.Contains(log, step.log) {
			t.Errorf("%v: log %q, error %v", step, log, err)
		}
		if got := contents(out); !slices.Equal(got, []string{"tables/a/1.json=" + step.file}) {
			t.Errorf("%v: files %q", step, got)
		}
	}
}

func TestOneFailureDoesNotStopTheOthers(t *testing.T) {
	r := newRepository(t)
	r.commit(map[string]string{"1.json": "one"})
	out := filepath.Join(t.TempDir(), "sources")
	gone := "gone " + r.url() + "/gone - /*\n"
	if _, err := fetchList(t, out, gone); err == nil {
		t.Error("no error for a repository that is gone")
	}
	if _, err := os.Stat(out); err == nil {
		t.Error("an empty folder is left, which would fail later builds")
	}
	_, err := fetchList(t, out, gone+"good "+r.url()+" - /*")
	if err == nil || !strings.HasPrefix(err.Error(), "gone (") || !slices.Equal(contents(out), []string{"good/1.json=one"}) {
		t.Errorf("error %v, files %q", err, contents(out))
	}
}

// The paths of the real list, on a repository that is laid out as the real ones are said to be.
func TestListedPaths(t *testing.T) {
	editions := download.EditionsAround(time.Now())
	wanted := []string{
		"ahb-tables/" + editions[0] + "/AHB_13025.json", "ahb-tables/" + editions[1] + "/AHB_55001.json",
		editions[1] + "/E_0004.json", "crates/edi-energy/profiles/mscons/fv20261001/mig.json",
	}
	files := map[string]string{}
	for _, path := range append([]string{"README.md", "FV2110/E_0004.json", editions[1] + "/E_0004.outcomes.json"}, wanted...) {
		files[path] = ""
	}
	r := newRepository(t)
	commit := r.commit(files)
	sources, err := download.ReadSources("")
	if err != nil {
		t.Fatal(err)
	}
	var list string
	for _, s := range sources {
		list += s.Name + " " + r.url() + " " + commit + " " + strings.Join(s.Paths, " ") + "\n"
	}
	out := filepath.Join(t.TempDir(), "sources")
	if _, err := fetchList(t, out, list); err != nil {
		t.Fatal(err)
	}
	want := []string{"ebd/" + wanted[2] + "=", "flat/" + wanted[0] + "=", "flat/" + wanted[1] + "=", "mig/" + wanted[3] + "="}
	if got := contents(out); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
