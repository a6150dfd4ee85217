package nest

import (
	"bytes"

	"ahbcheck/core/edifact"
)

type byteClass uint8

const (
	plain byteClass = iota
	componentSeparator
	elementSeparator
	release
	wide // outside ASCII
)

func (t *Tree) classify() {
	for c := range t.class {
		t.class[c] = plain
		if c >= 0x80 {
			t.class[c] = wide
		}
	}
	t.class[t.Release], t.class[t.Component], t.class[t.Element] = release, componentSeparator, elementSeparator
	for c, class := range t.class {
		t.coded[c] = class == plain && c < 'a' && c != ' '
	}
}

// MaxFields bounds the fields of any segment's layout, so that a set of them is one word.
const MaxFields = 64

// Fields are the values of one segment, by their index in its layout.
type Fields struct {
	Present uint64 // those that are not empty; only their Spans are set
	Odd     uint64 // those with a release character or a character outside ASCII
	Blank   uint64 // those of blanks alone
	Spans   [MaxFields]edifact.Span
	// Extra is the first value for which the layout has no field; its span is empty if there is none.
	Extra edifact.Field
}

// Split reads the fields of a node that has a place.
func (t *Tree) Split(node int32, f *Fields) {
	n := &t.Nodes[node]
	first := t.Grammar.Places[n.Place].first
	f.Present, f.Odd, f.Blank, f.Extra = 0, 0, 0, edifact.Field{}
	for p := range t.Pieces(t.Data, n.Span) {
		switch element := int(p.Element); {
		case p.Start == p.End:
		case element+1 < len(first) && p.Component < uint16(first[element+1]-first[element]):
			field := (uint(first[element]) + uint(p.Component)) % MaxFields
			f.Spans[field] = p.Span
			f.Present |= 1 << field
			if p.Odd {
				f.Odd |= 1 << field
			}
			if t.Data[p.Start] == ' ' && len(bytes.TrimLeft(t.Data[p.Start:p.End], " ")) == 0 {
				f.Blank |= 1 << field
			}
		case f.Extra.End == 0:
			f.Extra = p.Field
		}
	}
}

// Span returns where one component of a node stands. If it is absent, the span is empty.
func (t *Tree) Span(node int32, element, component int) edifact.Span {
	return t.SpanOf(t.Nodes[node].Span, element, component)
}

// Raw returns one component of a node as it is written.
func (t *Tree) Raw(node int32, element, component int) []byte {
	s := t.SpanOf(t.Nodes[node].Span, element, component)
	return t.Data[s.Start:s.End]
}

// String returns one component of a node as text.
func (t *Tree) String(node int32, element, component int) string {
	return t.Text(t.Raw(node, element, component))
}

// Plain returns a value in UTF-8 and without release characters: raw itself if it is so, else a copy.
func (t *Tree) Plain(raw []byte) []byte {
	for _, c := range raw {
		if t.class[c] >= release {
			return []byte(t.Text(raw))
		}
	}
	return raw
}

// Key stands for a code, so that comparing codes is comparing words. It is 0 for the empty text, exact
// up to seven bytes, and a hash beyond.
type Key uint64

// KeyOf returns the key of a plain text.
func KeyOf[T string | []byte](text T) (k Key) {
	if len(text) < 8 {
		for i := range len(text) {
			k = k<<8 | Key(text[i])
		}
		return k
	}
	k = 14695981039346656037 // FNV-1a
	for i := range len(text) {
		k = (k ^ Key(text[i])) * 1099511628211
	}
	return k | 1<<63
}

// Key returns the key of one component of a node. A code in lower case or between blanks has the key of
// the code that was meant, so that the slip is one finding, at its element.
func (t *Tree) Key(node int32, element, component int) Key {
	if element|component == 0 { // a qualifier: most calls
		n, k := &t.Nodes[node], Key(0)
		data := t.Data[min(n.Start+uint32(len("TAG+")), n.End):n.End]
		if len(data) > 3 && (data[3] == t.Component || data[3] == t.Element) && t.coded[data[0]] && t.coded[data[1]] && t.coded[data[2]] {
			return Key(data[0])<<16 | Key(data[1])<<8 | Key(data[2])
		}
		for i, c := range data {
			if class := t.class[c]; i == 7 || class >= release || class == plain && !t.coded[c] {
				return MeantKey(t.Plain(t.Raw(node, 0, 0)))
			} else if class != plain {
				break
			}
			k = k<<8 | Key(c)
		}
		return k
	}
	return MeantKey(t.Plain(t.Raw(node, element, component)))
}

// MeantKey is KeyOf, but takes what is short enough for a code without its blanks and in upper case.
func MeantKey(text []byte) (k Key) {
	const longest = 3
	code := text
	for len(code) > 0 && code[0] == ' ' {
		code = code[1:]
	}
	for len(code) > 0 && code[len(code)-1] == ' ' {
		code = code[:len(code)-1]
	}
	if len(code) == 0 || len(code) > longest {
		return KeyOf(text)
	}
	for _, c := range code {
		if 'a' <= c && c <= 'z' {
			c -= 'a' - 'A'
		}
		k = k<<8 | Key(c)
	}
	return k
}
