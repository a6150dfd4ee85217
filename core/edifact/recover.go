package edifact

import (
	"bytes"
	"unicode/utf8"

	"ahbcheck/core/codes"
	"ahbcheck/core/limits"
)

// ending is the way in which a segment ends.
type ending uint8

const (
	byTerminator ending = iota
	byLookalike         // a typographic apostrophe
	byLineEnd           // the terminator is missing
	byInputEnd
	byLimit
)

// extent is where an irregular segment ends, and what was met on the way.
type extent struct {
	ending    ending
	end, next int   // of its content, and of its terminator
	breaks    int   // bytes of line breaks in it
	wrap      int   // the first of them
	bare      []int // terminators that are text; these and stray count as if the line breaks were gone
	stray     []int // release characters that release nothing
}

// scanOdd is scan for a segment that is not plain ASCII on one line, or whose end is in doubt.
func (r *Reader) scanOdd(tag Tag) bool {
	start := r.pos
	x := r.measure(tag)
	if x.ending == byLimit {
		r.refuse(span(start, start+1), limitSegment.With(limits.SegmentBytes>>10))
		return false
	}
	if x.breaks > 0 {
		r.unwrap(start, x.next)
	}
	r.accept(tag, start, x.end-x.breaks, x.next-x.breaks)
	r.pos = x.next
	if x.ending == byInputEnd {
		r.fail(codes.InputCut, r.seg.Span, cutInside)
		r.damaged, r.cut, r.done = true, true, true
		return true
	}
	if tag == 0 {
		r.badTag()
		return true
	}
	if x.breaks > 0 {
		r.remark(codes.InputWrapped, severityNote, span(x.wrap, x.wrap), inputWrapped)
	}
	r.reportExtent(&x)
	r.checkCharacters()
	return true
}

// measure finds the end of the segment at r.pos.
func (r *Reader) measure(tag Tag) (x extent) {
	s := &r.syntax
	data := r.data[:min(len(r.data), r.pos+limits.SegmentBytes)]
	ends := func(how ending, end, next int) extent {
		x.ending, x.end, x.next = how, end, next
		return x
	}
	released := -1 // where the release character is that waits for its character
	for i := r.pos; i < len(data); i++ {
		if released < 0 {
			if i = skipPlain(data, i, s.Terminator, s.Release); i == len(data) {
				break
			}
		}
		switch c := data[i]; {
		case isBreak(c):
			if (i == r.pos || !isBreak(data[i-1])) && r.endsWithLine(tag, i) {
				return ends(byLineEnd, i, i)
			}
			if x.breaks++; x.breaks == 1 {
				x.wrap = i
			}
		case released >= 0:
			if c == s.Terminator && r.releasedByMistake(i) {
				x.stray = append(x.stray, released)
				return ends(byTerminator, i, i+1)
			}
			if !s.isService(c) && c != s.Decimal {
				x.stray = append(x.stray, released)
			}
			released = -1
		case c == s.Release:
			released = i - x.breaks
		case c == s.Terminator:
			if !r.isText(tag, i, len(x.bare)) {
				return ends(byTerminator, i, i+1)
			}
			x.bare = append(x.bare, i-x.breaks)
		default:
			if n := lookalike(data[i:]); n > 0 && (tag == tagUNT || tag == tagUNZ || r.segmentFollows(i+n)) {
				return ends(byLookalike, i, i+n)
			}
		}
	}
	if len(data) < len(r.data) {
		return ends(byLimit, 0, 0)
	}
	return ends(byInputEnd, len(data), len(data)).atInputEnd(r, tag)
}

