package catalogue

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
)

// Check returns the faults that entries have by themselves, each with file and line: a formula
// that does not parse, or a wording that has two entries.
func Check(entries []Entry) []error {
	var faults []error
	seen := map[[3]string][]*Entry{}
	for i := range entries {
		e := &entries[i]
		if err := adopt(new(book.Condition), e.Formula); err != nil {
			faults = append(faults, e.fault(err))
		}
		for _, number := range e.Numbers {
			for _, fingerprint := range e.Fingerprints {
				key := [3]string{e.Type, number, fingerprint}
				if i := slices.IndexFunc(seen[key], func(o *Entry) bool { return o.Formula != e.Formula && o.overlaps(e) }); i >= 0 {
					first := seen[key][i]
					faults = append(faults, e.fault(fmt.Errorf("[%s] %s has another formula at %s:%d", number, fingerprint, first.File, first.Line)))
				}
				seen[key] = append(seen[key], e)
			}
		}
	}
	return faults
}

// CheckAgainst returns the faults that imported books show in entries: a number or fingerprint that
// none of them has, or a formula whose paths lead nowhere in every folder that it applies to.
func CheckAgainst(entries []Entry, folders []*Folder) []error {
	type holder struct {
		*Folder
		number string
	}
	holders := map[[2]string][]holder{}
	for _, f := range folders {
		for _, c := range f.Conditions.List {
			key := [2]string{f.Conditions.Type, Fingerprint(c.Text)}
			holders[key] = append(holders[key], holder{f, c.Number})
		}
	}
	var faults []error
	for _, e := range entries {
		var applied []*Folder
		var met []string
		for _, fingerprint := range e.Fingerprints {
			for _, h := range holders[[2]string{e.Type, fingerprint}] {
				if e.serves(h.Conditions.Version) && slices.Contains(e.Numbers, h.number) {
					applied, met = append(applied, h.Folder), append(met, h.number, fingerprint)
				}
			}
		}
		stale := slices.DeleteFunc(slices.Concat(e.Numbers, e.Fingerprints), func(s string) bool { return slices.Contains(met, s) })
		if len(stale) > 0 {
			faults = append(faults, e.fault(fmt.Errorf("stale: no %s book has %v with the rest of this entry", e.Type, stale)))
		}
		if err := checkPaths(e.Formula, applied); err != nil {
			faults = append(faults, e.fault(err))
		}
	}
	return faults
}

func checkPaths(src string, folders []*Folder) error {
	root, err := formula.Parse(strings.TrimPrefix(src, hintPrefix))
	if err != nil {
		return nil //nolint:nilerr // a hint, or a fault that Check reports
	}
	for _, f := range folders {
		if err = f.tables.Check(root); err == nil {
			break
		}
	}
	return err
}
