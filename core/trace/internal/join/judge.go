package join

import (
	"slices"

	"ahbcheck/core/book/process"
	"ahbcheck/core/trace/internal/record"
)

// outcome is what has become of a request.
type outcome struct {
	answer    *Node // the one that counts
	objection *Node // the last, if no answer has followed it
	cancelled bool
	// pending says that the request is being withdrawn, or that its sender has gone on without an answer.
	pending bool
}

// judge goes through the replies to a node, in the order of time. An objection starts a new round of answers, and
// so does a request that is sent again after a refusal.
func judge(n *Node) (o outcome) {
	var objection, before *Node // that began the round; the answer to which it objects
	var cancellation *Node
	var round []*Node // its first answer of each use case
	for _, r := range inRounds(n.replies) {
		switch {
		case r.Void:
		case r.link.Kind == process.Cancels:
			cancelled, pending := cancels(r)
			if cancelled && o.cancelled && r.Has(record.Due) && r.Test == cancellation.Test { // values may be withdrawn one by one
				r.report(Duplicate, asWarning, cancellation, textCancelledTwice.With(r.reference(), cancellation.File))
			} else if cancelled {
				cancellation = r
			}
			o.cancelled, o.pending = o.cancelled || cancelled, o.pending || pending
		case isObjection(r):
			if o.answer != nil && o.objection == nil {
				checkArrival(r, r.PID, o.answer, n)
			}
			objection, before, round, o.objection = r, o.answer, nil, r
		case r.link.Kind == process.Follows:
			o.pending = o.pending || r.link.Reply == r.link.Request
			checkArrival(r, r.PID, n)
		default:
			if o.answer != nil && o.answer.Stand == record.Refusal && n.sentBetween(o.answer, r) {
				round = nil // the fault is the number that was used again, and that has its finding
			}
			if round == nil && objection != nil {
				checkArrival(r, r.PID, objection, n)
			} else if round == nil {
				checkArrival(r, r.PID, n)
			}
			round = checkAnswer(r, round, n)
			// A test file does not overrule a real answer.
			if o.answer == nil || o.answer == before || o.answer.Test || !r.Test {
				o.answer, o.objection = r, nil
			}
		}
	}
	checkDeliveries(n)
	checkVoidConfirmed(n, o.answer)
	return o
}

// checkVoidConfirmed reports that a request is confirmed though a receipt says that it was not processed. A mended
// version may have been sent and not be at hand, so this is a warning.
func checkVoidConfirmed(n, answer *Node) {
	if !n.Void || n.contradictory || answer == nil || answer.link.Kind != process.Confirms {
		return
	}
	if receipt := n.rejection(); receipt.Test == answer.Test && !receipt.blamesDuplicate() {
		n.contradictory = true
		answer.report(Contradiction, asWarning, receipt, textVoidConfirmed.With(answer.reference(), receipt.Type, receipt.File))
	}
}

// inRounds orders replies by time. Where times are equal, an objection stands between refusal and consent.
func inRounds(replies []*Node) []*Node {
	rank := func(n *Node) int {
		switch {
		case n.Stand == record.Refusal && !n.answersObjection():
			return 0
		case isObjection(n):
			return 1
		}
		return 2
	}
	if slices.ContainsFunc(replies, isObjection) {
		slices.SortStableFunc(replies, func(a, b *Node) int {
			if order := a.Time.Compare(b.Time); order != 0 {
				return order
			}
			return rank(a) - rank(b)
		})
	}
	return replies
}

// isObjection reports whether a reply asks for another answer to the request that it follows.
func isObjection(n *Node) bool {
	return n.link.Kind == process.Follows && !n.link.Back && n.link.Reply != n.link.Request && slices.ContainsFunc(n.Replies, isRefusal)
}

func isRefusal(link process.Link) bool { return link.Kind == process.Rejects }

// answersObjection reports whether an answer names something beside its request.
func (n *Node) answersObjection() bool {
	return slices.ContainsFunc(n.Requests, func(l process.Link) bool {
		return l.References[0].InReply != n.link.References[0].InReply && n.Has(l.References[0].InReply)
	})
}

