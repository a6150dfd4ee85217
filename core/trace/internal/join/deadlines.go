package join

import (
	"slices"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/trace/internal/record"
)

// No message says when it arrived. So a deadline runs from the latest time that its request's files show, and
// a reply counts with the earliest.

// arrived returns a request as deadlines see it. One that was sent again counts from then.
func (n *Node) arrived() process.Message {
	latest := n.Latest
	for _, other := range n.lastOthers() {
		if other.Latest.After(latest) {
			latest = other.Latest
		}
	}
	return n.ForDeadlines(latest)
}

// dueFor returns the deadline of a reply to the first node of a chain, which refers to the others.
func dueFor(reply string, chain ...*Node) (process.Due, bool) {
	if chain[0].Record == nil || chain[0].Time.IsZero() {
		return process.Due{}, false
	}
	var earlier []process.Message
	for _, n := range chain[1:] {
		if n.Record != nil {
			earlier = append(earlier, n.arrived())
		}
	}
	return process.AnswerDue(reply, chain[0].arrived(), earlier...)
}

// checkArrival reports a reply that is dated after its deadline. Of its versions, the first counts.
func checkArrival(r *Node, reply string, chain ...*Node) {
	due, ok := dueFor(reply, chain...)
	if !ok || !r.Earliest.After(due.Time) || slices.ContainsFunc(r.others, func(o *Node) bool { return !o.Earliest.After(due.Time) }) {
		return
	}
	r.report(Late, asWarning, chain[0], deadlineWords(textLate, due, clock(r.Time)))
}

// checkLeadTime reports a request that names a date too close to its own.
func checkLeadTime(n *Node) {
	if n.Void || n.Time.IsZero() {
		return
	}
	if due, ok := process.LeadTime(n.ForDeadlines(n.Earliest)); ok && n.Earliest.After(due.Time) {
		f := n.report(Late, asWarning, nil, deadlineWords(textLeadTime, due, clock(n.Time)))
		f.Segment = max(n.Date().Segment, f.Segment)
	}
}

// answerDue returns by when any of the awaited answers may come. There is none if one of them has none.
func answerDue(request *Node, objection *Node) (latest process.Due, ok bool) {
	chain := []*Node{request}
	if objection != nil {
		chain = []*Node{objection, request}
	}
	for i := range request.Replies {
		if link := &request.Replies[i]; link.Awaited && request.Meets(link) {
			due, known := dueFor(link.Reply, chain...)
			if !known {
				return due, false
			} else if !ok || due.Time.After(latest.Time) {
				latest, ok = due, true
			}
		}
	}
	return latest, ok
}

// checkWaiting gives a request that awaits answers its deadline, and reports it if that has passed in silence.
func (j *joining) checkWaiting(n *Node, o outcome, waits bool) (due time.Time) {
	found, ok := answerDue(n, o.objection)
	if !ok {
		return due
	}
	open := n
	if o.objection != nil {
		open = o.objection
		if first, ok := answerDue(n, nil); ok {
			n.Due = first.Time
		}
	}
	if open.Due = found.Time; waits && j.now.After(found.Time) {
		open.report(Overdue, asWarning, nil, deadlineWords(textOverdue, found, textAnswer))
	}
	return found.Time
}

// onlyForErrors names the Sparte in which a faultless message needs no receipt of a type (APERAK AHB 1.1, chapter 2).
var onlyForErrors = map[string]string{record.Contrl: "Strom", record.Aperak: "Gas"}

// checkReceiptsDue reports a message that has had no reaction at all, though its receiver has acknowledged a
// later one. Without that sign we cannot tell that receipts are among the files.
func (j *joining) checkReceiptsDue(n *Node, reported map[string]bool) {
	if n.receipts != nil || n.replies != nil || n.others != nil || slices.ContainsFunc(n.findings, func(f Finding) bool { return f.Code == Overdue }) {
		return
	}
	for _, typ := range []string{record.Contrl, record.Aperak} {
		if n.Sparte() == onlyForErrors[typ] || !j.acknowledged[receiptHabit{typ, n.Parties}].After(n.Time) || reported[n.File] {
			continue
		}
		if due, ok := dueFor(typ, n); ok && j.now.After(due.Time) {
			reported[n.File] = true
			n.report(Overdue, asWarning, nil, deadlineWords(textOverdue, due, typ))
		}
	}
}
