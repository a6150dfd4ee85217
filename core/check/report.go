package check

import (
	"slices"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/lang"
)

// Options steer one check. The zero value checks in German, at the present time.
type Options struct {
	Now time.Time
	// Lang is "de" or "en", in any case and with any region: "EN", "de-AT". Any other gives German.
	Lang     string
	Language lang.Lang         // beats Lang; one that we lack is an error
	Edition  string            // use this edition instead of the one that the message picks
	Roles    map[string]string // MP-ID → role
	Sparten  map[string]string // MP-ID → "Strom" or "Gas"
	Assume   map[string]bool   // "98" or "UTILMD-S1.1a:98" → the condition's value
	Outline  bool              // fill Report.Outline
	// Repeats is how many findings of one rule are listed; the first then has a Count. With 0, that is
	// a hundred errors, and one of any other severity.
	Repeats int
	// ListAll lists every error and every warning, whatever Repeats says, up to limits.AllFindings.
	// Only the first hundred findings of a rule then have a Why.
	ListAll bool
	// Decoded is the encoding that unpack.Decode has taken off the input, if any. The report then has a note.
	Decoded string
	// Others, if set, gives the clues of the other files at hand. It is called only if the input leaves a role open.
	Others func() Clues
	// Memory, if set, makes the check of an input that differs little from the last one quick.
	Memory *Memory
	// Progress, if set, is told now and then how many bytes are done.
	Progress func(done, total int)
}

// Verdict is the result for a file, a message or a Geschäftsvorfall.
type Verdict string

// The verdicts.
const (
	Valid     Verdict = "valid"
	Open      Verdict = "open" // no error, but something is undecided
	Invalid   Verdict = "invalid"
	Unchecked Verdict = "unchecked"
)

// Severity is the weight of a finding.
type Severity string

// The severities.
const (
	Error    Severity = "error"
	Warning  Severity = "warning"
	Question Severity = "question"
	Note     Severity = "note"
)

// Report is the result for one input.
type Report struct {
	File     string    `json:"file"`
	Verdict  Verdict   `json:"verdict"`
	Messages []Message `json:"messages"`
	Findings []Finding `json:"findings"` // in the order of the input

	Test bool `json:"-"` // UNB marks the file as a test
	// Unlisted counts what a cap has kept out of Findings. The two together are all that was found.
	Unlisted map[Severity]int `json:"-"`
	Tally    Tally            `json:"-"`
	Units    []Unit           `json:"-"`
	Outline  []Line           `json:"-"` // every segment of the input, if Options.Outline is set
}

// Message says what one UNH…UNT is, and how it was checked.
type Message struct {
	Type    string   `json:"type"`
	Version string   `json:"version"`
	Edition string   `json:"edition"`
	PIDs    []string `json:"pids"`
	Checked []string `json:"checked"` // of "syntax", "mig", "ahb"
	// Published is the date of the document behind the first book that was applied ("2026-08-06"), if it is known.
	Published string `json:"published,omitempty"`

	Reference string      `json:"-"` // UNH 0062
	Segment   int         `json:"-"` // the number of its UNH
	Books     []book.Meta `json:"-"` // those that were applied
	// StandIn is the version of a MIG that warned of lengths and repetitions in place of the message's own.
	StandIn string `json:"-"`
}

// LacksMIG reports whether the message was checked by a table with no MIG at all below it, so that the market's
// lengths and repetitions were not checked.
func (m *Message) LacksMIG() bool {
	return m.StandIn == "" && slices.Contains(m.Checked, compile.AHB.String()) && !slices.Contains(m.Checked, compile.MIG.String())
}

// Unit sums up one Geschäftsvorfall: a Vorgang, or a message that has none.
type Unit struct {
	Message                     int // index in Report.Messages
	PID                         string
	ID                          string // the Vorgang's or the document's number
	First, Last                 int    // segment numbers
	Errors, Warnings, Questions int
}

// Tally counts the distinct conditions that the check met.
type Tally struct {
	Decided, Open, Unread int
	Partial               int // those whose formula held, but checks less than their wording
}

// Line is one segment of the input. Outline[n-1] is segment number n.
type Line struct {
	Offset, Length uint32     // bytes of the input, with the terminator
	Depth          uint8      // how many groups enclose it
	Opens          bool       // it is the first segment of the innermost of them
	Node           *book.Node // its row in the AHB, else in the MIG, else nil
}

// Finding is one fault, doubt or remark.
type Finding struct {
	Severity Severity `json:"severity"`
	Kind     string   `json:"kind"` // a [Kind]
	Code     string   `json:"code"`
	Aperak   string   `json:"aperak"`
	// Segment counts the segments of the input from 1; UNA is none. A missing segment gets the number
	// that it would have, and the Offset just after the segment before it, with a Length of 0.
	Segment    int      `json:"segment"`
	Tag        string   `json:"tag"`
	Element    string   `json:"element"` // "3225", "9013#2"
	Conditions []string `json:"conditions"`
	Offset     int      `json:"offset"`
	Length     int      `json:"length"`
	Text       string   `json:"text"`
	Doc        string   `json:"doc"`
	// Count is how often the finding occurred, if more than once and the repeats are not listed.
	Count int `json:"count,omitempty"`

	// Line and Column count lines and characters up to Offset, from 1. They are 0 for a finding about the whole input.
	Line   int `json:"-"`
	Column int `json:"-"`
	// Absent says that the finding speaks of a segment that is not there.
	Absent bool `json:"-"`

	Rule      string     `json:"-"` // equal for repeats of one fault
	Layer     string     `json:"-"` // "syntax", "mig" or "ahb"
	Message   int        `json:"-"` // index in Report.Messages, or -1
	Unit      int        `json:"-"` // index in Report.Units, or -1
	Position  int        `json:"-"` // of the data element after the tag, from 1; 0 for the whole segment
	Component int        `json:"-"` // from 1; 0 for the whole data element
	Node      *book.Node `json:"-"` // the row that says so, if any
	Why       *Why       `json:"-"`
	Ask       *Ask       `json:"-"` // set on a question
	Fix       *Fix       `json:"-"` // set where exactly one repair is right
}

// Why is a row's expression as a tree, with the value of each part.
type Why struct {
	Label     string // a status, an operator, or a condition as written: "[950]"
	Condition string // on a leaf: "950"
	Sentence  string
	Gap       string // on a leaf: what of its wording is not checked, as a sentence
	Truth     expr.Truth
	Hint      bool  // the leaf decides nothing
	Segments  []int // the numbers of the segments that decided a leaf
	Doc       string
	Parts     []*Why
}

// Ask is an outside fact that would decide a question.
type Ask struct {
	Kind    string   // "role", "sparte", "yesno" or "list"
	Subject string   // the key in Options.Roles, Options.Sparten or Options.Assume; a list's name
	Choices []string // for a role or a Sparte
}

// Fix replaces bytes of the input with ASCII text.
type Fix struct {
	Offset, Length int
	With           string
}
