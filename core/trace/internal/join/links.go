package join

import (
	"slices"
	"strings"

	"ahbcheck/core/book/process"
	"ahbcheck/core/trace/internal/record"
)

// request is how a reply names its request. A partner that is left empty stands for any.
type request struct {
	record.Parties
	test              bool
	pid, path, values string
}

// separator stands in no value, since the reader takes it for a line break.
const separator = "\n"

func inReply(r process.Reference) string   { return r.InReply }
func inRequest(r process.Reference) string { return r.InRequest }

// valuesOf joins the values of a link's references on one side. It is empty if the record lacks one.
func valuesOf(r *record.Record, link *process.Link, side func(process.Reference) string) (values string) {
	for i, reference := range link.References {
		value := r.At(side(reference)).Text
		if strings.HasPrefix(reference.InRequest, "DTM") { // RFF repeats a time, with or without its zone
			value, _, _ = strings.Cut(value, "+")
		}
		if value == "" {
			return ""
		} else if i > 0 {
			values += separator
		}
		values += value
	}
	return values
}

// named is a record that replies may name, and the node that stands for it: its own, or that of its list.
type named struct {
	*record.Record
	node *Node
}

// linking is the state of the pass that links.
type linking struct {
	requests map[request]named
	absent   map[request]*Node
	// strangers has the requests under one of their partners only. It is made when a reply finds no request.
	strangers map[request]named
	messages  []*Node
}

func (j *joining) link() {
	l := linking{requests: make(map[request]named, len(j.messages)), absent: map[request]*Node{}, messages: j.messages}
	l.eachRequest(func(key request, r named) {
		if known, ok := l.requests[key]; !ok || known.node.Void {
			l.requests[key] = r
		}
	})
	for _, n := range j.messages {
		if n.main == nil {
			l.linkReply(n)
		}
	}
}

func (l *linking) eachRequest(visit func(request, named)) {
	each := func(r *record.Record, n *Node) {
		var last *process.Link
		for i := range r.Replies {
			link := &r.Replies[i]
			if !r.Meets(link) || last != nil && slices.EqualFunc(last.References, link.References, sameInRequest) {
				continue
			}
			if last = link; valuesOf(r, link, inRequest) != "" {
				visit(request{r.Parties, r.Test, r.PID, link.References[0].InRequest, valuesOf(r, link, inRequest)}, named{r, n.head()})
			}
		}
	}
	for _, n := range l.messages {
		if n.Kind != Repeats {
			each(n.Record, n)
			for _, item := range n.Items {
				each(item, n)
			}
		}
	}
}

func sameInRequest(a, b process.Reference) bool { return a.InRequest == b.InRequest }

// wanted is the request that a reply names by a link; false if it lacks the reference.
func wanted(n *Node, link *process.Link) (request, bool) {
	key := request{n.Parties, n.Test, link.Request, link.References[0].InRequest, valuesOf(n.Record, link, inReply)}
	if link.Back {
		key.Parties = key.Reversed()
	}
	return key, key.values != ""
}

func (l *linking) linkReply(n *Node) {
	var unmet *process.Link
	// A test copy of a reply, as we write it ourselves, belongs to the real request if no test file fits.
	for _, test := range []bool{n.Test, !n.Test} {
		for i := range n.Requests {
			link := &n.Requests[i]
			key, refers := wanted(n, link)
			if key.test = test; !refers {
				continue
			}
			found, ok := l.requests[key]
			switch {
			case ok && startsAnew(n, link, found.Process):
				return
			case ok && found.node.root() != n:
				n.attach(found.node, link)
				checkReply(n, found)
				return
			case !ok && unmet == nil && !startsAnew(n, link, ""):
				unmet = link
			}
		}
	}
	if unmet != nil {
		l.linkToAbsent(n, unmet)
	} else if n.Requests != nil && n.Replies == nil { // an answer that lacks its reference still has its stand
		n.Stand = standOf(n, &n.Requests[0])
	}
}

// startsAnew reports whether a message that only refers to another begins a case of its own, as an invoice
// after its Lieferschein does. An objection stays in the case of its invoice.
func startsAnew(n *Node, link *process.Link, earlierProcess string) bool {
	return link.Kind == process.Follows && slices.ContainsFunc(n.Replies, func(l process.Link) bool {
		return n.Meets(&l) && l.Kind.IsAnswer() && (l.Awaited || l.Process == link.Process && link.Process != earlierProcess)
	})
}

func standOf(n *Node, link *process.Link) record.Stand {
	switch link.Kind {
	case process.Confirms, process.Delivers:
		return record.Consent
	case process.Rejects:
		return record.Refusal
	case process.Answers:
		return n.Answer.Stand
	}
	return record.Neutral
}

func (n *Node) attach(parent *Node, link *process.Link) {
	n.parent, n.top, n.link, n.Kind, n.Stand = parent, parent, link, Kind(link.Kind), standOf(n, link)
	parent.replies = append(parent.replies, n)
}

func (n *Node) root() *Node {
	for n.top != nil {
		if n.top.top != nil {
			n.top = n.top.top
		}
		n = n.top
	}
	return n
}

// linkToAbsent keeps the replies to one absent request together, since they can still contradict each other.
func (l *linking) linkToAbsent(n *Node, link *process.Link) {
	key, _ := wanted(n, link)
	stranger := l.checkPartners(n)
	parent := l.absent[key]
	if parent == nil {
		parent = &Node{order: n.order}
		if l.absent[key] = parent; !stranger {
			at := n.At(link.References[0].InReply)
			n.report(RequestAbsent, asNote, nil, textRequestAbsent.With(at.Text)).Segment = at.Segment
		}
	}
	n.attach(parent, link)
}

// checkPartners reports whether a reply without a request is meant for one between other partners. They are not joined.
func (l *linking) checkPartners(n *Node) bool {
	if l.strangers == nil {
		l.indexStrangers()
	}
	for i := range n.Requests {
		link := &n.Requests[i]
		key, refers := wanted(n, link)
		if !refers || len(link.References) > 1 || link.Kind == process.Follows { // several values name no single message
			continue
		}
		from, to := key.From, key.To
		key.test = false
		differs := func(parties record.Parties, severity string, sure func(named) bool) bool {
			key.Parties = parties
			other, ok := l.strangers[key]
			if !ok || other.node == n || !sure(other) {
				return false
			}
			text := textPartnerDiffers.With(key.values, other.File, other.Parties.From, other.Parties.To, n.Parties.From, n.Parties.To)
			f := n.report(PartnerDiffers, severity, nil, text)
			f.Other, f.Segment = other.Record, n.At(link.References[0].InReply).Segment
			return true
		}
		// A number is its issuer's. Anyone else may use the same, so there the subject must be the same too. Some
		// issuers count for each partner apart, so without a subject we cannot be sure of theirs either.
		same := func(r named) bool { return sameSubject(n.Record, r.Record) }
		if differs(record.Parties{From: from}, asError, same) ||
			differs(record.Parties{From: from}, asWarning, func(r named) bool { return !otherSubject(n.Record, r.Record) }) ||
			differs(record.Parties{To: to}, asWarning, same) || differs(record.Parties{From: to}, asWarning, same) {
			return true
		}
	}
	return false
}

func (l *linking) indexStrangers() {
	l.strangers = map[request]named{}
	l.eachRequest(func(key request, r named) {
		key.test = false
		for _, key.Parties = range []record.Parties{{From: r.Parties.From}, {To: r.Parties.To}} {
			if _, known := l.strangers[key]; !known && key.Parties != (record.Parties{}) {
				l.strangers[key] = r
			}
		}
	})
}
