// Package join makes cases of records. Each pass has a file:
//
//	copies.go    a file that is at hand twice counts once
//	receipts.go  each CONTRL and APERAK finds its originals, and voids those that it rejects
//	repeats.go   what was sent twice counts once
//	lists.go     the parts of a split list become one
//	links.go     each reply finds its request; subject.go compares their locations, amounts and dates
//	judge.go     the replies to one request are held against each other; deadlines.go adds the times
//	cases.go     each tree becomes a case with a state
//
// All look things up in maps, so the time grows with the number of records. None changes a record.
package join

import (
	"cmp"
	"sort"
	"strings"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace/internal/record"
)

// Node is a record in its place among the others.
type Node struct {
	*record.Record // nil for a request that is not at hand, and that replies name

	Kind  Kind
	Stand record.Stand
	Void  bool      // a receipt has rejected it
	Due   time.Time // for its answer
	Asked time.Time // the date in the request, if this reply names another

	order   int       // by time
	shownAt time.Time // its time, but not before that of what it refers to
	// A node that repeats or continues another has that as its main. Only the main has replies.
	main     *Node
	others   []*Node
	parent   *Node
	link     *process.Link // to the parent
	replies  []*Node
	receipts []*Node
	copies   []*Node // the same record in other files; they take part in no pass
	placed   bool    // a receipt that has found an original
	onItem   bool    // a receipt that names only a Vorgang in a list
	top      *Node   // leads to the root of its tree, in fewer steps than parent

	astray        bool // a reply with another location or amount than its request's; so it repeats no other reply
	incomplete    bool // a split list that lacks a part
	contradictory bool
	findings      []Finding
}

// Kind is what a node does in its case: a process.Kind, or one of these.
type Kind = string

// The kinds that are no links.
const (
	Starts    Kind = "starts"
	Receipt   Kind = "receipt"
	Repeats   Kind = "repeats"
	Continues Kind = "continues"
)

// Finding is something that is wrong between records.
type Finding struct {
	Code      *codes.Code
	Severity  string
	At, Other *record.Record
	Segment   int
	Text      lang.T
}

const (
	asError   = "error"
	asWarning = "warning"
	asNote    = "note"
)

// report adds a finding at a node's first segment, and returns it for more detail. The other node may be nil.
func (n *Node) report(code *codes.Code, severity string, other *Node, text lang.T) *Finding {
	f := Finding{Code: code, Severity: severity, At: n.Record, Segment: n.Segment, Text: text}
	if other != nil {
		f.Other = other.Record
	}
	n.findings = append(n.findings, f)
	return &n.findings[len(n.findings)-1]
}

// joining is the state of one Join.
type joining struct {
	now      time.Time
	messages []*Node // all but the receipts, by time
	receipts []*Node
	// acknowledged has, for a type of receipt, the time of the last original that one has acknowledged.
	acknowledged map[receiptHabit]time.Time
}

// Join returns the cases by the time of their first step. The order of the records does not matter.
func Join(records []*record.Record, now time.Time) []*Case {
	nodes := make([]Node, len(records))
	sorted := make([]*Node, len(records))
	for i, r := range records {
		nodes[i] = Node{Record: r, Kind: Starts}
		sorted[i] = &nodes[i]
	}
	sort.Slice(sorted, func(a, b int) bool { return compare(sorted[a].Record, sorted[b].Record) < 0 })
	j := &joining{now: now, acknowledged: map[receiptHabit]time.Time{}}
	for i, n := range withoutCopies(sorted) {
		if n.order = i; n.Subject != nil {
			n.Kind, n.Stand, j.receipts = Receipt, n.Answer.Stand, append(j.receipts, n)
		} else {
			j.messages = append(j.messages, n)
		}
	}
	j.placeReceipts()
	j.findRepeats()
	j.joinLists()
	j.link()
	return j.cases()
}

func compare(a, b *record.Record) int {
	if a.Head != b.Head {
		if order := cmp.Or(a.Time.Compare(b.Time), a.Latest.Compare(b.Latest)); order != 0 {
			return order
		} else if order = strings.Compare(a.File, b.File); order != 0 {
			return order
		}
	}
	return cmp.Or(cmp.Compare(a.Segment, b.Segment), cmp.Compare(a.Content, b.Content))
}

// head is the node that stands for n in its case.
func (n *Node) head() *Node {
	for n.main != nil {
		n = n.main
	}
	return n
}

// follow makes n a repeat or a further part of another node.
func (n *Node) follow(main *Node, kind Kind) {
	n.main, n.Kind, main.others = main, kind, append(main.others, n)
}
