package bundle

import (
	"errors"
	"io/fs"
	"slices"
	"strconv"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

// site holds files by their number, and notes which were loaded.
type site struct {
	contents []string
	loaded   int
	down     bool
}

func (s *site) put(data []byte) string {
	s.contents = append(s.contents, string(data))
	return strconv.Itoa(len(s.contents) - 1)
}

func (s *site) load(name string) ([]byte, error) {
	if s.loaded++; s.down {
		return nil, fs.ErrNotExist
	}
	n, err := strconv.Atoi(name)
	return []byte(s.contents[n]), err
}

func open(paths ...string) (*FS, *site) {
	s, files := &site{}, map[string]string{}
	for _, path := range paths {
		files[path] = s.put([]byte("content of " + path))
	}
	return Open(Index(files, s.put), s.load), s
}

var paths = []string{"editions.md", "lists/a b.csv", "A/ORDERS-1/1.md", "A/ORDERS-1/2.md", "A/UTILMD-S1/3.md", "A/ebd/E_1.md", "B/ORDERS-2/1.md"}

func TestEveryFileIsListedAndRead(t *testing.T) {
	bundle, _ := open(paths...)
	var found []string
	var walk func(dir, prefix string)
	walk = func(dir, prefix string) {
		entries, err := fs.ReadDir(bundle, dir)
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range entries {
			path := prefix + entry.Name()
			if entry.IsDir() {
				walk(path, path+"/")
			} else if data, err := fs.ReadFile(bundle, path); err == nil && string(data) == "content of "+path {
				found = append(found, path)
			}
		}
	}
	if walk(".", ""); !slices.Equal(found, slices.Sorted(slices.Values(paths))) {
		t.Errorf("found %q", found)
	}
	if _, err := bundle.Open("A/ORDERS-1/9.md"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a file that no index lists: %v", err)
	}
}

func TestOneTypeCostsTwoIndexes(t *testing.T) {
	bundle, s := open(paths...)
	for _, dir := range []string{".", "A", "A/ORDERS-1", "B", "B/ORDERS-2"} {
		if _, err := bundle.ReadDir(dir); err != nil {
			t.Fatal(err)
		}
	}
	if s.loaded != 2 {
		t.Errorf("%d files were loaded", s.loaded)
	}
}

func TestAFailureIsNoAbsenceAndIsTriedAgain(t *testing.T) {
	bundle, s := open(paths...)
	s.down = true
	if _, err := bundle.ReadFile("A/ORDERS-1/1.md"); err == nil || errors.Is(err, fs.ErrNotExist) {
		t.Errorf("while the site is down: %v", err)
	}
	s.down = false
	if _, err := bundle.ReadFile("A/ORDERS-1/1.md"); err != nil {
		t.Error(err)
	}
}

func FuzzIndex(f *testing.F) {
	f.Add("0 editions.md\n A/\n0 A/ORDERS-1/\n0 A/ORDERS-1/1.md\n")
	f.Fuzz(func(t *testing.T, index string) {
		bundle := Open("0", func(string) ([]byte, error) { return []byte(index), nil })
		if _, err := bundle.ReadFile("A/ORDERS-1/1.md"); err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
	})
}

func TestBookBringsTheConditionsThatItNames(t *testing.T) {
	const head = "---\nformat: 1\nedition: A\ntype: ORDERS\nversion: 1\n"
	key := book.Key{Edition: "A", Type: "ORDERS", Version: "1", PID: "17301"}
	table := head + "directory: D09B\npid: 17301\n---\n| Gruppe | Segment | DE | Code | Name | Status |\n|-|-|-|-|-|-|\n" +
		"| | BGM | | | Beginn | Muss [1] |\n| | BGM | 1001 | 7 | Art | X [2P0..1] |\n"
	conditions := head + "---\n| Nr | Art | Formel | Text | PID |\n|-|-|-|-|-|\n" +
		"| 1 | unread | | general | |\n| 1 | unread | | own | 17301 |\n| 2P | package | `[3]` | package | |\n" +
		"| 3 | unread | | prerequisite | |\n| 4 | unread | | of another book | |\n"
	folder := library.New(fstest.MapFS{key.File(): {Data: []byte(table)}, key.Folder() + "/conditions.md": {Data: []byte(conditions)}})
	own, err := Conditions(folder, key)
	if err != nil {
		t.Fatal(err)
	}
	s := &site{}
	served := library.New(Open(Index(map[string]string{key.File(): s.put(append([]byte(table), own...))}, s.put), s.load))
	if src, err := served.ReadFile(key.File()); err != nil || string(src) != table {
		t.Errorf("the book reads %q, %v", src, err)
	}
	loaded := s.loaded
	got, err := served.Conditions(key)
	if err != nil || s.loaded != loaded {
		t.Fatalf("%v; %d more files were loaded", err, s.loaded-loaded)
	}
	var texts []string
	for _, c := range got.For(key.PID).List {
		texts = append(texts, c.Text)
	}
	if !slices.Equal(texts, []string{"own", "package", "prerequisite"}) {
		t.Errorf("its conditions are %q", texts)
	}
}
