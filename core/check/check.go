package check

import (
	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact"
	"ahbcheck/internal/text"
)

// Checker checks messages against the books of a library. It is safe for concurrent use.
type Checker struct{ books *library.Library }

// New returns a checker that loads books as messages need them.
func New(books *library.Library) *Checker { return &Checker{books: books} }

// Check checks one input, which must not be packed. Whatever is wrong with the input is a finding; the
// error says that a book could not be loaded.
func (c *Checker) Check(input []byte, o Options) (*Report, error) {
	report := &Report{Verdict: Unchecked, Messages: []Message{}, Findings: []Finding{}}
	r := edifact.NewReader(input)
	for m := (edifact.Message{}); r.Next(&m); {
		report.Messages = append(report.Messages, Message{Type: m.Text(m.Value(m.Head, 1, 0)), Checked: []string{"syntax"}})
	}
	for _, f := range r.Faults() {
		offset, length := r.Locate(f.Span)
		report.Findings = append(report.Findings, Finding{
			Severity: Severity(f.Severity), Kind: f.Code.Kind, Code: f.Code.Name, Segment: f.Segment, Tag: f.Tag,
			Offset: offset, Length: length, Text: f.Text.In(text.Lang(o.Lang)),
		})
	}
	return report, nil
}
