package compose

import (
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/migration"
)

// Migration is a file that has been taken into another edition.
type Migration struct {
	Text    []byte   // the file with the changes, and else byte for byte the input
	Changes []Change // the version, and the codes that leave no choice
	// Report has only the findings that the edition adds, placed in the input. Its verdict is Invalid if an error
	// is among them. Otherwise it is After, but Open where old errors remain.
	Report *check.Report
	// Before and After are the verdicts on the input and on Text. Where Before is Unchecked, nothing tells which
	// findings are old, and all count as added.
	Before, After check.Verdict
	Tables        [][2]book.Key // each table that was applied before, with its successor
}

// Change is a value that a migration has replaced.
type Change struct {
	Segment int    `json:"segment"` // as in a finding, like Tag and Element
	Tag     string `json:"tag"`
	Element string `json:"element"`
	From    string `json:"from"`
	To      string `json:"to"`
}

// Migrate gives the messages of an input the version of an edition, makes the changes that have one right form,
// and tells what then breaks. The options steer both checks; their Edition is the one that the input comes from.
// The errors are those of a check.
func (c *Composer) Migrate(input []byte, edition string, o check.Options) (*Migration, error) {
	r, err := migration.Run(c.books, c.checker, input, edition, o)
	if err != nil {
		return nil, err
	}
	m := &Migration{Text: r.Text, Changes: []Change{}, Report: r.Report, Before: r.Before, After: r.After, Tables: r.Tables}
	for _, change := range r.Changes {
		m.Changes = append(m.Changes, Change(change))
	}
	return m, nil
}
