package download

import (
	"archive/tar"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/testdata/testenv"
)

func filesIn(dir string) (names []string) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, name)
		}
		return err
	})
	return names
}

func sourcesOf(t *testing.T, server *downloadtest.Server) []Source {
	t.Helper()
	sources, err := ReadSources(server.SourcesFile())
	if err != nil {
		t.Fatal(err)
	}
	return sources
}

func TestTheBuiltInListIsPinnedAndNamesNoEdition(t *testing.T) {
	sources, err := ReadSources("")
	if err != nil || len(sources) != 3 || editionName.MatchString(strings.ToUpper(builtInSources)) {
		t.Fatalf("%v, error %v", sources, err)
	}
	for path, want := range map[string]string{
		"ahb-tables/FV3104/AHB_FV3104_55001.json":                   "flat",
		"crates/edi-energy/profiles/utilmd/fv20261001_gas/mig.json": "mig",
		"crates/edi-energy/profiles/utilmd/fv20261001_gas/ahb.json": "",
		"FV2610/E_0004.json":          "ebd",
		"FV2610/E_0004.outcomes.json": "",
	} {
		for _, s := range sources {
			if s.holds(path) != (s.Name == want) || s.Commit == Unpinned || !strings.HasPrefix(s.archiveURL(), "https://") {
				t.Errorf("%+v: holds %s: %t", s, path, s.holds(path))
			}
		}
	}
}

func TestPathsAreAsInGitignore(t *testing.T) {
	for paths, want := range map[string]bool{
		"/*": true, "/a": true, "a/": true, "*.json": true, "/a/**/c.json": true, "/a/{edition}/": true, "FV2610": true,
		"/*.json": false, "/a/*.json": false, "/a !c.*": false, "/[": false,
	} {
		if got := (Source{Paths: strings.Fields(paths)}).holds("a/FV2610/c.json"); got != want {
			t.Errorf("%s: got %t", paths, got)
		}
	}
}

func TestBadLists(t *testing.T) {
	for list, want := range map[string]string{
		"# comment\na url -":     "line 2: expected a name",
		"# one\r\n# two\ra url":  "line 3: expected a name",
		"../a url - /*":          "the name",
		"a url - /*\na url - /*": "line 2: the name",
		"a url main /*":          "full commit hash",
	} {
		_, err := parseSources(list)
		wantError(t, list, err, want)
	}
}

func FuzzParseSources(f *testing.F) {
	f.Add(builtInSources)
	f.Fuzz(func(t *testing.T, list string) {
		sources, _ := parseSources(list)
		for _, s := range sources {
			if s.holds("a/b"); !filepath.IsLocal(s.Name) || len(s.Paths) == 0 {
				t.Errorf("accepted %+v", s)
			}
		}
	})
}

func TestAMirrorThatFailsKeepsItsFiles(t *testing.T) {
	server, store := downloadtest.NewServer(t), cache(t.TempDir())
	server.Mirror("m", downloadtest.Commit, "/a/*.json", map[string][]byte{"a/1.json": {1}, "a/2.pdf": {2}, "b/3.json": {3}})
	source := sourcesOf(t, server)[0]
	for _, want := range []bool{true, false} {
		if downloaded, err := newClient("test", quick).mirror(t.Context(), source, store); err != nil || downloaded != want || (server.Requests() != nil) != want {
			t.Errorf("downloaded %t, error %v", downloaded, err)
		}
	}
	var hostile bytes.Buffer
	w := tar.NewWriter(&hostile)
	_ = w.WriteHeader(&tar.Header{Name: "m/a/link.json", Typeflag: tar.TypeSymlink, Linkname: "../../x"})
	_ = w.WriteHeader(&tar.Header{Name: "m/../../a/out.json"})
	_ = w.Close()
	archive := string(testenv.Gzip(hostile.Bytes()))
	source.Commit, source.Paths = Unpinned, []string{"*.json"}
	for answer, fault := range map[string]string{
		"<html>": "a web page", "no archive at all": "no readable tar.gz", archive[:len(archive)-4]: "broke off", archive: "no file at *.json",
	} {
		source.Repository = misbehaving(t, 99, send(answer)).URL
		_, err := newClient("test", quick).mirror(t.Context(), source, store)
		wantError(t, fault, err, fault)
		if got := filesIn(string(store)); !slices.Equal(got, []string{"mirrors/m/a/1.json"}) {
			t.Errorf("%s: the cache holds %q", fault, got)
		}
	}
}

func TestAMIGsDatesDecideItsEditions(t *testing.T) {
	dir := t.TempDir()
	for folder, head := range map[string][4]string{ // type, track, from, until
		"contrl/fv20260101":     {"CONTRL", "", "2026-01-01", ""},
		"ordchg/fv20250401":     {"ORDCHG", "", "2025-04-01", "2026-09-30"},
		"ordchg/fv20261001":     {"ORDCHG", "", "2026-10-01", ""},
		"utilmd/fv20251001":     {"UTILMD", "Strom", "2025-10-01", ""},
		"utilmd/fv20261001":     {"UTILMD", "Strom", "2026-10-01", ""},
		"utilmd/fv20260401_gas": {"UTILMD", "Gas", "2026-04-01", "2026-09-30"},
	} {
		mig := fmt.Sprintf(`{"message_type":%q,"track":%q,"valid_from":%q,"valid_until":%q}`, head[0], head[1], head[2], head[3])
		if err := writeFile(filepath.Join(dir, folder, "mig.json"), strings.NewReader(mig)); err != nil {
			t.Fatal(err)
		}
	}
	mirror, err := readMirror(dir)
	if err != nil {
		t.Fatal(err)
	}
	for edition, want := range map[string]string{
		"FV2604": "contrl/fv20260101 ordchg/fv20250401 utilmd/fv20251001 utilmd/fv20260401_gas",
		"FV2610": "contrl/fv20260101 ordchg/fv20261001 utilmd/fv20261001",
		"FV2704": "",
	} {
		if got := strings.ReplaceAll(strings.Join(mirror.of(edition, usualStart(edition)), " "), "/mig.json", ""); got != want {
			t.Errorf("%s: got %q, want %q", edition, got, want)
		}
	}
}
