package rejection

import (
	"slices"
	"strings"

	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// complaint is one SG4 of an APERAK.
type complaint struct {
	source                     int
	message, document, vorgang string
	successor, remarks         string
	description
}

// description is what a complaint says of the fault and of its place within a Vorgang or message.
type description struct {
	code         string
	name, quote  string // the Ortsangabe
	content, end string // the two texts of FTX+ABO; the second is the end of an interval
}

// reason is what we know of the complaint's code: nothing, if BDEW does not define it.
func (k *complaint) reason() reason.Reason {
	r, _ := reason.Find(aperak, k.code)
	return r
}

func (x *explaining) readAperak(m *digest) {
	var complaints []*complaint
	head, kind := &complaint{}, ""
	current := head
	for n := m.first; n <= m.last; n++ {
		switch s := x.reply.segment(n); s.Tag() {
		case "BGM":
			kind = s.Value(0, 0)
		case "ERC":
			// Newer versions name the document and the Vorgang in the head, too.
			current = &complaint{source: n, document: head.document, vorgang: head.vorgang, description: description{code: s.Value(0, 0)}}
			complaints = append(complaints, current)
		case "RFF", "FTX":
			current.read(s)
		}
	}
	reference := writable(m.about, numberChars)
	if complaints == nil && kind == acknowledgement {
		x.note(rejectAperakFine, reference)
	} else if x.note(rejectAperak, reference); complaints == nil {
		current.source, complaints = m.first, append(complaints, current)
	}
	in, trouble := x.match(reference, m.subject())
	if complaints == nil && in != nil {
		x.readAcknowledgement(head, in)
	}
	for _, k := range complaints {
		c := x.claimAperak(k, reference)
		if in == nil {
			c.lose(trouble)
		} else {
			x.place(c, k, in)
		}
		x.add(c)
	}
}

// readAcknowledgement says so if the acknowledged document is not in the interchange.
func (x *explaining) readAcknowledgement(head *complaint, in *interchange) {
	if _, trouble := x.messageOf(head, in); trouble != "" && head.document != "" {
		x.noteLine(trouble)
	} else {
		x.concerns(in)
	}
}

func (k *complaint) read(s *message.Node) {
	switch s.Tag() + "+" + s.Value(0, 0) {
	case "RFF+ACW":
		k.message = s.Value(0, 1)
	case "RFF+AGO":
		k.document = s.Value(0, 1)
	case "RFF+TN":
		k.vorgang = s.Value(0, 1)
	case "RFF+Z08":
		k.successor = s.Value(0, 1)
	case "FTX+ABO":
		k.content, k.end, k.remarks = s.Value(3, 0), s.Value(3, 1), strings.TrimSpace(k.remarks+"\n"+freeText(s))
	case "FTX+AAO":
		k.remarks = strings.TrimSpace(k.remarks + "\n" + freeText(s))
	case "FTX+Z02":
		k.name, k.quote = strings.TrimSpace(s.Value(3, 0)), quoteIn(s)
	}
}

func freeText(s *message.Node) string {
	var parts []string
	for _, field := range s.Fields() {
		if field.Element >= 3 && field.Length > 0 {
			parts = append(parts, field.Value)
		}
	}
	return strings.Join(parts, " ")
}

// quoteIn is the second text of an Ortsangabe. It runs to the end, as some partners do not release its separators.
func quoteIn(s *message.Node) string {
	fields := s.Fields()
	last := fields[len(fields)-1]
	var b strings.Builder
	for _, c := range s.Chars() {
		inside := (c.Element == 3 && c.Component > 0 || c.Element > 3) && c.Offset < last.Offset+last.Length
		if inside && (c.Role == message.Data || c.Role == message.Separator) {
			b.WriteRune(c.Rune)
		}
	}
	return strings.TrimSpace(b.String())
}

func (x *explaining) claimAperak(k *complaint, reference string) *Claim {
	where := []string{x.say(rejectAtFile, reference)}
	for _, part := range []struct {
		words lang.T
		value string
	}{{rejectAtMessage, k.message}, {rejectAtDocument, k.document}, {rejectAtVorgang, k.vorgang}, {lang.T{DE: "%s"}, k.name}, {lang.T{DE: "%s"}, k.quote}} {
		if part.value != "" {
			where = append(where, x.say(part.words, writable(part.value, textChars)))
		}
	}
	c := newClaim(k.source, where)
	x.word(c, aperak, k.code)
	if c.Aperak = writable(k.code, referenceChars); k.reason().Kind != "" {
		c.Kind = k.reason().Kind
	}
	if k.remarks != "" {
		c.Said = slices.Compact(strings.Split(k.remarks, "\n"))
	}
	if k.successor != "" {
		c.Said = append(c.Said, x.say(rejectSuccessor, k.successor))
	}
	return c
}
