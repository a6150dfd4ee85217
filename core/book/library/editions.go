package library

import (
	"errors"
	"io/fs"
	"slices"
	"sort"
	"strings"
	"time"

	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/internal/dates"
)

const editionsFile = "editions.md"

// Edition is a set of rules that is in force from one day on.
type Edition struct {
	Name  string
	Start time.Time // midnight UTC of its first day; zero if neither editions.md nor the name tells
}

// otherFolders stand beside the editions, whose names are free.
var otherFolders = []string{"catalogue", "findings", "general", "guides", "lists", "processes", "proven", "references"}

// editionNames lists the top folders that hold books.
func (l *Library) editionNames() ([]string, error) {
	entries, err := l.ReadDir(".")
	var names []string
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() && !slices.Contains(otherFolders, name) && !strings.HasPrefix(name, ".") {
			names = append(names, name)
		}
	}
	return names, err
}

// Editions lists the editions that the library has books of, oldest first.
func (l *Library) Editions() ([]Edition, error) {
	names, err := l.editionNames()
	if err != nil {
		return nil, err
	}
	calendar, err := l.Calendar()
	return slices.DeleteFunc(calendar, func(e Edition) bool { return !slices.Contains(names, e.Name) }), err
}

// Calendar lists all editions that are known, with or without books, oldest first.
func (l *Library) Calendar() ([]Edition, error) {
	names, err := l.editionNames()
	if err != nil {
		return nil, err
	}
	starts := map[string]time.Time{}
	for _, name := range names {
		starts[name], _ = dates.Read("FVYYMM", name)
	}
	for _, layer := range l.layers {
		if err := readStarts(layer, starts); err != nil {
			return nil, err
		}
	}
	var editions []Edition
	for name, start := range starts {
		editions = append(editions, Edition{name, start})
	}
	sort.SliceStable(editions, func(i, j int) bool {
		if order := editions[i].Start.Compare(editions[j].Start); order != 0 {
			return order < 0
		}
		return editions[i].Name < editions[j].Name
	})
	return editions, nil
}

func readStarts(layer fs.FS, starts map[string]time.Time) error {
	src, err := fs.ReadFile(layer, editionsFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	d, err := mdtable.Read(editionsFile, src)
	if err != nil {
		return err
	}
	name, start := d.Column("Edition"), d.Column("Beginn")
	for _, row := range d.Rows {
		var isDate bool
		if starts[name(row)], isDate = dates.Read(dates.ISO, start(row)); !isDate {
			return d.Fault(row.Line, "Beginn must be a date such as 2026-10-01, not %q", start(row))
		}
	}
	return nil
}
