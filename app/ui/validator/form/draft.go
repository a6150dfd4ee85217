package form

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/message"
)

// This file makes the groups and segments that the user adds.

// Offers returns what a table lets an item hold besides: the rows that it lacks, and one more of those that
// may be repeated. What a finding misses is among its Items instead. [Form.Refusal] tells which are allowed now.
func (f *Form) Offers(it *Item) (offers []*Item) {
	if it.Row == nil || it.Node == nil || it.Node.Kind() == message.Segment {
		return nil
	}
	for _, row := range it.Row.Children {
		if framing(row) || rowpath.Opens(row) && row.Kind == book.SegmentNode || row.Entry == nil {
			continue
		}
		most := row.Entry.Max
		if row.Row.Max > 0 {
			most = row.Row.Max
		}
		if offer := f.offer(it, row); len(instances(it.Node, row)) < most && !slices.Contains(it.Items, offer) {
			offers = append(offers, offer)
		}
	}
	return offers
}

// Another returns the offer of one more like an item, or nil.
func (f *Form) Another(it *Item) *Item {
	if it.Row == nil || it.Parent == nil {
		return nil
	}
	return f.offer(it.Parent, it.Row)
}

// Repeats reports whether an offer is for one more of something that is there.
func (it *Item) Repeats() bool { return len(instances(it.Parent.Node, it.Row)) > 0 }

func (f *Form) offer(parent *Item, row *book.Node) *Item {
	id := parent.ID + "." + rowKey(row) + "_new"
	if parent.Row == nil || row.Book != parent.Row.Book {
		id += row.Book.Base()
	}
	if f.items[id] == nil {
		f.items[id] = &Item{ID: id, Row: row, Parent: parent, Name: f.rowName(row)}
	}
	return f.items[id]
}

// Offered returns the offer or the gap that has this ID, or nil.
func (f *Form) Offered(id string) *Item {
	if f.items[id] == nil && f.Message != nil {
		f.Message.Walk(func(it *Item) {
			f.Offers(it)
			f.Another(it)
		})
	}
	if it := f.items[id]; it != nil && it.Node == nil {
		return it
	}
	return nil
}

// draft is a new group or segment.
type draft struct {
	node    *message.Node
	after   int // the number of the segment that it follows
	guesses []Guess
}

// Refusal returns the finding that an offer would get, because the table does not allow it now; or nil.
func (f *Form) Refusal(offer *Item) *check.Finding {
	_, refusal := f.draftOf(offer)
	return refusal
}

// mostQualifiers bounds the trials for one offer.
const mostQualifiers = 12

// draftOf makes what an offer stands for, with the first qualifier that is allowed now. If none is, it tells why.
func (f *Form) draftOf(offer *Item) (first *draft, refusal *check.Finding) {
	siblings := offer.Parent.Node.Children()
	at := len(siblings)
	for at > 1 && follows(siblings[at-1], offer.Row) {
		at--
	}
	qualifiers := qualifiersFor(offer)
	for _, qualifier := range qualifiers[:min(len(qualifiers), mostQualifiers)] {
		d := &draft{after: lastSegment(siblings[at-1]).Number()}
		d.node = d.make(offer.Row, qualifier)
		number(d.node, siblings)
		objection := f.objectionTo(d)
		if objection == nil {
			return d, nil
		}
		if first == nil {
			first, refusal = d, objection
		}
		if objection.Code == codes.SegmentSurplus.Name || objection.Code == codes.TooOften.Name {
			break // no other qualifier would help
		}
	}
	return first, refusal
}

// qualifiersFor lists the codes that can tell a new segment from others, the unused ones first. It is never empty.
func qualifiersFor(offer *Item) []string {
	element := offer.Row.Segment().Qualifier()
	if element == nil {
		return []string{""}
	}
	at := offer.Row.Segment().Layout.Fields[element.Fields[0]]
	taken := map[string]bool{}
	for _, other := range instances(offer.Parent.Node, offer.Row) {
		taken[(&Item{Node: other}).Segment().Value(at.Element, at.Component)] = true
	}
	var unused, used []string
	for _, code := range element.Children {
		if taken[code.Row.Code] {
			used = append(used, code.Row.Code)
		} else {
			unused = append(unused, code.Row.Code)
		}
	}
	return append(unused, used...)
}

