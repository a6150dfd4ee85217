package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
)

// The types of replies.
const (
	contrl = "CONTRL"
	aperak = "APERAK"
)

var uci, doc = edifact.MakeTag("UCI"), edifact.MakeTag("DOC")

// digest is what replies need to know of one UNH…UNT. Its numbers are those of the input's segments. It is
// taken straight from the reader, since the links of all open files are needed, and their trees are not.
type digest struct {
	index               int
	typ                 string
	reference, document string // as an answer repeats them
	first, last         int
	answers             []int  // the segments with an answer code
	about               string // the interchange that a CONTRL or APERAK answers
	in                  *interchange
	findings            []*check.Finding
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

// Links say which inputs belong together. They cost no check, only one pass of the reader.
type Links struct {
	rank           int
	names, answers map[string]bool
}

// LinksOf reads the references of an input.
func LinksOf(input []byte) Links {
	_, links := scan(input)
	return links
}

// Replies reports whether the input holds a CONTRL, an APERAK or an answer code.
func (l Links) Replies() bool { return l.rank > 0 }

// Formal reports whether the input holds a CONTRL or an APERAK.
func (l Links) Formal() bool { return l.rank > 1 }

// Outranks reports whether, of two inputs, l's is the reply, by the kinds of their messages.
func (l Links) Outranks(other Links) bool { return l.rank > other.rank }

// Answers reports whether l's input refers to the other.
func (l Links) Answers(other Links) bool {
	for name := range l.answers {
		if other.names[name] {
			return true
		}
	}
	return false
}

func scan(input []byte) (messages []*digest, links Links) {
	links.names, links.answers = map[string]bool{}, map[string]bool{}
	for reader, raw := edifact.NewReader(input), new(edifact.Message); reader.Next(raw); {
		m := links.add(raw)
		m.index, messages, links.rank = len(messages), append(messages, m), max(links.rank, m.rank())
	}
	return messages, links
}

func (l *Links) add(raw *edifact.Message) *digest {
	at := raw.Head
	value := func(element, component int) string { return raw.Text(raw.Value(at, element, component)) }
	m := &digest{typ: value(1, 0), reference: identifier(value(0, 0), referenceChars), document: identifier("", numberChars), first: raw.Number(at), last: raw.Number(len(raw.Segments) - 1)}
	var references []int
	for at = range raw.Segments {
		switch tag := raw.Segments[at].Tag; tag {
		case nest.UNB:
			l.names["file "+identifier(value(4, 0), referenceChars)] = true
		case nest.BGM:
			m.document = identifier(value(1, 0), numberChars)
			l.names[m.document] = true
		case nest.IDE:
			l.names[value(1, 0)] = true
		case uci:
			m.about = value(0, 0)
		case nest.RFF, doc:
			if references = append(references, at); m.typ == aperak && value(0, 0) == "ACE" {
				m.about = value(0, 1)
			}
		case nest.AJT, nest.STS:
			if answerElement(tag.String(), value) >= 0 {
				m.answers = append(m.answers, raw.Number(at))
			}
		}
	}
	if m.rank() > 1 {
		l.answers["file "+identifier(m.about, referenceChars)] = true
	} else if m.rank() == 1 {
		for _, at = range references {
			l.answers[referenceIn(raw.Segments[at].Tag.String(), value)] = true
		}
		delete(l.answers, "")
	}
	return m
}

// answerElement is the data element that holds a segment's answer code, or -1.
func answerElement(tag string, value func(element, component int) string) int {
	switch {
	case tag == "AJT" && value(0, 0) != "":
		return 0
	case tag == "STS" && value(2, 0) != "" && (value(0, 0) == "E01" || strings.Contains(value(2, 1), "_")):
		return 2
	}
	return -1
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
