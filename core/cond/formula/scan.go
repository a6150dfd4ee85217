package formula

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// scanner reads the small pieces of a formula. After the first fault it stands at the end, so that
// every loop of the parser stops.
type scanner struct {
	src string
	pos int
	err error
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		column := utf8.RuneCountInString(s.src[:s.pos]) + 1
		s.err = fmt.Errorf("column %d: %s", column, fmt.Sprintf(format, args...))
	}
	s.pos = len(s.src)
}

func (s *scanner) expected(what string) {
	s.skip()
	found, _, _ := strings.Cut(s.src[s.pos:], " ")
	if found == "" {
		s.fail("expected %s, but the formula ends", what)
		return
	}
	s.fail("expected %s, found %.20q", what, found)
}

func (s *scanner) skip() {
	for s.peek() == ' ' || s.peek() == '\t' || s.peek() == '\n' {
		s.pos++
	}
}

// peek returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.pos < len(s.src) {
		return s.src[s.pos]
	}
	return 0
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
func isUpper(c byte) bool { return 'A' <= c && c <= 'Z' }
func isWord(c byte) bool  { return isDigit(c) || isUpper(c) || 'a' <= c && c <= 'z' || c == '_' }
func isCode(c byte) bool  { return isWord(c) || c == '.' || c >= utf8.RuneSelf }

func every(s string, ok func(byte) bool) bool {
	for i := range len(s) {
		if !ok(s[i]) {
			return false
		}
	}
	return s != ""
}

// run consumes the bytes for which ok holds.
func (s *scanner) run(ok func(byte) bool) string {
	start := s.pos
	for ok(s.peek()) {
		s.pos++
	}
	return s.src[start:s.pos]
}

// word returns the next word without consuming it.
func (s *scanner) word() string {
	s.skip()
	w := s.run(isWord)
	s.pos -= len(w)
	return w
}

// accept consumes token if it comes next. A keyword must not be the start of a longer word.
func (s *scanner) accept(token string) bool {
	s.skip()
	if !strings.HasPrefix(s.src[s.pos:], token) || isWord(token[0]) && s.word() != token {
		return false
	}
	s.pos += len(token)
	return true
}

func (s *scanner) expect(token string) {
	if !s.accept(token) {
		s.expected(strconv.Quote(token))
	}
}

func (s *scanner) integer() int {
	s.skip()
	digits := s.run(isDigit)
	n, err := strconv.Atoi(digits)
	if err != nil || n > maxInteger {
		s.pos -= len(digits)
		s.expected("a whole number of at most six digits")
	}
	return n
}

// quoted reads a text in double quotes, in which a backslash releases the next character.
func (s *scanner) quoted() string {
	if !s.accept(`"`) {
		s.expected("a text in double quotes")
	}
	var b strings.Builder
	for ; s.pos < len(s.src); s.pos++ {
		if s.peek() == '"' {
			s.pos++
			return b.String()
		}
		if s.peek() == '\\' && s.pos+1 < len(s.src) {
			s.pos++
		}
		b.WriteByte(s.peek())
	}
	s.fail("a text lacks its closing quote")
	return ""
}

// codes reads A|B|"c d".
func (s *scanner) codes() []string {
	var codes []string
	for {
		code := s.run(isCode)
		if code == "" && s.peek() == '"' {
			code = s.quoted()
		}
		if code == "" {
			s.expected("a code")
		}
		codes = append(codes, code)
		if s.peek() != '|' {
			return codes
		}
		s.pos++
	}
}

// group consumes "SG8" and returns 8, or 0 if no group comes next.
func (s *scanner) group() int {
	w := s.word()
	digits, ok := strings.CutPrefix(w, "SG")
	n, err := strconv.Atoi(digits)
	if !ok || err != nil || n < 1 || n > 255 {
		return 0
	}
	s.pos += len(w)
	return n
}

func isTag(w string) bool { return len(w) == 3 && every(w, isUpper) }

func isElement(w string) bool {
	return len(w) == 6 && strings.HasPrefix(w, "DE") && every(w[2:], isDigit)
}
