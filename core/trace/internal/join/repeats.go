package join

import (
	"slices"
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
	versions := make(map[matter]*Node, len(j.messages))
	lastUse := make(map[number]*Node, len(j.messages))
	for _, n := range j.messages {
		if n.Number == "" {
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

// versions calls visit for n and all that repeat or continue it, but first for a rejected one that n has replaced.
func (n *Node) versions(visit func(*Node)) {
	later := n.others
	if later != nil && later[0].Kind == Repeats && later[0].order < n.order {
		later[0].versions(visit)
		later = later[1:]
	}
	visit(n)
	for _, other := range later {
		other.versions(visit)
	}
}

// sentAgain reports whether a message has been sent more than once, and not rejected by a receipt.
func (n *Node) sentAgain() bool {
	return slices.ContainsFunc(n.lastOthers(), func(other *Node) bool { return other.Kind == Repeats && !other.Void })
}

// sentBetween reports whether a message was sent again after one reply and before another.
func (n *Node) sentBetween(earlier, later *Node) bool {
	between := func(v *Node) bool {
		return v.Kind != Continues && earlier.Time.Before(v.Time) && !v.Time.After(later.Time)
	}
	return n.others != nil && (between(n) || slices.ContainsFunc(n.lastOthers(), between))
}

// mostVersions bounds the work for a request that was sent again and again.
const mostVersions = 16

func (n *Node) lastOthers() []*Node { return n.others[max(len(n.others)-mostVersions, 0):] }
