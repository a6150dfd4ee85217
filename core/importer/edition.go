package importer

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book"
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

func nextDay(day string) string { return daysAfter(day, 1) }

func daysAfter(day string, days int) string {
	t, err := time.Parse(time.DateOnly, day)
	if err != nil {
		return ""
	}
	return t.AddDate(0, 0, days).Format(time.DateOnly)
}

// assignEditions files each draft under every edition in which it holds. A MIG also goes beside all AHB tables
// of its type and version.
func (r *run) assignEditions(drafts []*draft) []*draft {
	known := r.timeline(drafts)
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
		if !d.IsMIG() {
			filed = append(filed, d.inEach(r.editionsOf(d, known, nil))...)
		}
	}
	for _, d := range filed {
		note(d.Key)
	}
	var migs []*draft
	for _, d := range slices.Concat(drafts, r.keptMIGs(filed)) {
		if !d.IsMIG() {
			continue
		}
		beside := editions[book.Key{Type: d.Type, Version: d.Version}]
		own := []string{d.Edition}
		if !d.kept {
			own = r.editionsOf(d, known, beside)
		}
		migs = append(migs, d.inEach(own)...)
		for _, edition := range beside {
			if own != nil && !slices.Contains(own, edition) && (r.Edition == "" || edition == r.Edition) {
				guest := d.in(edition)
				guest.guest = true
				migs = append(migs, guest)
			}
		}
	}
	return append(filed, r.withoutNeedlessGuests(migs)...)
}

// withoutNeedlessGuests leaves an edition its own MIG where another edition has one of the same version.
func (r *run) withoutNeedlessGuests(migs []*draft) []*draft {
	return slices.DeleteFunc(slices.Clone(migs), func(d *draft) bool {
		ownMIG := func(other *draft) bool {
			// A better format is worth having from any edition.
			return other.Key == d.Key && !other.guest && !other.kept && other.rank() >= d.rank()
		}
		outsideItsTime := d.valid.until != "" && slices.Contains(r.existing.keys, d.Key)
		return d.guest && (outsideItsTime || slices.ContainsFunc(migs, ownMIG))
	})
}

// timeline notes the versions of the output folder and of all drafts whose edition is told.
func (r *run) timeline(drafts []*draft) *timeline {
	t := newTimeline(time.Now())
	for _, key := range r.existing.keys {
		t.add(key, "")
	}
	for _, d := range drafts {
		key := d.Key
		if key.Edition = cmp.Or(d.edition, d.Edition, d.valid.first()); key.Edition != "" {
			t.add(key, d.document())
		}
	}
	return t
}

// editionsOf lists the editions of a draft, or reports that nothing tells them. Beside are the editions that
// have AHB tables for a MIG.
func (r *run) editionsOf(d *draft, known *timeline, beside []string) []string {
	switch given := cmp.Or(r.Edition, d.edition, d.Edition); {
	case given != "":
		return []string{given}
	case d.valid.until != "" && editionShape.MatchString(d.valid.first()):
		editions := known.editionsOf(d)
		// A MIG that has held for years opens no edition before the first that has tables for it.
		for len(editions) > 1 && beside != nil && editions[0] < slices.Min(beside) {
			editions = editions[1:]
		}
		if len(editions) > 1 {
			r.say(Remark, d.path, "", "", importEditions.With(strings.Join(editions, ", ")))
		}
		return editions
	case editionShape.MatchString(editionAt(d.valid.from, 0)):
		return []string{editionAt(d.valid.from, 0)}
	case beside != nil:
		return []string{slices.Min(beside)}
	}
	// A version first appears in the half year before it applies, often a day early: on 31 March for October.
	published := cmp.Or(d.firstPublished, d.Published)
	guess := editionAt(nextDay(published), 6)
	if !editionShape.MatchString(guess) {
		r.say(Failed, d.path, d.label(), "", importNoEdition)
		return nil
	}
	r.say(Remark, d.path, "", "", importGuessedEdition.With(guess, published))
	return []string{guess}
}

// inEach files the draft under the first of the editions, and a copy under each of the others.
func (d *draft) inEach(editions []string) []*draft {
	if len(editions) == 0 {
		return nil
	}
	d.Edition = editions[0]
	all := []*draft{d}
	for _, edition := range editions[1:] {
		all = append(all, d.in(edition))
	}
	return all
}

// in copies a draft into another edition.
func (d *draft) in(edition string) *draft {
	twin := *d
	twin.Table = d.Clone()
	twin.Edition = edition
	return &twin
}
