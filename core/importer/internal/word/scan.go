package word

import (
	"bytes"
	"html"
	"strconv"

	"ahbcheck/core/lang"
)

// Bounds on a document, each about ten times what BDEW's largest needs.
const (
	maxDepth = 200
	maxItems = 3_000_000 // rows, cells, lines and tab stops
)

// scanner walks XML in place. encoding/xml would take seconds for one of these files.
type scanner struct {
	data  []byte
	pos   int
	depth int
	items int
	err   error

	// hides tells by a property of a run that its text is to be left out. It may be nil.
	hides func(property tag) bool
}

// tag is a start tag. Its name has no namespace prefix.
type tag struct {
	name, attrs []byte
	empty       bool
}

func (s *scanner) fail(why lang.T) {
	if s.err == nil {
		s.err = wordBadText.Err(s.pos, why)
	}
}

// count bounds the memory that a document can claim.
func (s *scanner) count() {
	if s.items++; s.items > maxItems {
		s.fail(wordTooMany.With(maxItems))
	}
}

// next moves past the next start or end tag. At a fault it reports an end tag.
func (s *scanner) next() (t tag, start bool) {
	for s.err == nil {
		open := bytes.IndexByte(s.data[s.pos:], '<')
		rest := s.data[s.pos+open+1:]
		length := tagLength(rest)
		if open < 0 || length <= 0 {
			s.fail(wordCutOff)
			break
		}
		s.pos += open + length + 2
		switch rest[0] {
		case '/':
			return tag{}, false
		case '?', '!':
			continue
		}
		body, empty := bytes.CutSuffix(rest[:length], []byte("/"))
		from, to := 0, 0
		for ; to < len(body) && body[to] > ' '; to++ {
			if body[to] == ':' {
				from = to + 1
			}
		}
		return tag{body[from:to], body[to:], empty}, true
	}
	return tag{}, false
}

// tagLength finds the ">" that closes a tag or comment; one in quotes does not.
func tagLength(rest []byte) int {
	if bytes.HasPrefix(rest, []byte("!--")) {
		if end := bytes.Index(rest, []byte("-->")); end >= 0 {
			return end + 2
		}
		return -1
	}
	var quote byte
	for i, c := range rest {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return i
		}
	}
	return -1
}

// each calls visit for every child of the element just entered, and skips the children whose
// content visit leaves unread.
func (s *scanner) each(parent tag, visit func(tag)) {
	if parent.empty {
		return
	}
	if s.depth++; s.depth > maxDepth {
		s.fail(wordTooDeep.With(maxDepth))
	}
	for {
		child, start := s.next()
		if !start {
			break
		}
		before := s.pos
		visit(child)
		if s.pos == before && !child.empty {
			s.each(child, func(tag) {})
		}
	}
	s.depth--
}

// text returns the characters that follow the tag just read.
func (s *scanner) text(t tag) string {
	end := bytes.IndexByte(s.data[s.pos:], '<')
	if t.empty || end < 0 {
		return ""
	}
	return html.UnescapeString(string(bytes.ToValidUTF8(s.data[s.pos:s.pos+end], []byte("\uFFFD"))))
}

// attr returns the value of the attribute with this name, whatever its prefix.
func (t tag) attr(name string) string {
	for rest := t.attrs; ; {
		key, value, found := bytes.Cut(rest, []byte("="))
		if value = bytes.TrimSpace(value); !found || len(value) == 0 {
			return ""
		}
		value, rest, _ = bytes.Cut(value[1:], value[:1])
		if string(bytes.TrimSpace(key[bytes.IndexByte(key, ':')+1:])) == name {
			return string(value)
		}
	}
}

// number returns the first of these attributes that is a number, or 0.
func (t tag) number(names ...string) int {
	for _, name := range names {
		if n, err := strconv.ParseFloat(t.attr(name), 32); err == nil && -1e6 < n && n < 1e6 {
			return int(n)
		}
	}
	return 0
}

// on reads a switch such as <w:b/> or <w:b w:val="0"/>.
func (t tag) on() bool {
	value := t.attr("val")
	return value != "0" && value != "false" && value != "off"
}
