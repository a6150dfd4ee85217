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
	// Steps counts the nodes that searches have looked at, and the work on values. Tests tell by it, without a clock,
	// whether a check grows faster than its message.
	Steps int

	lists   map[*Expr]*openList
	foci    [maxFoci]int32
	memos   []memo
	kept    map[string]*memo // by name, what is known of large ranges
	name    []byte           // the names that are being put together
	sieve   *sieve           // set while an index is made
	skimmed int32            // the path that is searched only for the trace, if any
	era     uint32
	values  []value
	nodes   []int32
	unsure  bool     // a term has passed over a candidate whose filter is unknown
	served  []served // by thing, for Miscounted
	runs    [nest.MaxDepth + 1]run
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
	Lookups []Lookup // only the last is sure to be among them
	// WithoutLacks leaves those out. There may be one for each group, and each becomes a finding with a trace of its own.
	WithoutLacks bool

	lacking map[string]bool
}

const mostTraced = 8

// Lack is an outside fact that would decide a formula.
type Lack struct {
	Kind    string // "role", "sparte", "list" or "yesno"
	Subject string // an MP-ID or the name of a list
}

func (e *Env) found(node int32) {
	if t := e.Trace; t != nil && len(t.Nodes) < mostTraced && !slices.Contains(t.Nodes, node) {
		t.Nodes = append(t.Nodes, node)
	}
}

//go:noinline
func (e *Env) lack(kind, subject string) expr.Truth {
	if t := e.Trace; t != nil && !t.WithoutLacks && !t.lacking[kind+" "+subject] {
		if t.lacking == nil {
			t.lacking = map[string]bool{}
		}
		t.Lacks, t.lacking[kind+" "+subject] = append(t.Lacks, Lack{kind, subject}), true
	}
	e.Steps++
	return expr.Unknown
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
