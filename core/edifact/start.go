package edifact

import (
	"bytes"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

const byteOrderMark = "\xEF\xBB\xBF"

// skipProse passes over what is no EDIFACT, outside an interchange: a log's prefix, the rest of a mail.
func (r *Reader) skipProse() {
	mark := Span{}
	if bytes.HasPrefix(r.data[r.pos:], []byte(byteOrderMark)) {
		mark = span(r.pos, r.pos+len(byteOrderMark))
		r.pos = r.skipBlank(int(mark.End), len(r.data))
	}
	start := r.pos
	// A first line that only mentions a segment is prose, if an interchange follows.
	if tag := r.tagAt(start); !r.opensAt(start) && (!tag.common() || r.number == 0 && !r.afterUNA && !r.terminatedLine(start)) {
		r.pos = r.nextOpening(start)
		if r.pos == len(r.data) && tag.common() {
			r.pos = start
		}
	}
	if r.pos == len(r.data) && r.number == 0 {
		return
	}
	if r.number == 0 && !r.afterUNA && r.refuseEscaped(r.data[start:r.pos]) {
		return
	}
	r.prefixed = r.pos > start && !isBreak(r.data[r.pos-1])
	if r.wide != nil {
		r.remark(codes.InputEncoding, severityWarning, Span{}, inputUTF16)
	} else if mark.End > 0 {
		r.remark(codes.InputEncoding, severityWarning, mark, inputBOM)
	}
	// Old systems end a file with Ctrl-Z, or pad it.
	if prose := bytes.TrimRight(r.data[start:r.pos], "\x00\x1A \t\r\n"); len(prose) > 0 {
		r.remark(codes.InputSurrounded, severityNote, span(start, start+len(prose)), inputSurrounded)
	}
}

// skipPrefix passes over what a log or a listing puts before the segment on each line: a time, a number.
func (r *Reader) skipPrefix() {
	inside := r.message >= 0 || r.interchange.open
	if !inside || !isBreak(r.data[r.pos-1]) || r.wrapWidth != (width{}) || r.tagAt(r.skipBlank(r.pos, r.pos+nearby)) != 0 {
		return
	}
	for i, end := r.pos+1, r.lineEnd(r.pos); i < end && r.data[i-1] != r.syntax.Terminator; i++ {
		if (r.data[i-1] == ' ' || r.data[i-1] == '\t') && r.tagAt(i).common() {
			r.remark(codes.InputSurrounded, severityNote, span(r.pos, i), inputSurrounded)
			r.pos = i
			return
		}
	}
}

// terminatedLine says whether the line that starts at i holds a terminator.
func (r *Reader) terminatedLine(i int) bool {
	return bytes.IndexByte(r.data[i:r.lineEnd(i)], r.syntax.Terminator) >= 0
}

// nextOpening returns where, from i on, the next interchange or message starts, or the end of the input.
func (r *Reader) nextOpening(i int) int {
	for {
		n := bytes.IndexByte(r.data[i:], 'U')
		if n < 0 {
			return len(r.data)
		}
		if i += n; i+1 < len(r.data) && (r.data[i+1] == 'N' || isBreak(r.data[i+1])) && r.opensAt(i) {
			return i
		}
		i++
	}
}

// opensAt says whether a UNA, a UNB or a UNH starts at i, beyond the doubt that these letters are prose.
func (r *Reader) opensAt(i int) bool {
	b, after := r.peek(i)
	switch r.tagAt(i) {
	case tagUNA:
		return r.isUNA(i)
	case tagUNB:
		rest, _ := r.peek(after[7])
		return string(b[4:7]) == "UNO" && r.syntax.isService(rest[2]) || string(b[4:7]) == "UNO" && rest[2] == '+'
	case tagUNH: // UNH+reference+TYPE:
		head := r.data[after[3]:min(len(r.data), after[3]+48)]
		if n := bytes.IndexByte(head, r.syntax.Element); n >= 0 {
			name, _ := r.peek(after[3] + n + 1)
			return name[6] == r.syntax.Component && !slices.ContainsFunc(name[:6], func(c byte) bool { return !isUpper(c) })
		}
	}
	return false
}

// advice returns the characters after the UNA at i, without line breaks, and the index after each. They
// end where UNB or UNH starts; ok says whether that is in reach.
func (r *Reader) advice(i int) (chars []byte, after []int, ok bool) {
	_, tagEnds := r.peek(i)
	for i = tagEnds[2]; len(chars) <= 10; i++ {
		for n := 0; i < len(r.data) && isBreak(r.data[i]) && n < nearby; n++ {
			i++
		}
		next := i
		if len(chars) >= 6 {
			next = r.skipBlank(i, i+nearby)
		}
		b, _ := r.peek(next)
		if tag := tagOf(b[0], b[1], b[2]); tag == tagUNB || tag == tagUNH {
			return chars, after, true
		}
		if i == len(r.data) || isLetter(r.data[i]) || isDigit(r.data[i]) {
			break
		}
		chars, after = append(chars, r.data[i]), append(after, i+1)
	}
	return chars, after, false
}

// isUNA says whether the letters UNA at i start a service string advice.
func (r *Reader) isUNA(i int) bool {
	chars, _, ok := r.advice(i)
	if ok {
		return len(chars) >= 4
	}
	if len(chars) < 6 || chars[4] != ' ' || chars[2] != '.' && chars[2] != ',' {
		return false
	}
	// In a log, the next line's prefix hides the UNB.
	const length = len("UNA:+.? '")
	return r.number == 0 && i == r.pos || !r.interchange.open && i+length < len(r.data) && isBreak(r.data[i+length])
}

// readUNA sets the syntax from the UNA at r.pos. What a faulty one does not tell is taken from the standard.
func (r *Reader) readUNA() {
	start := r.pos
	chars, after, ok := r.advice(start)
	if !ok && len(chars) > 6 {
		chars = chars[:6]
	}
	r.syntax, r.afterUNA = StandardSyntax(), true
	_, tagEnds := r.peek(start)
	r.pos = tagEnds[2]
	if len(chars) > 0 {
		r.pos = after[len(chars)-1]
	}
	r.seg, r.segEnd = Segment{Span: span(r.pos, r.pos)}, r.pos
	fail := func(at Span, words lang.T) *Fault {
		f := r.fail(codes.UNAInvalid, at, words)
		f.Segment, f.Tag = 0, "UNA"
		return f
	}
	whole := span(start, r.pos)
	if len(chars) < 4 {
		fail(whole, uNAShape)
		return
	}
	s := Syntax{Component: chars[0], Element: chars[1], Decimal: chars[2], Release: chars[3], Terminator: '\''}
	rest := chars[4:]
	if len(rest) == 1 && rest[0] != ' ' || len(rest) == 2 {
		s.Terminator = rest[len(rest)-1]
	}
	typographic := len(rest) > 1 && lookalike(rest[1:]) == len(rest)-1
	if typographic || len(rest) == 2 && rest[1] == ' ' {
		s.Terminator = '\''
	}
	if s.Release == ' ' {
		s.Release = 0 // none is used
	}
	if !s.usable() {
		fail(whole, uNACharacters)
		return
	}
	r.syntax = s
	switch {
	case typographic:
		r.typographic(span(after[5]-1, r.pos))
	case len(rest) == 1 && rest[0] != ' ':
		fail(span(after[3], r.pos), uNABlank).repair(" " + string(rune(s.Terminator)))
	case len(rest) != 2 || rest[1] == ' ':
		fail(whole, uNAShape)
	case rest[0] != ' ':
		f := fail(span(after[4]-1, after[4]), uNAReserved)
		f.Severity = severityWarning
		f.repair(" ")
	}
}

// usable says whether the service characters can be told apart, and from data.
func (s *Syntax) usable() bool {
	chars := []byte{s.Component, s.Element, s.Decimal, s.Release, s.Terminator}
	for i, c := range chars {
		if c == ' ' || slices.Contains(chars[:i], c) {
			return false
		}
	}
	return s.Decimal == '.' || s.Decimal == ','
}
