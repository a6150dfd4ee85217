package german

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
)

// maxLength is in bytes, and well above the longest sentence that the grammar can read.
const maxLength = 1500

// ErrUnread says that a sentence was not understood, or can be understood in more than one way.
var ErrUnread = errors.New("the wording was not understood")

// MismatchError says that a sentence or formula names something that no table has.
type MismatchError struct{ Named string }

func (e *MismatchError) Error() string { return "no table has " + e.Named }

// context is what a sentence is read against.
type context struct {
	*Tables
	uses []*book.Node
	bare string // the sentence without blanks and brackets
}

// Read returns the formula for a condition's wording. The error is ErrUnread or a *MismatchError.
func (t *Tables) Read(number, wording string) (string, error) {
	if len(wording) > maxLength {
		return "", ErrUnread
	}
	if strings.HasPrefix(number, "UB") {
		return timeRule(number, wording)
	}
	c := &context{t, t.Uses(number), unblank(withoutBrackets(tidy(wording)))}
	var found []string
	failure := ErrUnread
	for _, d := range readings(sentence, tidy(wording)) {
		switch f, err := c.formula(d); {
		case err == nil && !slices.Contains(found, f):
			found = append(found, f)
		case err != nil && errors.Is(failure, ErrUnread):
			failure = err
		}
	}
	switch len(found) {
	case 0:
		return "", failure
	case 1:
		return found[0], nil
	}
	return "", ErrUnread
}

var typography = strings.NewReplacer("„", `"`, "“", `"`, "”", `"`, "\u00ad", "", "\u200b", "", "\u2011", "-")

func tidy(wording string) string {
	return strings.Join(strings.Fields(typography.Replace(norm.NFC.String(wording))), " ")
}

func (c *context) formula(d *draft) (string, error) {
	if d.invalid {
		return "", ErrUnread
	}
	var parts []string
	if d.clauses != nil {
		guard, err := c.guard(d)
		if err != nil {
			return "", err
		}
		parts = append(parts, "("+guard+")")
	}
	if d.consequence != nil {
		consequence, err := d.consequence(c)
		if err != nil {
			return "", err
		}
		parts = append(parts, consequence)
	}
	src := parts[0]
	if len(parts) == 2 {
		src = "if " + parts[0] + " then " + parts[1]
	}
	root, err := formula.Parse(src)
	if err != nil {
		return "", ErrUnread
	}
	return root.String(), nil
}
