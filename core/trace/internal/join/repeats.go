package join

import (
	"strings"

	"ahbcheck/core/trace/internal/record"
)

// number is what a sender may use only once towards a partner. Test files have numbers of their own.
type number struct {
	record.Parties
	test        bool
	typ, number string
	part        int // the parts of a list share its number
}

// matter is a number with what it is used for. Records of one matter are versions of one Geschäftsvorfall.
type matter struct {
	number
	pid, references string
}

// copyKey is the same for a record whose file is at hand twice.
type copyKey struct {
	head    record.Head // without the file's name
	segment int
	content uint64
}

func numberOf(n *Node) number {
	key := number{Parties: n.Parties, test: n.Test, typ: n.Type, number: n.Number}
	if n.Part != nil {
		key.part = n.Part.Number
	}
	return key
}

// references is all that a record says of earlier ones.
func references(n *Node) string {
	var all strings.Builder
	for i, link := range n.Requests {
		if i == 0 || link.References[0] != n.Requests[i-1].References[0] {
			all.WriteString(valuesOf(n.Record, &link, inReply) + separator)
		}
	}
	return all.String()
}

func (j *joining) findRepeats() {
	findCopies(j.messages)
	findCopies(j.receipts)
	versions := make(map[matter]*Node, len(j.messages))
	lastUse := make(map[number]*Node, len(j.messages))
	for _, n := range j.messages {
		if n.main != nil || n.Number == "" {
			continue
		}
		key := matter{numberOf(n), n.PID, references(n)}
		earlier := lastUse[key.number]
		// What was rejected by a receipt was never processed, and may be sent again.
		if earlier != nil && !n.Void && !n.Has(record.MarkedCopy) && !earlier.Has(record.MarkedCopy) {
			n.report(Duplicate, asWarning, earlier, duplicateWords(n, earlier))
		}
		if !n.Void {
			lastUse[key.number] = n
		}
		switch main := versions[key]; {
		case main == nil:
			versions[key] = n
		case main.Void:
			main.follow(n, Repeats)
			versions[key] = n
		default:
			n.follow(main, Repeats)
		}
	}
}

func findCopies(nodes []*Node) {
	seen := make(map[copyKey]*Node, len(nodes))
	for _, n := range nodes {
		key := copyKey{*n.Head, n.Segment, n.Content}
		key.head.File = ""
		first := seen[key]
		if first == nil {
			seen[key] = n
			continue
		}
		n.follow(first, Repeats)
		first.Void = first.Void || n.Void
		n.Void, n.findings = first.Void, nil
		n.report(Duplicate, asNote, first, textCopy.With(first.File))
	}
}

// versions calls visit for n and all that repeat or continue it.
func (n *Node) versions(visit func(*Node)) {
	visit(n)
	for _, other := range n.others {
		other.versions(visit)
	}
}
