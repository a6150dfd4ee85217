// Package testcopy makes a real file fit for a test system. Package anonymize replaces personal data and
// references, and dates.go moves the dates. Both overwrite values where they stand, so that the faults of the
// original stay as they are; only the test mark makes the file longer. The check has the last word on each step.
package testcopy

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/anonymize"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Result is compose.TestCopy, which describes its fields.
type Result struct {
	Text    []byte
	Same    bool
	Remarks []lang.T
}

// Copier is compose.Copier.
type Copier struct {
	books   *library.Library
	checker *check.Checker
	options check.Options
	renewer anonymize.Renewer
}

// New starts a set of copies.
func New(books *library.Library, checker *check.Checker, o check.Options) *Copier {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	o.ListAll, o.Memory, o.Progress = true, nil, nil
	return &Copier{books, checker, o, anonymize.NewRenewer()}
}

// Copy copies one input.
func (c *Copier) Copy(input []byte) (*Result, error) {
	withOutline := c.options
	withOutline.Outline = true
	original, err := c.checker.Check(input, withOutline)
	if err != nil {
		return nil, err
	} else if len(original.Messages) == 0 {
		return nil, noMessage.Err()
	}
	seed := fnv.New32a()
	_, _ = fmt.Fprintf(seed, "%d %s", c.options.Now.UnixNano(), input) // a hash never fails
	text, marked := markAsTest(c.renewer.ApplyTo(message.Read(input), original.Outline, seed.Sum32()).Output)
	unmoved, err := c.checker.Check(text, c.options)
	if err != nil {
		return nil, err
	}
	text, by, err := c.moveDates(text, unmoved)
	if err != nil {
		return nil, err
	}
	r := &Result{Text: text, Same: same(original, unmoved), Remarks: []lang.T{by.words()}}
	if !marked {
		r.Remarks = append(r.Remarks, noEnvelope)
	}
	if !r.Same {
		r.Remarks = append(r.Remarks, otherFindings.With(missingFrom(unmoved, original), missingFrom(original, unmoved)))
	}
	return r, nil
}

// moveDates takes the first shift that leaves the findings as they are.
func (c *Copier) moveDates(text []byte, unmoved *check.Report) ([]byte, shift, error) {
	calendar, err := c.books.Calendar()
	if err != nil {
		return nil, shift{}, err
	}
	d := datesOf(text)
	for _, by := range d.shifts(c.options.Now, calendar) {
		moved := d.write(by)
		if report, err := c.checker.Check(moved, c.options); err != nil || same(report, unmoved) {
			return moved, by, err
		}
	}
	return text, shift{}, nil
}

// sign is a finding without its words, which quote values.
type sign struct {
	code, element  string
	severity       check.Severity
	segment, count int
}

func signs(r *check.Report) (all []sign) {
	for _, f := range r.Findings {
		all = append(all, sign{f.Code, f.Element, f.Severity, f.Segment, f.Count})
	}
	return all
}

func same(a, b *check.Report) bool { return a.Verdict == b.Verdict && slices.Equal(signs(a), signs(b)) }

// missingFrom names the findings of other that a report lacks.
func missingFrom(report, other *check.Report) string {
	has := map[sign]bool{}
	for _, s := range signs(report) {
		has[s] = true
	}
	var names []string
	for _, s := range signs(other) {
		if !has[s] {
			names = append(names, fmt.Sprintf("%s (Segment %d)", s.code, s.segment))
		}
	}
	if names == nil {
		return "–"
	}
	return lang.Some(names, 5)
}

// markAsTest sets DE0035 in each UNB, and reports whether every message has one.
func markAsTest(input []byte) (text []byte, marked bool) {
	const testMark = 10 // the data element
	file, done := message.Read(input), 0
	marked = true
	for _, interchange := range file.Root().Children() {
		children := interchange.Children()
		if len(children) == 0 || children[0].Tag() != "UNB" {
			marked = false
			continue
		}
		fields := children[0].Fields()
		at := fields[len(fields)-1]
		mark := "1"
		if i := slices.IndexFunc(fields, func(f message.Field) bool { return f.Element == testMark }); i >= 0 {
			at = fields[i]
		} else {
			mark = strings.Repeat(string(file.SyntaxAt(at.Offset).Element), testMark-at.Element) + mark
			at.Offset, at.Length = at.Offset+at.Length, 0
		}
		text, done = append(text, input[done:at.Offset]...), at.Offset+at.Length
		for _, r := range mark {
			text = append(text, file.Spell(r, children[0].Chars()[0])...)
		}
	}
	return append(text, input[done:]...), marked
}

var (
	noMessage  = lang.T{DE: "die Eingabe enthält keine Nachricht", EN: "the input holds no message"}
	noEnvelope = lang.T{
		DE: "Eine Nachricht hat kein UNB, und daher kein Testkennzeichen.",
		EN: "A message has no UNB, and so no test mark.",
	}
	otherFindings = lang.T{
		DE: "Die Kopie ergibt andere Befunde als das Original. Entfallen: %s. Neu: %s.",
		EN: "The copy gives other findings than the original. Gone: %s. New: %s.",
	}
	datesStay = lang.T{
		DE: "Die Zeiten bleiben: Keine Verschiebung wahrt Ausgabe, Monatsanfänge, Wochentage und Befunde.",
		EN: "The dates stay: no move keeps the edition, the starts of months, the weekdays and the findings.",
	}
	movedByMonths = lang.T{DE: "Die Zeiten sind verschoben; Monate: %+d.", EN: "The dates are moved; months: %+d."}
	movedByWeeks  = lang.T{DE: "Die Zeiten sind verschoben; Wochen: %+d.", EN: "The dates are moved; weeks: %+d."}
)