// atInputEnd tells a file that is cut off from one that lacks only its very last terminator.
func (x extent) atInputEnd(r *Reader, tag Tag) extent {
	rest := bytes.TrimRight(r.data[r.pos:], " \t\r\n")
	if tag == tagUNZ || tag == tagUNT && !r.interchange.open {
		if i := bytes.IndexAny(rest, "\r\n"); i >= 0 && r.wrapWidth == (width{}) {
			rest = rest[:i]
		}
		if bytes.Count(rest, []byte{r.syntax.Element}) >= 2 && rest[len(rest)-1] != r.syntax.Element {
			x = extent{ending: byLineEnd, wrap: x.wrap}
		}
	}
	x.end, x.next = r.pos+len(rest), r.pos+len(rest)
	x.breaks = bytes.Count(rest, []byte{'\n'}) + bytes.Count(rest, []byte{'\r'})
	return x
}

// lookalike returns the length of the typographic apostrophe that data starts with, or 0.
func lookalike(data []byte) int {
	for _, mark := range [...]string{"’", "‘", "´", "′", "\x92", "\x91", "\xB4"} {
		if len(data) >= len(mark) && string(data[:len(mark)]) == mark {
			return len(mark)
		}
	}
	return 0
}

// nearby is how far recovery looks ahead for the next segment. It keeps the reader linear.
const nearby = 256

// segmentFollows says whether a well-known segment, or the end of the input, comes next from i on.
func (r *Reader) segmentFollows(i int) bool {
	i = r.skipBlank(i, i+nearby)
	return i == len(r.data) || r.tagAt(i).common()
}

// lineOriented says whether the input, as far as can be seen here, has one segment a line.
func (r *Reader) lineOriented() bool {
	return r.wrapWidth == (width{}) && (r.number == 0 || bytes.ContainsAny(r.data[r.segEnd:r.pos], "\r\n"))
}

// endsWithLine decides whether the line break at i ends a segment that lacks its terminator, or is a wrap.
func (r *Reader) endsWithLine(tag Tag, i int) bool {
	next := r.skipBlank(i, i+nearby)
	if next == len(r.data) {
		return false
	}
	line := r.lineWidth(i)
	if r.tagAt(next).common() {
		// After a separator the next word may well be a code that looks like a tag.
		mayBeCode := tag != 0 && r.syntax.isService(r.data[i-1]) && (!r.lineOriented() || line.like(r.lineWidth(r.lineEnd(next))))
		if !line.like(r.wrapWidth) && !mayBeCode || tag == 0 {
			return true
		}
	}
	if tag != 0 && tag != tagUNZ {
		r.wrapWidth = line
	}
	return false
}

// width is the length of a line. Some programs wrap UTF-8 by bytes, and others by characters.
type width struct{ bytes, characters int }

func (w width) like(other width) bool {
	return w.bytes == other.bytes || w.characters == other.characters
}

// lineWidth returns the length of the line that ends at i, or nearby if it is longer.
func (r *Reader) lineWidth(i int) width {
	n := 0
	for n < min(i, nearby) && !isBreak(r.data[i-n-1]) {
		n++
	}
	return width{n, utf8.RuneCount(r.data[i-n : i])}
}

func (r *Reader) lineEnd(i int) int {
	for end := min(len(r.data), i+nearby); i < end && !isBreak(r.data[i]); {
		i++
	}
	return i
}

// releasedByMistake says whether the released terminator at i ends its segment all the same, as in a
// text that ends in a question mark. Only the layout can tell: on one line, ?' is always text.
func (r *Reader) releasedByMistake(i int) bool {
	if i+1 == len(r.data) || !isBreak(r.data[i+1]) || !r.lineOriented() {
		return false
	}
	return r.segmentFollows(i + 1)
}

