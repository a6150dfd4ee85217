package german

import "ahbcheck/core/cond/formula"

// draft is one reading of a sentence, before the tables have been asked.
type draft struct {
	stack   []string // what words have pushed and their phrase has not yet taken
	invalid bool

	clauses     []*clause // of the guard, if there is one
	connectives []string  // between them
	neither     bool      // "weder … noch" negates each clause
	open        *clause   // the clause or term that is being read
	repetition  repetition

	// consequence writes what the sentence says under its guard; nil if it is a guard alone.
	consequence func(*context) (string, error)
}

func (d *draft) push(s string) { d.stack = append(d.stack, s) }

func (d *draft) pop() string {
	top := d.stack[len(d.stack)-1]
	d.stack = d.stack[:len(d.stack)-1]
	return top
}

// popAll empties the stack, and returns it oldest first.
func (d *draft) popAll() []string {
	all := d.stack
	d.stack = nil
	return all
}

func (d *draft) require(ok bool) { d.invalid = d.invalid || !ok }

// place is the one that is being read.
func (d *draft) place() *place { return d.open.places[len(d.open.places)-1] }

// determiner says which instances of a place are meant.
type determiner uint8

const (
	plain determiner = iota // no article, or a definite one
	same                    // "in dieser SG8"
	some                    // "in einem SG8"
)

// innermost is the group of "in dieser SG", which has no number.
const innermost = -2

// place is a mention of a group, of a segment or of both: "im SG8 SEQ+Z01 (Daten der Marktlokation)".
type place struct {
	inside     bool // it follows "in" or "innerhalb"
	determiner determiner
	whole      formula.Scope // for "Segment", "Vorgang" and "Nachricht"
	group      int
	tag        string
	values     []written
	next       written // where the next value would stand
	labels     []string
}

// written is a value of a segment pattern, at the position that the sentence gives it.
type written struct {
	formula.Match
	unplaced bool // "CAV E06": the sentence gives no position
	skips    bool // the data element before it is left empty, without a placeholder
}

// clause says that something is there, or what an element holds.
type clause struct {
	places    []*place
	element   string
	elementOf *place   // the last place before the element
	labels    []string // of the element and of its codes
	test      test
	party     string // what is said of an MP-ID, with %[1]s for its segment
	count     string // "> 1"
	relation  string // in which the row's value stands to the element
	negations int
	leading   bool // the negation stands before all places
	verb      bool
	either    bool // its alternatives are joined by "oder"
}

// test is what a clause says of an element's value.
type test struct {
	codes     []string // it is one of these; or else
	predicate string   // with %[1]s for the element
	instant   bool     // the predicate compares times
	complete  bool     // it needs no verb
}

func (t test) empty() bool { return t.codes == nil && t.predicate == "" }
