package rejection

import "slices"

// Links say which inputs belong together. They cost no check, only one pass of the reader.
type Links struct {
	rank int
	// names are all ways to name a part of the input, and answers those by which it names parts of others.
	names, answers map[link][]*digest
}

// link is a way to name a part of an input. What it leaves out is empty.
type link struct {
	file           string // the reference in UNB
	number         string // of a document or a Vorgang
	reference, typ string // of a message
}

// LinksOf reads the references of an input.
func LinksOf(input []byte) Links { return linksOf(scan(input)) }

func linksOf(messages []*digest) Links {
	l := Links{rank: rankOf(messages), names: map[link][]*digest{}, answers: map[link][]*digest{}}
	for _, m := range messages {
		note(l.names, m, m.names())
		note(l.answers, m, m.links())
	}
	return l
}

// note keeps one message for each pair of parties that uses a link.
func note(all map[link][]*digest, m *digest, links []link) {
	for _, l := range links {
		if known := all[l]; l != (link{}) && (known == nil || known[len(known)-1].inside != m.inside || known[len(known)-1].envelope != m.envelope) {
			all[l] = append(known, m)
		}
	}
}

// names lists the links that lead to a message. Those of a message without UNB have no file.
func (m *digest) names() []link {
	links := []link{{file: m.file}, {file: m.file, number: m.document}, {file: m.file, reference: m.reference, typ: m.typ}}
	for _, number := range append(m.vorgangNumbers, m.document) {
		links = append(links, link{file: anyFile, number: number})
	}
	return links
}

// anyFile is the file in the links of a business answer, which names none. No reference is written so.
const anyFile = " "

// links lists what a reply is about: for a CONTRL or an APERAK both in the file that it names, and without UNB.
func (m *digest) links() (links []link) {
	if m.rank() == 1 {
		for _, l := range m.parts {
			links = append(links, link{file: anyFile, number: l.number})
		}
	} else if file := identifier(m.about, referenceChars); m.rank() > 1 {
		for _, l := range m.parts {
			links = append(links, l, link{file, l.number, l.reference, l.typ})
		}
		if links == nil {
			links = []link{{file: file}}
		}
	}
	return links
}

// Replies reports whether the input holds a CONTRL, an APERAK or an answer code.
func (l Links) Replies() bool { return l.rank > 0 }

// Formal reports whether the input holds a CONTRL or an APERAK.
func (l Links) Formal() bool { return l.rank > 1 }

// Outranks reports whether, of two inputs, l's is the reply, by the kinds of their messages.
func (l Links) Outranks(other Links) bool { return l.rank > other.rank }

// Answers reports whether l's input refers to the other: to its references, and to its sender and receiver.
func (l Links) Answers(other Links) bool {
	for name, replies := range l.answers {
		for _, original := range other.names[name] {
			if slices.ContainsFunc(replies, func(reply *digest) bool { return reply.fits(original) }) {
				return true
			}
		}
	}
	return false
}

// fits reports whether a reply passes between the parties of an original.
func (m *digest) fits(original *digest) bool {
	if m.rank() == 1 {
		return m.dealsWith(original)
	}
	return m.subject().among(original.envelope, original.inside)
}
