package evaluate

import (
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
)

// Expr is a formula, or a part of one, bound to a row.
type Expr struct {
	Source *formula.Node

	op      formula.Op
	args    []*Expr
	path    *path
	focus   int     // at which it reads DE…, index and previous; for All and Previous, the one it sets
	from    int     // for Previous, the focus at which it starts
	fields  []field // of an Element
	depth   int     // of the group of an Index; 0 for the innermost
	keys    []nest.Key
	texts   [][]byte
	shapes  []formula.Shape
	obis    []formula.OBIS
	format  format
	sign    sign
	known   []value // of a constant
	lenient bool    // a comparison or a look into a list that speaks of the row's value

	each  *each // of a repetition "per each"
	quick shortcut
	needs
	memo int // its slot in Env.memos, or -1
	// rests is set on the widest part of a formula that does nothing but work on what this one path selects.
	rests *path
}

// needs says what the value of an expression depends on.
type needs struct {
	foci    uint64 // bit 0 for the row's own segment, the others for the candidates of brackets
	depth   int    // the innermost open group
	slow    bool   // it searches
	outside bool   // it needs a list or a fact, and so may be unknown
}

func (n *needs) add(other needs) {
	n.foci, n.depth, n.slow = n.foci|other.foci, max(n.depth, other.depth), n.slow || other.slow
	n.outside = n.outside || other.outside
}

// varies reports whether the value depends on the place from which a search is made. Outer are the foci that
// are set before that search, and the open groups down to a depth are the same from each such place.
func (n *needs) varies(outer uint64, depth int) bool { return n.foci&outer != 0 || n.depth > depth }

type field struct{ element, component int }

// sign is a comparison, as the set of the orders for which it holds.
type sign uint8

const (
	less sign = 1 << iota
	equal
	greater
)

// mirrored is the comparison with its sides swapped.
func (s sign) mirrored() sign { return s&equal | s&less<<2 | s&greater>>2 }

func signOf(text string) (s sign) {
	for _, c := range text {
		s |= map[rune]sign{'<': less, '=': equal, '>': greater}[c]
	}
	if text == "!=" {
		return less | greater
	}
	return s
}

// reach is the kind of range in which a path starts.
type reach uint8

const (
	inMessage  reach = iota
	inUnit           // the Vorgang, the header, and the head of a list
	inGroup          // the enclosing instance of path.group
	inHolder         // the group that the focus opens or lies in
	inOwnPlace       // the focus alone
)

type path struct {
	reach  reach
	group  int
	focus  int
	steps  []step
	opener bool // it selects just the first segment of its group

	id      int32      // in its book
	use     formula.Op // of the part of the formula that reads it
	filters needs      // of all its filters
	indexed bool       // they speak of the place at hand, so that one range is searched again and again
}

type step struct {
	tag    edifact.Tag
	values []match
	places []want // by place
	filter *Expr
	focus  int // that the filter reads
	// onward is this step with those after it, as an indexed path of its own in the group that the step before has reached.
	onward *path

	inVorgang, inFrame bool // one of its places is in a Vorgang; is outside all
}

// want says what a search does at a place.
type want uint8

const (
	here  want = 1 << iota // its segment may match
	below                  // a segment inside its group may
)

type match struct {
	field
	keys []nest.Key // nil for any value
}
