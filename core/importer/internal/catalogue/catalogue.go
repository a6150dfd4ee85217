// Package catalogue gives the conditions of an imported book their formulas: from the catalogue in
// ahbdocs/catalogue where it knows the wording, otherwise from the sentence reader. It does not know
// where a book came from.
package catalogue

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
	"ahbcheck/core/cond"
	"ahbcheck/core/importer/internal/german"
	"ahbcheck/core/lang"
)

// Options steer Translate.
type Options struct {
	ReaderOnly bool // leave the catalogue out, to measure the reader
}

// Reason says why a condition is reported.
type Reason string

// The reasons for a Notice.
const (
	Unread   Reason = "unread"   // neither catalogue nor reader knows the wording
	Changed  Reason = "changed"  // the catalogue has the number with other wordings only
	Mismatch Reason = "mismatch" // the sentence names something that no table has
	Broken   Reason = "broken"   // the catalogue itself is at fault
)

// Notice reports a condition that a maintainer should look at.
type Notice struct {
	Number string // empty if it is about the whole catalogue
	Reason Reason
	Text   lang.T
}

// Translate fills Kind and Formula of each condition in place, from its Number and Text. The books
// are all tables of the conditions' folder, the MIG among them if there is one. Packages stay as they are.
func Translate(conds *book.Conditions, books []*book.Book, o Options) []Notice {
	var notices []Notice
	var entries []Entry
	if !o.ReaderOnly {
		var err error
		if entries, err = Load(files.FS, conds.Type); err != nil {
			notices = append(notices, Notice{Reason: Broken, Text: catalogueBroken.With(err)})
		}
	}
	return append(notices, translate(conds, index(conds, books), entries)...)
}

// index leaves out a book that cannot be nested, which is for its importer to report.
func index(conds *book.Conditions, books []*book.Book) *german.Tables {
	var trees []*book.Node
	for _, b := range books {
		if tree, err := book.Build(b); err == nil {
			trees = append(trees, tree)
		}
	}
	return german.NewTables(trees, conds.List)
}

func translate(conds *book.Conditions, tables *german.Tables, entries []Entry) []Notice {
	var notices []Notice
	conds.Exceptions = nil
	for i := range conds.List {
		if c := &conds.List[i]; !isPackage(c) {
			if reason, message := decide(c, conds.Version, tables, entries); reason != "" {
				notices = append(notices, Notice{c.Number, reason, message})
			}
			notices = append(notices, except(conds, *c, entries)...)
		}
	}
	return notices
}

// except adds the formulas that a condition has in some tables only.
func except(conds *book.Conditions, c book.Condition, entries []Entry) (notices []Notice) {
	for _, e := range entries {
		if len(e.PIDs) == 0 || !e.serves(conds.Version) || !slices.Contains(e.Numbers, c.Number) || !slices.Contains(e.Fingerprints, Fingerprint(c.Text)) {
			continue
		}
		own := book.Exception{Condition: book.Condition{Number: c.Number, Text: c.Text}, PIDs: e.PIDs}
		if err := adopt(&own.Condition, e.Formula); err != nil {
			notices = append(notices, Notice{c.Number, Broken, catalogueBroken.With(e.fault(err))})
		} else {
			own.Gap = cmp.Or(e.Gap, own.Gap)
			conds.Exceptions = append(conds.Exceptions, own)
		}
	}
	return notices
}

// decide translates one condition, and says what there is to report about it.
func decide(c *book.Condition, version string, tables *german.Tables, entries []Entry) (Reason, lang.T) {
	c.Kind, c.Formula, c.Gap, c.Scrap = book.Unread, "", book.Gap{}, false
	entry, changed := lookUp(entries, c, version)
	switch {
	case entry != nil:
		if err := adopt(c, entry.Formula); err != nil {
			return Broken, catalogueBroken.With(entry.fault(err))
		}
		c.Gap, c.Scrap = cmp.Or(entry.Gap, c.Gap), entry.Scrap && entry.Fingerprints[0] == Fingerprint(c.Text)
		return "", lang.T{}
	case isHint(c.Number):
		c.Kind = book.Hint
		if changed {
			return Changed, conditionChangedRead.With(hintFormula)
		}
		return "", lang.T{}
	}
	formula, err := tables.Read(c.Number, c.Text)
	if err == nil {
		err = adopt(c, formula)
	}
	var mismatch *german.MismatchError
	switch {
	case errors.As(err, &mismatch):
		return Mismatch, conditionMismatch.With(mismatch.Named)
	case err != nil && changed:
		return Changed, conditionChanged
	case err != nil:
		return Unread, conditionUnread
	case changed:
		return Changed, conditionChangedRead.With(c.Formula)
	}
	return "", lang.T{}
}

func adopt(c *book.Condition, formula string) error {
	if formula == hintFormula {
		c.Kind = book.Hint
		return nil
	}
	formula, hint := strings.CutPrefix(formula, hintPrefix)
	f, err := cond.Parse(formula)
	if err != nil {
		return err
	}
	c.Kind, c.Formula = book.Formula, f.String()
	switch {
	case hint:
		c.Kind = book.Hint
	case f.Outside():
		c.Kind = book.Question
	case c.Formula == unbounded:
		c.Gap = gapUnbounded
	}
	return nil
}

// lookUp returns the entry for a condition's number and wording. Without one, changed says
// whether the number has entries for other wordings. Only entries for this version count, since
// UTILMD Strom and Gas give one number, and even one wording, to different conditions.
func lookUp(entries []Entry, c *book.Condition, version string) (entry *Entry, changed bool) {
	fingerprint := Fingerprint(c.Text)
	for i, e := range entries {
		if len(e.PIDs) == 0 && e.serves(version) && slices.Contains(e.Numbers, c.Number) {
			if slices.Contains(e.Fingerprints, fingerprint) {
				return &entries[i], false
			}
			// A wording that turns up is no change, and nor is the whole of a hint that was known as a scrap.
			unworded := slices.Equal(e.Fingerprints, []string{Fingerprint("")}) || e.Scrap && e.Formula == hintFormula
			changed = changed || !unworded
		}
	}
	return nil, changed
}

func (e *Entry) fault(err error) error { return fmt.Errorf("%s:%d: %w", e.File, e.Line, err) }

func isPackage(c *book.Condition) bool {
	return c.Kind == book.Package || strings.HasSuffix(c.Number, "P")
}

func isHint(number string) bool {
	n, err := strconv.Atoi(number)
	return err == nil && n >= 500 && n <= 899
}