// admitsObjection reports whether the tables let the sender of a request object to its refusal.
func admitsObjection(answer *process.Link) bool {
	return slices.ContainsFunc(process.Replies("", answer.Request), func(l process.Link) bool {
		return l.Kind == process.Follows && !l.Back && l.Reply != l.Request && slices.ContainsFunc(process.Replies("", l.Reply), isRefusal)
	})
}

// cancels reports whether a cancellation has taken effect, or still may.
func cancels(c *Node) (cancelled, pending bool) {
	stand := record.Neutral
	for _, r := range c.replies {
		switch {
		case r.Void || !r.link.Kind.IsAnswer():
		case stand != record.Neutral && r.Stand != stand: // that is the fault, and nobody knows what is still due
			return false, true
		default:
			stand = r.Stand
		}
	}
	if stand == record.Neutral && c.awaits() {
		return false, true
	}
	return stand != record.Refusal, false
}

// awaits reports whether a message is open until it has an answer.
func (n *Node) awaits() bool {
	return n.Record != nil && slices.ContainsFunc(n.Replies, func(l process.Link) bool { return l.Awaited && n.Meets(&l) })
}

// checkAnswer holds an answer against the earlier ones of its round, and returns the round with it.
func checkAnswer(r *Node, round []*Node, request *Node) []*Node {
	if request.Record != nil && request.Items != nil && r.reference() != request.ID { // it answers one Vorgang of the list
		return round
	}
	for _, earlier := range round {
		if isOpposed(earlier, r) {
			reportContradiction(r, earlier, request)
			break
		}
	}
	i := slices.IndexFunc(round, func(e *Node) bool { return e.PID == r.PID && e.Stand == r.Stand && e.Test == r.Test })
	if i < 0 {
		return append(round, r)
	}
	once := (r.link.Kind == process.Confirms || r.link.Kind == process.Rejects) && r.link.Awaited && !r.answersObjection()
	switch paid, _ := r.Amount(record.Paid); {
	case !once || r.astray:
	case round[i].astray:
		round[i] = r
	case paid.Units != 0:
		r.report(Duplicate, asWarning, round[i], textPaidTwice.With(r.reference(), round[i].File))
	case !request.sentAgain():
		r.report(Duplicate, asWarning, round[i], textAnsweredTwice.With(r.reference(), round[i].File))
	}
	return round
}

// isOpposed reports whether two answers exclude each other. Reports of a state, which are not awaited, may change.
func isOpposed(a, b *Node) bool {
	if a.Stand == b.Stand || a.Stand == record.Neutral || b.Stand == record.Neutral {
		return false
	}
	if a.link.Kind == process.Answers || b.link.Kind == process.Answers {
		return a.PID == b.PID && a.link.Awaited
	}
	return a.link.Awaited || a.link.Kind != process.Delivers && b.link.Kind != process.Delivers && a.Type == b.Type
}

func reportContradiction(r, earlier, request *Node) {
	if request.contradictory {
		return
	}
	severity, text := asError, textContradiction
	switch {
	case r.Test != earlier.Test:
		severity, text = asNote, textContradictionInTest
	case earlier.Stand == record.Refusal && earlier.Time.Before(r.Time) && admitsObjection(r.link):
		severity, text = asWarning, textPaidAfterRefusal
	case request.sentAgain():
		severity, text = asWarning, textContradictionResent
	case r.link.Kind == process.Answers, r.link.Kind == process.Delivers, earlier.link.Kind == process.Delivers:
		severity = asWarning // each may be about a part of what was asked
	}
	request.contradictory = severity != asNote
	r.report(Contradiction, severity, earlier, text.With(r.reference(), standWords[r.Stand], standWords[earlier.Stand], earlier.File))
}

// reference is the number by which a reply names its request.
func (n *Node) reference() string { return n.At(n.link.References[0].InReply).Text }
