package rejection

import (
	"cmp"
	"slices"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/refer"
)

// The types of replies.
const (
	contrl = "CONTRL"
	aperak = "APERAK"
)

var tagDOC = edifact.MakeTag("DOC")

// digest is what replies need to know of one UNH…UNT. Its numbers are those of the input's segments. It is
// taken straight from the reader, since the links of all open files are needed, and their trees are not.
type digest struct {
	index               int
	typ                 string
	reference, document string // as an answer repeats them
	first, last         int
	answers             []int   // the segments with an answer code
	about               string  // the interchange that a CONTRL or APERAK answers
	file                string  // the reference in its UNB; empty without one
	envelope, inside    parties // as its UNB and its NAD name them; inside a CONTRL, the reverse of its UCI
	vorgangNumbers      []string
	parts               []link // the documents, Vorgänge or messages that it refers to

	// What a File adds.
	in            *interchange
	findings      []*check.Finding
	tabled        *bool // what hasTables has found
	whole, header *scope
	vorgaenge     map[string][]*scope
}

// subject gives the parties of the interchange that a CONTRL or an APERAK is about.
func (m *digest) subject() parties {
	return parties{cmp.Or(m.inside.to, m.envelope.to), cmp.Or(m.inside.from, m.envelope.from)}
}

// rank orders messages by what can answer what.
func (m *digest) rank() int {
	switch {
	case m.typ == contrl:
		return 3
	case m.typ == aperak:
		return 2
	case m.answers != nil:
		return 1
	}
	return 0
}

// rankOf is the highest rank among messages.
func rankOf(messages []*digest) (rank int) {
	for _, m := range messages {
		rank = max(rank, m.rank())
	}
	return rank
}

func scan(input []byte) (messages []*digest) {
	for reader, raw := edifact.NewReader(input), new(edifact.Message); reader.Next(raw); {
		m := digestOf(raw)
		m.index, messages = len(messages), append(messages, m)
	}
	return messages
}

func digestOf(raw *edifact.Message) *digest {
	at := raw.Head
	value := func(element, component int) string { return raw.Text(raw.Value(at, element, component)) }
	qualified := func(code string) bool { return string(raw.Value(at, 0, 0)) == code }
	m := &digest{typ: value(1, 0), reference: identifier(value(0, 0), referenceChars), document: identifier("", numberChars), first: raw.Number(at), last: raw.Number(len(raw.Segments) - 1)}
	for at = range raw.Segments {
		switch tag := raw.Segments[at].Tag; {
		case tag == nest.UNB:
			m.file, m.envelope = identifier(value(4, 0), referenceChars), partiesOf(value(1, 0), value(2, 0))
		case tag == nest.BGM:
			m.document = identifier(value(1, 0), numberChars)
		case tag == nest.NAD && m.inside.from == "" && qualified("MS"):
			m.inside.from = writable(value(1, 0), partnerChars)
		case tag == nest.NAD && m.inside.to == "" && qualified("MR"):
			m.inside.to = writable(value(1, 0), partnerChars)
		case tag == nest.IDE:
			m.vorgangNumbers = append(m.vorgangNumbers, value(1, 0))
		case (tag == nest.AJT || tag == nest.STS) && refer.AnswerElement(tag.String(), value) >= 0:
			m.answers = append(m.answers, raw.Number(at))
		}
	}
	if m.rank() > 1 {
		m.takeReceipt(refer.ReadReceipt(raw))
	} else if m.rank() == 1 {
		for at = range raw.Segments {
			if tag := raw.Segments[at].Tag; tag == nest.RFF || tag == tagDOC {
				if number := referenceIn(tag.String(), value); number != "" {
					m.parts = append(m.parts, link{number: number})
				}
			}
		}
	}
	return m
}

func (m *digest) takeReceipt(r refer.Receipt) {
	if m.about = r.File; m.typ == contrl {
		m.inside = partiesOf(r.To, r.From)
	}
	for _, p := range r.Parts {
		if m.typ == contrl {
			m.parts = append(m.parts, link{reference: p.Message, typ: p.Type})
		} else if p.Document != "" {
			m.parts = append(m.parts, link{number: p.Document})
		}
	}
}

// referenceIn is the number of an earlier document or Vorgang that a segment may name.
func referenceIn(tag string, value func(element, component int) string) string {
	switch {
	case tag == "DOC":
		return value(1, 0)
	case tag == "RFF" && slices.Contains([]string{"TN", "ON", "ACW", "AGI", "AAV", "AAG", "AUU"}, value(0, 0)):
		return value(0, 1)
	}
	return ""
}
