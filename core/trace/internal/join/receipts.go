package join

import (
	"cmp"
	"slices"
	"sort"

	"ahbcheck/core/trace/internal/record"
)

// original is one way in which a receipt may name a record. Of an original without UNB it can only name the
// document, or the message.
type original = record.Subject

// sending is the records of one file that a receipt names. A file may have been sent more than once under one
// reference.
type sending struct {
	nodes  []*Node
	onItem bool // the receipt names only a Vorgang in a list
}

// receiptHabit is a type of receipt between the partners of the originals.
type receiptHabit struct {
	typ string
	record.Parties
}

// mostReceipts is how many receipts are shown with each record of a file. Further ones are shown with its first only,
// since a heap of them would otherwise fill the memory.
const mostReceipts = 8

func (j *joining) placeReceipts() {
	if j.receipts == nil {
		return
	}
	index := j.indexOriginals()
	for _, r := range j.receipts {
		if s := choose(r, sendingsOf(r, index)); s != nil {
			j.place(r, s)
		} else {
			r.report(RequestAbsent, asNote, nil, textOriginalAbsent.With(r.Type, r.Subject.Interchange))
		}
	}
	for _, n := range j.messages {
		n.Void = n.rejection() != nil
	}
}

// rejection returns the receipt that voids a message, or nil.
func (n *Node) rejection() *Node {
	return cmp.Or(n.rejectedBy(record.Contrl), n.rejectedBy(record.Aperak))
}

// rejectedBy returns a message's last receipt of a type, if that rejects it. A test file does not overrule a real one.
func (n *Node) rejectedBy(typ string) *Node {
	// Where the first sending has arrived, the rejection of a duplicate is about the second.
	arrived := n.copies != nil || slices.ContainsFunc(n.receipts, func(r *Node) bool { return r.Stand == record.Consent })
	var last *Node
	for _, r := range n.receipts {
		if r.Type == typ && !r.onItem && !(arrived && r.blamesDuplicate()) && (last == nil || last.Test || !r.Test) {
			last = r
		}
	}
	if last == nil || last.Stand != record.Refusal {
		return nil
	}
	return last
}

// duplicateFound is the code with which a CONTRL rejects a file whose reference it has seen before.
const duplicateFound = "26"

func (n *Node) blamesDuplicate() bool {
	return n.Type == record.Contrl && n.Answer.Code == duplicateFound
}

// indexOriginals lists the sendings under each name that a receipt uses, by time.
func (j *joining) indexOriginals() map[original][]*sending {
	index := map[original][]*sending{}
	for _, r := range j.receipts {
		for _, name := range namesIn(r) {
			index[name] = nil
		}
	}
	add := func(name original, n *Node, onItem bool) {
		known, wanted := index[name]
		if !wanted {
			return
		}
		// The records of one file follow each other, unless its messages differ in their times.
		const lookBack = 8
		for _, s := range known[max(len(known)-lookBack, 0):] {
			if first := s.nodes[0]; first.File == n.File && first.Envelope == n.Envelope && first.Sent.Equal(n.Sent) {
				s.nodes = append(s.nodes, n)
				return
			}
		}
		index[name] = append(known, &sending{[]*Node{n}, onItem})
	}
	for _, n := range slices.Concat(j.messages, j.receipts) {
		if n.Type == record.Contrl {
			continue
		}
		for _, parties := range slices.Compact([]record.Parties{n.Parties, n.Envelope}) {
			name := original{Interchange: n.Interchange, Parties: parties}
			if n.Interchange == "" {
				name.Message = n.Reference
			}
			if add(name, n, false); n.Subject != nil { // an APERAK gets only a CONTRL
				continue
			}
			name.Message, name.Document = "", n.Document
			if add(name, n, false); n.Vorgang {
				name.Vorgang = n.ID
				add(name, n, false)
			}
			for _, item := range n.Items {
				name.Vorgang = item.ID
				add(name, n, true)
			}
		}
	}
	return index
}

// namesIn lists how a receipt names its original, the most exact way first.
func namesIn(r *Node) []original {
	exact := *r.Subject
	exact.Message = ""
	bare := *r.Subject
	bare.Interchange = ""
	names := []original{exact, bare}
	if exact.Vorgang != "" {
		exact.Vorgang, bare.Vorgang = "", ""
		names = append(names, exact, bare)
	}
	return names
}

func sendingsOf(r *Node, index map[original][]*sending) []*sending {
	for _, name := range namesIn(r) {
		// Where a document has Vorgänge, but not the one that is named, the receipt is about none of them.
		if found := index[name]; found != nil && (name.Vorgang == r.Subject.Vorgang || !found[0].nodes[0].Vorgang) {
			return found
		}
	}
	return nil
}

// choose takes the last sending before a receipt. Among several of one time, a rejection is about the first.
func choose(r *Node, sendings []*sending) *sending {
	if sendings == nil {
		return nil
	}
	at := func(i int) *Node { return sendings[i].nodes[0] }
	last := max(sort.Search(len(sendings), func(i int) bool { return at(i).Time.After(r.Time) })-1, 0)
	if r.Stand != record.Refusal || r.blamesDuplicate() {
		return sendings[last]
	}
	// A file that is mended often keeps its document's date, and only UNB tells that it came after the rejection.
	first := sort.Search(last, func(i int) bool { return at(i).Time.Equal(at(last).Time) })
	last = max(sort.Search(last+1, func(i int) bool { return i >= first && at(i).Latest.After(r.Latest) })-1, first)
	return sendings[sort.Search(last, func(i int) bool { return at(i).Latest.Equal(at(last).Latest) })]
}

func (j *joining) place(r *Node, s *sending) {
	first := s.nodes[0]
	r.placed, r.onItem = true, s.onItem
	nodes := s.nodes
	if len(first.receipts) >= mostReceipts {
		nodes = nodes[:1]
	} else {
		checkReceipt(r, s)
	}
	for _, n := range nodes {
		n.receipts = append(n.receipts, r)
	}
	if habit := (receiptHabit{r.Type, first.Parties}); r.Stand == record.Consent && first.Time.After(j.acknowledged[habit]) {
		j.acknowledged[habit] = first.Time
	}
}

// checkReceipt holds a receipt against the earlier ones for the same original, and the first against its deadline.
func checkReceipt(r *Node, s *sending) {
	first, isFirst := s.nodes[0], true
	for _, earlier := range first.receipts {
		if earlier.Type != r.Type {
			continue
		}
		isFirst = false
		// A file that comes twice is rightly accepted and then rejected, and so only the other order is odd.
		if *earlier.Subject == *r.Subject && earlier.Test == r.Test && earlier.Stand == record.Refusal && r.Stand == record.Consent &&
			!earlier.blamesDuplicate() {
			first.contradictory = true
			r.report(Contradiction, asWarning, earlier, textReceiptsDiffer.With(r.Type, earlier.File))
			return
		}
	}
	if isFirst {
		checkArrival(r, r.Type, first)
	}
}
