// Package catalogue gives the conditions of an imported book their formulas: from the catalogue in
// ahbdocs/catalogue where it knows the wording, otherwise from the sentence reader. It does not know
// where a book came from.
package catalogue

import (
	"slices"
	"strconv"
	"strings"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
	"ahbcheck/internal/text"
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
	Text   text.T
}

// timeRules are the same in every book (Allgemeine Festlegungen, chapter 3).
var timeRules = map[string]string{
	"UB1": "value is daystart",
	"UB2": "value is gasdaystart",
	"UB3": "(sparte(NAD+MR) is Strom and value is daystart) or (sparte(NAD+MR) is Gas and value is gasdaystart)",
}

// Translate fills Kind and Formula of each condition in place, from its Number and Text. The books
// are all tables of the conditions' folder, the MIG among them if there is one. Packages stay as they are.
func Translate(conds *book.Conditions, books []*book.Book, o Options) []Notice {
	var notices []Notice
	var entries []Entry
	if !o.ReaderOnly {
		var err error
		if entries, err = Load(files.FS, conds.Type); err != nil {
			notices = append(notices, Notice{Reason: Broken, Text: text.CatalogueBroken.With(err)})
		}
	}
	for i := range conds.List {
		c := &conds.List[i]
		if c.Kind == book.Package || strings.HasSuffix(c.Number, "P") {
			continue
		}
		formula, _ := lookUp(entries, c)
		switch {
		case formula == hintFormula || formula == "" && isHint(c.Number):
			c.Kind, c.Formula = book.Hint, ""
		case formula == "":
			c.Kind, c.Formula = book.Unread, ""
			notices = append(notices, Notice{c.Number, Unread, text.ConditionUnread})
		default:
			c.Kind, c.Formula = book.Formula, formula
		}
	}
	return notices
}

// lookUp returns the formula written for this wording, and whether the number is known at all.
func lookUp(entries []Entry, c *book.Condition) (formula string, known bool) {
	if rule, ok := timeRules[c.Number]; ok {
		return rule, true
	}
	fingerprint := Fingerprint(c.Text)
	for _, e := range entries {
		if slices.Contains(e.Numbers, c.Number) {
			if slices.Contains(e.Fingerprints, fingerprint) {
				return e.Formula, true
			}
			known = true
		}
	}
	return "", known
}

func isHint(number string) bool {
	n, err := strconv.Atoi(number)
	return err == nil && n >= 500 && n <= 899
}
