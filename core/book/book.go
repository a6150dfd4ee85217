package book

import "ahbcheck/core/lang"

// FormatVersion is the version of the Markdown format that this release writes.
const FormatVersion = 1

// Key names a book. An empty PID names the MIG of that type and version.
type Key struct {
	Edition string // "FV2304"
	Type    string // "ORDERS"
	Version string // "1.2b", as in UNH 0057
	PID     string // "17301"; a lower-case name for APERAK and CONTRL
}

// Folder is the path that the books of one type and version share: "FV2304/ORDERS-1.2b".
func (k Key) Folder() string { return k.Edition + "/" + k.Type + "-" + k.Version }

// Base is the PID, or "mig".
func (k Key) Base() string {
	if k.PID == "" {
		return "mig"
	}
	return k.PID
}

// File is the book's path in a folder of books.
func (k Key) File() string { return k.Folder() + "/" + k.Base() + ".md" }

// Page is the book's path on the site.
func (k Key) Page() string { return "ahb/" + k.Folder() + "/" + k.Base() + "/" }

// Meta is the head of a book; docs/books.md describes each key.
type Meta struct {
	Key
	Directory string // "D09B"
	Name      string
	From, To  []string // roles, pairwise
	Direction string
	Sparte    string
	Process   string
	Source    string
	Published string
	Answers   []string
	Origin    string
	Erases    string // the value that deletes an optional date: "###"
}

// Book is one AHB table or one MIG, row by row.
type Book struct {
	Meta
	Intro string // Markdown between the heading and the table
	Rows  []Row
}

// Row is one line of a table.
type Row struct {
	Group   string // "SG4"
	Segment string // "STS"
	Element string // "9013" or "9013#2"
	Code    string
	Name    string
	Status  string
	Max     int    // MIG only; 0 if not stated
	Format  string // MIG only: "an..35"
	Rule    string // MIG only: a status as in an AHB, for what the MIG says in prose
	Note    string
	Defect  string // why the source leaves the row ambiguous or broken
	Line    int    // in the Markdown file; 0 if it was not read from one
}

// Defects counts the rows that are marked as ambiguous or broken.
func (b *Book) Defects() int {
	n := 0
	for i := range b.Rows {
		if b.Rows[i].Defect != "" {
			n++
		}
	}
	return n
}

// ConditionKind says how a condition is decided.
type ConditionKind string

// The kinds of entries in conditions.md.
const (
	Formula  ConditionKind = "formula"  // from the message
	Question ConditionKind = "question" // with an outside fact
	Hint     ConditionKind = "hint"     // decides nothing in its expression; with a Formula, it is checked beside it
	Unread   ConditionKind = "unread"   // not translated, and so unknown
	Package  ConditionKind = "package"  // Formula holds the expression of its prerequisite
)

// Condition is one row of conditions.md.
type Condition struct {
	Number  string // "2", "UB1", "4P", "R1"
	Kind    ConditionKind
	Formula string
	Text    string // a hint's German words, or the source's wording in an imported book
	English string
	Line    int
	Scrap   bool // the source has lost the sentence: Text is cut off, or a piece of another
	Gap     Gap  // zero if the formula checks all that the wording says
}

// Gap is the part of a condition's wording that its formula does not check.
type Gap struct {
	Words lang.T // what follows "Not checked:"
	// Outside says that only facts outside the message could decide it. Any other gap keeps a message from being valid.
	Outside bool
}

// HasFormula reports whether Formula is written in the formula language: that of a package is an expression.
func (c Condition) HasFormula() bool {
	return c.Kind == Formula || c.Kind == Question || c.Kind == Hint && c.Formula != ""
}

// Partial reports whether the formula checks less than the wording says.
func (c Condition) Partial() bool { return c.Gap.Words != lang.T{} }

// Conditions are those of one folder.
type Conditions struct {
	Meta
	Intro string // Markdown between the heading and the table
	List  []Condition
	// Exceptions replace entries of List in some tables; [Conditions.For] applies them.
	Exceptions []Exception
}

// Find returns the condition with this number, or nil.
func (c *Conditions) Find(number string) *Condition {
	for i := range c.List {
		if c.List[i].Number == number {
			return &c.List[i]
		}
	}
	return nil
}
