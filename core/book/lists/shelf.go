package lists

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sort"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/internal/memo"
)

// Shelf holds the code lists of a library, and loads each when it is first needed. It is safe for concurrent use.
type Shelf struct {
	books      *library.Library
	selections memo.Map[string, map[string][]selection]
	versions   memo.Map[string, []*Table]
	lists      memo.Map[[3]string, *List]
	demanded   memo.Map[*book.Node, []string]
}

// Of returns the shelf of a library.
func Of(books *library.Library) *Shelf { return &Shelf{books: books} }

// List returns what a name stands for in an edition, or nil if that is not at hand. With an empty pid, it has the
// codes of all use cases.
func (s *Shelf) List(name, edition, pid string) (*List, error) {
	return s.lists.Get([3]string{name, edition, pid}, func() (*List, error) {
		if codes, err := s.books.List(name); err != nil {
			return nil, err
		} else if codes != nil {
			return imported(codes), nil
		}
		selections, err := s.selectionsOf(name)
		if err != nil {
			return nil, err
		}
		l := &List{Binding: true}
		for _, part := range selections {
			tables, err := s.tablesFor(part, edition)
			if err != nil || len(tables) == 0 {
				return nil, err
			}
			l.Tables, l.Binding = append(l.Tables, tables...), l.Binding && tables[0].Binds(edition)
			for _, t := range tables {
				part.fill(l, t, pid)
			}
		}
		return l, nil
	})
}

// selectionsOf takes a name that no selection has for that of a whole table.
func (s *Shelf) selectionsOf(name string) ([]selection, error) {
	all, err := s.allSelections()
	if all[name] == nil {
		return []selection{{table: name}}, err
	}
	return all[name], err
}

func (s *Shelf) allSelections() (map[string][]selection, error) {
	return s.selections.Get(selectionsFile, func() (map[string][]selection, error) {
		src, err := s.books.ReadFile(selectionsFile)
		if errors.Is(err, fs.ErrNotExist) {
			return map[string][]selection{}, nil
		} else if err != nil {
			return nil, err
		}
		return readSelections(src)
	})
}

// tablesFor returns the version that binds in an edition. Where none does, a code of any version counts, so it
// returns all: the edition's own first, and then the newest.
func (s *Shelf) tablesFor(part selection, edition string) ([]*Table, error) {
	versions, err := s.versionsOf(part.table)
	tables := slices.DeleteFunc(slices.Clone(versions), func(t *Table) bool { return len(t.Rows) == 0 || !part.fits(t) })
	// The edition's newest version has replaced the others, even if it is incomplete.
	inForce := func(t *Table) bool { return !t.Draft && slices.Contains(t.Editions, edition) }
	if i := slices.IndexFunc(tables, inForce); i >= 0 && tables[i].Binds(edition) {
		return tables[i : i+1], err
	}
	var own, others []*Table
	for _, t := range tables {
		if slices.Contains(t.Editions, edition) {
			own = append(own, t)
		} else {
			others = append(others, t)
		}
	}
	return append(own, others...), err
}

// Tables returns every version of every list, by name and the newest first. They are shared and must not be changed.
func (s *Shelf) Tables() (all []*Table, err error) {
	files, err := s.files()
	var names []string
	for _, file := range files {
		names = append(names, nameOf(file))
	}
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		versions, fault := s.versionsOf(name)
		all, err = append(all, versions...), errors.Join(err, fault)
	}
	return all, err
}

func (s *Shelf) files() (files []string, err error) {
	entries, err := s.books.ReadDir(strings.TrimSuffix(folder, "/"))
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasSuffix(name, ".md") && folder+name != selectionsFile && name != "README.md" && !strings.HasPrefix(name, ".") {
			files = append(files, folder+name)
		}
	}
	return files, err
}

// nameOf tells by a file's name which list it is a version of, so that no other list has to be loaded.
func nameOf(file string) string {
	name, _, _ := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(file, folder), ".md"), "_")
	return strings.TrimSuffix(name, "-draft")
}

// versionsOf reads the versions of one list, the newest first.
func (s *Shelf) versionsOf(name string) ([]*Table, error) {
	return s.versions.Get(name, func() (versions []*Table, err error) {
		files, err := s.files()
		if err != nil {
			return nil, err
		}
		for _, file := range slices.DeleteFunc(files, func(file string) bool { return nameOf(file) != name }) {
			t, err := s.read(file)
			if err != nil {
				return nil, err
			}
			versions = append(versions, t)
		}
		sort.SliceStable(versions, func(a, b int) bool { return compareVersions(versions[a].Version, versions[b].Version) > 0 })
		return versions, nil
	})
}

func (s *Shelf) read(file string) (*Table, error) {
	src, err := s.books.ReadFile(file)
	if err != nil {
		return nil, err
	}
	t, err := Read(file, src)
	if err == nil && t.Name != nameOf(file) {
		return nil, fmt.Errorf("%s:1: by its head, this list belongs at %s", file, t.File())
	}
	return t, err
}

// compareVersions puts 1.3 before 1.3c, and that before 1.10.
func compareVersions(a, b string) int {
	digits := func(part string) int { return len(part) - len(strings.TrimLeft(part, "0123456789")) }
	return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(x, y string) int {
		return cmp.Or(digits(x)-digits(y), strings.Compare(x, y))
	})
}
