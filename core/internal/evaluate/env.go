package evaluate

import (
	"slices"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// World tells what no message holds.
type World interface {
	// Roles lists the roles that an MP-ID may have; nil if it may have any.
	Roles(mpid string) []string
	// Decided is told that what Roles gave has decided a condition.
	Decided(mpid string)
	// Sparte returns "Strom", "Gas" or "".
	Sparte(mpid string) string
	// List returns a code list, or nil if it is not at hand.
	List(name string) *lists.List
	// Listed reports whether a list of answer codes has the value, and is unknown if there is no such list.
	Listed(list string, value []byte) expr.Truth
	// Cluster returns the cluster of an answer code, and false if its decision tree is not at hand.
	Cluster(decisionTree, code string) (string, bool)
}

// Absent stands for the segment of a row that the message lacks.
const Absent int32 = -1

// Env is a place in a message, at which formulas are evaluated.
type Env struct {
	Tree    *nest.Tree
	World   World
	Created int64 // the latest instant at which the document can have been created

	// Open holds the group instances around the row, from the message at 0 down to Depth.
	Open  [nest.MaxDepth + 1]int32
	Depth int
	Head  int32   // of the list in which the Vorgang stands, or tree.Root
	Frame []int32 // the nodes directly in the message that are no Vorgang

	Segment int32 // the row's own, or Absent
	Value   Value

	Trace *Trace // if set, is told what decided
	// OnlyBinding makes unknown whatever a code list says that is not binding.
	OnlyBinding bool
	// Crossed is set by whatever looks into another Vorgang than its own, or from the header into any.
	Crossed bool

	foci   [maxFoci]int32
	memos  []memo
	era    uint32
	values []value
	nodes  []int32
	unsure bool     // a term has passed over a candidate whose filter is unknown
	served []served // by thing, for Miscounted
	runs   [nest.MaxDepth + 1]run
}

const maxFoci = 64

// Value is the value of the row's own element.
type Value struct {
	Raw []byte
	Odd bool // Raw has release characters, or characters outside ASCII
	// Format is DE2379, if the value is that of a DTM. If that names an instant, it has been read.
	Format    string
	Timed     bool
	Unix      int64
	Precision legaltime.Precision

	numeric bool // number has been read
	number  decimal.Number
}

// Trace collects the reasons for a formula's value.
type Trace struct {
	Nodes   []int32 // the first few segments that it found
	Lacks   []Lack
	Lookups []Lookup
}

// Lack is an outside fact that would decide a formula.
type Lack struct {
	Kind    string // "role", "sparte", "list" or "yesno"
	Subject string // an MP-ID or the name of a list
}

func (e *Env) found(node int32) {
	const few = 8
	if t := e.Trace; t != nil && len(t.Nodes) < few && !slices.Contains(t.Nodes, node) {
		t.Nodes = append(t.Nodes, node)
	}
}

func (e *Env) lack(kind, subject string) expr.Truth {
	if t := e.Trace; t != nil && !slices.Contains(t.Lacks, Lack{kind, subject}) {
		t.Lacks = append(t.Lacks, Lack{kind, subject})
	}
	return expr.Unknown
}

// memo is the result of an expression in one group instance.
type memo struct {
	era      uint32
	instance int32
	truth    expr.Truth
	unsure   bool
	values   []value
	keys     map[nest.Key]bool    // of many values, made when first needed
	extremes []value              // the least and the greatest of many values
	nodes    map[nest.Key][]int32 // of an index
	things   things               // of a repetition
}

// Forget drops all results, and makes room for those of a book. It is due whenever the message, the
// book or the rows that segments match have changed.
func (e *Env) Forget(memos int) {
	e.era++
	e.runs = [len(e.runs)]run{}
	if memos > len(e.memos) {
		e.memos = append(e.memos, make([]memo, memos-len(e.memos))...)
	}
}

// recall returns a memo for the open instance at a depth, and whether it is filled already.
func (e *Env) recall(slot, depth int) (*memo, bool) {
	m, instance := &e.memos[slot], e.Open[min(depth, e.Depth)]
	if m.era == e.era && m.instance == instance {
		return m, true
	}
	*m = memo{era: e.era, instance: instance, values: m.values[:0], things: things{named: m.things.named[:0]}}
	return m, false
}

// segmentAt returns the segment at a focus.
func (e *Env) segmentAt(focus int) int32 {
	if focus == 0 {
		return e.Segment
	}
	return e.foci[focus]
}

// groupAt returns the innermost group instance at a focus.
func (e *Env) groupAt(focus int) int32 {
	if focus == 0 {
		return e.Open[e.Depth]
	}
	return e.Tree.Holder(e.foci[focus])
}

// Enclosing returns the instance of a group that is node or lies around it, and tree.Root if there is none.
func (e *Env) Enclosing(node int32, group int) int32 {
	for node != nest.Root && e.Tree.Place(node).Entry.Group != group {
		node = e.Tree.Nodes[node].Parent
	}
	return node
}
