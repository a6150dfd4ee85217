package join

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/trace/internal/record"
)

// The states of a case.
const (
	Waiting       = "waiting"
	Accepted      = "accepted"
	Rejected      = "rejected"
	Contradictory = "contradictory"
	Done          = "done"
)

// Case is one tree of nodes.
type Case struct {
	Process   string
	State     string
	Cancelled bool
	Due       time.Time // of the first answer that is still awaited
	Steps     []*Node   // by time
	Findings  []Finding

	order         int
	waiting       bool
	contradictory bool
}

func (j *joining) cases() (all []*Case) {
	b := building{joining: j, lastCase: map[*Node]*Case{}, unacknowledged: map[string]bool{}}
	absent := map[*Node]bool{}
	for _, n := range slices.Concat(j.messages, j.receipts) {
		switch root := n.parent; {
		case n.main != nil || n.placed:
		case root == nil:
			all = append(all, b.build(n))
		case root.Record == nil && !absent[root]:
			absent[root] = true
			all = append(all, b.build(root))
		}
	}
	sort.SliceStable(all, func(a, b int) bool { return all[a].order < all[b].order })
	return all
}

// building is the state of the pass that makes cases.
type building struct {
	*joining
	*Case
	lastCase       map[*Node]*Case // of each receipt, which may be a step of many
	unacknowledged map[string]bool // the files that have been reported so
}

func (b *building) build(root *Node) *Case {
	c := &Case{}
	b.Case = c
	stand, cancelled := b.walk(root, false)
	// Times are often equal, or only days. So what refers to a step stays after it.
	sort.SliceStable(c.Steps, func(a, b int) bool { return c.Steps[a].shownAt.Before(c.Steps[b].shownAt) })
	c.order, c.Process, c.Cancelled = c.Steps[0].order, processOf(root), cancelled
	switch {
	case c.contradictory:
		c.State = Contradictory
	case c.waiting:
		c.State = Waiting
	case cancelled || stand == record.Neutral:
		c.State = Done
	case stand == record.Consent:
		c.State = Accepted
	default:
		c.State = Rejected
	}
	return c
}

// processOf names a case by its request, or else by the links of its replies.
func processOf(root *Node) string {
	if root.Record == nil {
		return root.replies[0].Process
	}
	for _, r := range root.replies {
		if r.link.Kind.IsAnswer() && !root.awaits() {
			return r.link.Process
		}
	}
	return root.Process
}

// walk adds a node and all that refers to it. It returns the stand of the last answer in the chain. In a
// request that is moot, nothing is awaited any more.
func (b *building) walk(n *Node, moot bool) (stand record.Stand, cancelled bool) {
	o := judge(n)
	if n.Record != nil {
		b.checkRequest(n, o, moot)
		b.addVersions(n)
	}
	b.contradictory = b.contradictory || n.contradictory
	stand = n.Stand
	if n.Void && n.parent == nil {
		stand = record.Refusal
	} else if n.Kind == Receipt && stand == record.Consent { // an acknowledgement is no answer
		stand = record.Neutral
	}
	for _, r := range n.replies {
		r.shownAt = n.shownAt
		last, withdrawn := b.walk(r, moot || r.Void || o.cancelled && r.link.Kind != process.Cancels)
		switch {
		case r == o.answer && withdrawn: // such as the values that were delivered
			stand, cancelled = record.Neutral, n.Record == nil
		case r == o.answer, n.Record == nil && o.answer == nil && !o.cancelled:
			stand = cmp.Or(last, stand)
		}
	}
	return stand, cancelled || o.cancelled
}

func (b *building) checkRequest(n *Node, o outcome, moot bool) {
	if n.Subject != nil {
		return
	}
	checkLeadTime(n)
	b.waiting = b.waiting || n.incomplete
	if n.awaits() && !n.Void {
		waits := (o.answer == nil || o.objection != nil) && !o.cancelled && !o.pending && !moot
		due := b.checkWaiting(n, o, waits)
		if b.waiting = b.waiting || waits; waits && !due.IsZero() && (b.Due.IsZero() || due.Before(b.Due)) {
			b.Due = due
		}
	}
	b.checkReceiptsDue(n, b.unacknowledged)
}

// addVersions adds a node, what repeats or continues it, and the receipts of each.
func (b *building) addVersions(n *Node) {
	notBefore := n.shownAt
	n.versions(func(v *Node) { b.add(v, notBefore) })
}

func (b *building) add(n *Node, notBefore time.Time) {
	if n.shownAt = n.Time; n.Time.Before(notBefore) {
		n.shownAt = notBefore
	}
	if n.Subject != nil {
		b.lastCase[n] = b.Case
	}
	b.addStep(n)
	for _, c := range n.copies {
		c.shownAt, c.Void = n.shownAt, n.Void
		b.addStep(c)
	}
	n.copies = nil // those of a receipt are shown with its first case only
	for _, r := range n.receipts {
		if b.lastCase[r] != b.Case {
			b.add(r, n.shownAt)
		}
	}
}

// addStep moves a node's findings into the case, so that those of a receipt are reported once.
func (b *building) addStep(n *Node) {
	b.Steps, b.Findings, n.findings = append(b.Steps, n), append(b.Findings, n.findings...), nil
}
