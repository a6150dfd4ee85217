package join

import (
	"slices"
	"sort"

	"ahbcheck/core/trace/internal/record"
)

// original is one way in which a receipt may name a record. Of an original without UNB it can only name the
// document, or the message.
type original = record.Subject

// sending is the records of one file that a receipt names. A file may have been sent more than once under one
// reference, or be at hand twice.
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
		// A test file does not overrule a real receipt.
		overrules := func(r *Node) bool { return n.rejection.Test && !r.Test && r.Type == n.rejection.Type }
		n.Void = n.rejection != nil && !slices.ContainsFunc(n.receipts, overrules)
	}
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
	if r.Stand == record.Refusal {
		return sendings[sort.Search(last, func(i int) bool { return at(i).Latest.Equal(at(last).Latest) })]
	}
	return sendings[last]
}

func (j *joining) place(r *Node, s *sending) {
	first := s.nodes[0]
	r.placed = true
	nodes := s.nodes
	if len(first.receipts) >= mostReceipts {
		nodes = nodes[:1]
	} else {
		checkReceipt(r, s)
	}
	for _, n := range nodes {
		n.receipts = append(n.receipts, r)
		if r.Stand == record.Refusal && !s.onItem && (n.rejection == nil || n.rejection.Test) {
			n.rejection = r
		}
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
		if *earlier.Subject == *r.Subject && earlier.Test == r.Test && earlier.Stand == record.Refusal && r.Stand == record.Consent {
			first.contradictory = true
			r.report(Contradiction, asWarning, earlier, textReceiptsDiffer.With(r.Type, earlier.File))
			return
		}
	}
	if isFirst {
		checkArrival(r, r.Type, first)
	}
}