// isText decides whether the terminator at i is an apostrophe that lacks its release character. The
// segment has had so many before.
func (r *Reader) isText(tag Tag, i, before int) bool {
	if tag == 0 || tag == tagUNT || tag == tagUNZ {
		return false
	}
	next := r.skipBlank(i+1, len(r.data))
	if next == len(r.data) {
		return false
	}
	atLineEnd := bytes.ContainsAny(r.data[i+1:next], "\r\n")
	if atLineEnd && r.lineOriented() {
		return false
	}
	if nextTag := r.tagAt(next); nextTag != 0 {
		return tag.holdsProse() && !nextTag.common() && !atLineEnd && r.lineOriented() && r.number > 0
	}
	word, _ := r.peek(next)
	switch {
	case word[0] == r.syntax.Terminator:
		return before%2 == 1 // it closes a quotation
	case r.miswrittenTag(word) != 0:
		return false
	case len(r.data)-next < 4 && bytes.IndexByte(r.data[next:], r.syntax.Terminator) < 0:
		return false // cut off inside a tag
	case tag.holdsProse():
		return true
	}
	n := 0
	for n < 5 && (isUpper(word[n]) || isDigit(word[n])) {
		n++
	}
	return n < 2 || word[n] != r.syntax.Element && word[n] != r.syntax.Component
}

// miswrittenTag returns the well-known tag that word starts with, in any case and before any sign.
func (r *Reader) miswrittenTag(word [8]byte) Tag {
	tag := tagOf(word[0]&^0x20, word[1]&^0x20, word[2]&^0x20)
	if !isLetter(word[0]) || !isLetter(word[1]) || !isLetter(word[2]) || !tag.common() {
		return 0
	}
	if word[3] == r.syntax.Element || word[3] == r.syntax.Component || word[3] == ' ' && word[4] == r.syntax.Element {
		return tag
	}
	return 0
}

// badTag reports a segment that does not start with a tag, and guesses the tag where that is safe.
func (r *Reader) badTag() {
	r.damaged = true
	if r.message < 0 {
		return // it is reported as being outside a message
	}
	start := int(r.seg.Start)
	word, _ := r.peek(start)
	r.seg.Tag, r.guessed = r.miswrittenTag(word), r.number
	at := r.seg.Span
	if i := bytes.IndexByte(r.data[at.Start:at.End], r.syntax.Element); i > 0 {
		at.End = at.Start + uint32(i)
	}
	f := r.fail(codes.TagInvalid, at, tagInvalid, r.quote(at), string(rune(r.syntax.Element)))
	if r.seg.Tag != 0 && word[3] != r.syntax.Component {
		f.repair(r.seg.Tag.String())
	}
}

// reportExtent names what measure met.
func (r *Reader) reportExtent(x *extent) {
	s := &r.syntax
	terminator, release := string(rune(s.Terminator)), string(rune(s.Release))
	if len(x.bare) > 0 {
		at := span(x.bare[0], x.bare[len(x.bare)-1]+1)
		mended := make([]byte, 0, at.End-at.Start+4)
		from := x.bare[0]
		for _, i := range x.bare {
			mended = append(append(mended, r.data[from:i]...), s.Release)
			from = i
		}
		r.unreleased(at, s.Terminator).repair(string(mended) + terminator)
	}
	for _, i := range x.stray {
		if i+1 == int(r.seg.End) {
			r.unreleased(span(i, i+1), s.Release).repair(release + release)
		} else {
			r.report(codes.ReleaseStray, severityWarning, span(i, i+1), releaseStray, release)
		}
	}
	at := span(int(r.seg.End), r.segEnd)
	switch x.ending {
	case byLineEnd:
		f := r.fail(codes.TerminatorMissing, at, terminatorMissing, terminator)
		f.Position, f.Component = 0, 0
		f.repair(terminator)
	case byLookalike:
		r.typographic(at)
	}
}

// typographic reports the first typographic terminator. A word processor changes them all, which is one
// fault, and no single repair.
func (r *Reader) typographic(at Span) {
	kind := faultKind{codes.TerminatorTypographic, severityError}
	switch r.counts[kind] {
	case 0:
		r.fail(kind.code, at, terminatorTypographic).repair(string(rune(r.syntax.Terminator)))
	case 1:
		r.counts[kind]++
		for i := range r.faults {
			if f := &r.faults[i]; f.Code == kind.code {
				f.Text, f.Fix = terminatorsTypographic, nil
			}
		}
	}
}