// make returns a group or a segment with what it holds in any case. An empty qualifier stands for the first.
func (d *draft) make(row *book.Node, qualifier string) *message.Node {
	n := message.NewOf(row)
	if row.Kind == book.GroupNode {
		n.Append(d.make(row.Children[0], qualifier))
		for _, inner := range row.Children[1:] {
			if demanded(inner) {
				n.Append(d.make(inner, ""))
			}
		}
		return n
	}
	for _, element := range row.Children {
		if len(element.Children) == 0 {
			continue
		}
		at, code := row.Layout.Fields[element.Fields[0]], element.Children[0].Row.Code
		if element == row.Qualifier() && qualifier != "" {
			code = qualifier
		}
		// A date cannot be typed without its format, nor an answer be chosen without its tree.
		needed := fixed(element) || element == row.Qualifier() || at.ID == "2379" || ebd.IsName(code)
		if !needed || n.Value(at.Element, at.Component) != "" {
			continue
		}
		if n.SetValue(at.Element, at.Component, code); len(element.Children) > 1 {
			d.guesses = append(d.guesses, Guess{n.Tag(), at.Element, at.Component, code})
		}
	}
	return n
}

// counts reports whether a data element numbers its segment: a position, or a Vorgang.
func counts(tag, de string) bool {
	return de == "1082" && tag == "LIN" || de == "1490" || de == "7402" && tag == "IDE" || de == "8260"
}

// number gives a new position or Vorgang the number after the highest of its siblings.
func number(n *message.Node, siblings []*message.Node) {
	segment := (&Item{Node: n}).Segment()
	for index, at := range segment.Layout().Fields {
		if !counts(segment.Tag(), at.ID) || covering(segment.Row(), index) == nil {
			continue
		}
		highest := "0"
		for _, sibling := range siblings {
			if other := (&Item{Node: sibling}).Segment(); other != nil && other.Tag() == segment.Tag() {
				if v := other.Value(at.Element, at.Component); len(v) > len(highest) || len(v) == len(highest) && v > highest {
					highest = v
				}
			}
		}
		segment.SetValue(at.Element, at.Component, successor(highest))
		return
	}
}

// successor counts the digits at the end of a value up, or adds one.
func successor(value string) string {
	const mostDigits = 9
	stem := value[:max(len(strings.TrimRight(value, "0123456789")), len(value)-mostDigits)]
	n, _ := strconv.Atoi(value[len(stem):])
	next := strconv.Itoa(n + 1)
	return stem + strings.Repeat("0", max(len(value)-len(stem)-len(next), 0)) + next
}

// complete adds to a new group what the check misses in it, as long as that brings further demands.
func (f *Form) complete(d *draft) {
	const rounds = 4
	for range rounds {
		grown := false
		for _, finding := range f.tryDraft(d) {
			if finding.Absent && finding.Severity == check.Error && finding.Node != nil && finding.Node.Segment() != nil {
				grown = d.supply(d.node, rowpath.Whole(finding.Node.Segment())) || grown
			}
		}
		if !grown {
			return
		}
	}
}

// supply puts a row into the group of the draft that lacks it, and reports whether there is one.
func (d *draft) supply(n *message.Node, row *book.Node) bool {
	if n.Row() != row.Parent {
		return slices.ContainsFunc(n.Children(), func(inner *message.Node) bool { return d.supply(inner, row) })
	}
	if instances(n, row) != nil {
		return false
	}
	at := len(n.Children())
	for at > 1 && follows(n.Children()[at-1], row) {
		at--
	}
	n.Insert(at, d.make(row, ""))
	return true
}
