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

	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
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
		{unpinned, "/a/*.json", second + " (not pinned)", "", "two"},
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
func TestListedPathsImport(t *testing.T) {
	files := map[string]string{"README.md": "other", "edi_energy_de/FV2610/EBD_4.3.docx": "other"}
	for path, original := range map[string]string{
		"ahb-tables/FV2610/AHB_FV2610_55001.json":                                        "flat/FV2610/AHB_FV2610_55001.json",
		"ahb-tables/FV2604/AHB_FV2604_13025.json":                                        "flat/FV2604/AHB_FV2604_13025.json",
		"edi_energy_de/FV2610/AHB_COMDIS_1.0d_20231001_20230719_20230619_xoxx_8867.docx": "word/AHB_COMDIS_1.0d_20231001_20230719_20230619_xoxx_8867.docx",
		"FV2610/E_0004.json": "ebd/FV2604/E_0004.json",
	} {
		content := testenv.ReadFile(t, testenv.Shared(t, "sources/"+original))
		files[path] = string(content)
	}
	r := newRepository(t)
	commit := r.commit(files)
	sources, err := parseList(builtIn)
	if err != nil {
		t.Fatal(err)
	}
	var list string
	for _, s := range sources {
		list += s.name + " " + r.url() + " " + commit + " " + strings.Join(s.paths, " ") + "\n"
	}
	out := filepath.Join(t.TempDir(), "sources")
	if _, err := fetchList(t, out, list); err != nil || len(contents(out)) != 4 {
		t.Fatalf("%d files, error %v", len(contents(out)), err)
	}
	report, err := importer.Import(t.Context(), []string{out}, t.TempDir(), importer.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var folders []string
	for _, f := range report.Folders {
		folders = append(folders, f.Path)
	}
	if want := []string{"FV2604/MSCONS-2.4c", "FV2610/COMDIS-1.0c", "FV2610/UTILMD-S2.2"}; !slices.Equal(folders, want) {
		t.Errorf("imported %q, want %q", folders, want)
	}
	if report.Trees != 1 {
		t.Errorf("imported %d decision trees, want 1", report.Trees)
	}
}

func TestBadLists(t *testing.T) {
	for list, want := range map[string]string{
		"# comment\na url -":     "line 2: expected a name",
		"../a url - /*":          "the name",
		"a url - /*\na url - /*": "line 2: the name",
		"a url main /*":          "full commit hash",
	} {
		if _, err := parseList(list); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", list, err, want)
		}
	}
}

func FuzzParseList(f *testing.F) {
	f.Add(builtIn)
	f.Fuzz(func(t *testing.T, list string) {
		sources, _ := parseList(list)
		for _, s := range sources {
			if !filepath.IsLocal(s.name) || len(s.paths) == 0 {
				t.Errorf("accepted %+v", s)
			}
		}
	})
}
