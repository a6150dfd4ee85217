package importer

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/table"
)

var editionName = regexp.MustCompile(`FV\d\d(?:0[1-9]|1[0-2])`)

// editionInPath is the last edition that a file's path names, from the name of the folder root on.
func editionInPath(root, path string) string {
	absolute, _ := filepath.Abs(root) // without these, only the rest can tell
	below, _ := filepath.Rel(root, path)
	names := editionName.FindAllString(filepath.Base(absolute)+"/"+below, -1)
	if names == nil {
		return ""
	}
	return names[len(names)-1]
}

// editionAt is the edition in force some months after a day: one starts each April and October.
func editionAt(day string, months int) string {
	t, err := time.Parse(time.DateOnly, day)
	if err != nil {
		return ""
	}
	halves := (t.Year()*12 + int(t.Month()) - int(time.April) + months) / 6
	return fmt.Sprintf("FV%02d%02d", halves/2%100, 4+halves%2*6)
}

func nextDay(day string) string {
	t, err := time.Parse(time.DateOnly, day)
	if err != nil {
		return ""
	}
	return t.AddDate(0, 0, 1).Format(time.DateOnly)
}

// assignEditions files each draft. A MIG also goes beside all AHB tables of its type and version.
func (r *run) assignEditions(drafts []*draft) []*draft {
	editions := map[book.Key][]string{} // of the AHB tables, by type and version
	note := func(key book.Key) {
		version := book.Key{Type: key.Type, Version: key.Version}
		if key.PID != "" && !slices.Contains(editions[version], key.Edition) {
			editions[version] = append(editions[version], key.Edition)
		}
	}
	for _, key := range r.existing.keys {
		note(key)
	}
	var filed []*draft
	for _, d := range drafts {
		if !d.IsMIG() && r.file(d, nil) {
			filed = append(filed, d)
			note(d.Key)
		}
	}
	for _, d := range slices.Concat(drafts, r.keptMIGs(filed)) {
		beside := editions[book.Key{Type: d.Type, Version: d.Version}]
		if !d.IsMIG() || !d.kept && !r.file(d, beside) {
			continue
		}
		filed = append(filed, d)
		for _, edition := range beside {
			if edition != d.Edition && (r.Edition == "" || edition == r.Edition) {
				filed = append(filed, d.in(edition))
			}
		}
	}
	return filed
}

// file sets the edition of a draft, and reports whether anything tells it. Beside are the editions that have AHB
// tables for a MIG.
func (r *run) file(d *draft, beside []string) bool {
	d.Edition = cmp.Or(r.Edition, d.edition, d.Edition, editionAt(d.validFrom, 0))
	if d.Edition == "" && beside != nil {
		d.Edition = slices.Min(beside)
	}
	if d.Edition != "" {
		return true
	}
	// A version first appears in the half year before it applies, often a day early: on 31 March for October.
	published := cmp.Or(d.firstPublished, d.Published)
	if d.Edition = editionAt(nextDay(published), 6); !editionShape.MatchString(d.Edition) {
		r.say(Failed, d.path, d.label(), "", importNoEdition)
		return false
	}
	r.say(Remark, d.path, "", "", importGuessedEdition.With(d.Edition, published))
	return true
}

// in copies a MIG into another edition. Its notices are given once, for the original.
func (d *draft) in(edition string) *draft {
	twin := *d
	twin.Table = table.New(d.Meta, d.Book().Rows)
	twin.Edition, twin.Notices = edition, nil
	return &twin
}
