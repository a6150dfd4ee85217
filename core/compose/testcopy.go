package compose

import (
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/anonymize"
	"ahbcheck/core/compose/internal/testcopy"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Anonymous is a file without personal data. Every byte has the offset that it had.
type Anonymous struct {
	Text     []byte
	Replaced []Range // in the order of the input
}

// Range is a stretch of bytes.
type Range = struct{ Offset, Length int }

// Anonymize replaces all that is not known to be harmless: names, addresses, texts, and the IDs of locations and
// devices. Codes, partners, references, times and quantities stay. The report is that of the file; without an
// outline in it, fewer values are known to be harmless.
func Anonymize(file *message.File, report *check.Report) Anonymous {
	made := anonymize.ApplyTo(file, report.Outline)
	return Anonymous{made.Output, made.Replaced}
}

// TestCopy is a real file, made fit for a test system: with the test mark, new references, later dates and
// no personal data.
type TestCopy struct {
	Text []byte
	// Same says that a check of the copy has given the findings of the original, each at its place.
	Same bool
	// Remarks say how far the dates were moved, and what could not be done or kept.
	Remarks []lang.T
}

// Copier makes test copies that belong together: a reference or an ID gets the same replacement in all of them.
// It is not safe for concurrent use.
type Copier struct{ copier *testcopy.Copier }

// Copier starts a set of test copies. The options steer their checks. Dates move towards Options.Now, which also
// makes the references differ from those of another set.
func (c *Composer) Copier(o check.Options) *Copier {
	return &Copier{testcopy.New(c.books, c.checker, o)}
}

// Copy makes the test copy of one input. The error says that it holds no message, or is that of the check.
func (c *Copier) Copy(input []byte) (*TestCopy, error) {
	made, err := c.copier.Copy(input)
	return (*TestCopy)(made), err
}
