package edifact

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/limits"
)

// Reader reads the messages of one input, in order. It never changes the input.
type Reader struct {
	// OnSegment, if set, is called for every numbered segment (all but UNA), in order.
	OnSegment func(s Span, terminatorEnd uint32)
	// OnAdvice, if set, is called for every UNA, once Syntax returns what it declares.
	OnAdvice func(s Span)
	// OnUnlisted, if set, is called for every fault that Faults will leave out, before Next returns. Its
	// arguments mean what the fields of a Fault do.
	OnUnlisted func(code *codes.Code, severity string, message, segment int)
	// Room is how many faults are listed before the cap on each code, limits.FaultsPerCode, sets in.
	Room int

	source
	faultList
	syntax   Syntax
	pos      int
	number   int // of the last segment read
	messages int // begun so far
	message  int // the index of the open message, or -1
	done     bool

	encodedAs string // the format, if the input was refused as encoded for transport

	seg     Segment // the last segment read
	segEnd  int     // just after its terminator
	damaged bool    // its content is unreliable
	cut     bool    // the input ended inside it
	guessed int     // the number of the last segment whose tag was guessed

	afterUNA    bool  // the syntax comes from a UNA that no UNB has used yet
	wrapWidth   width // of the last line that ended inside a segment
	prefixed    bool  // the line that opened the interchange starts with other text
	interchange interchange
}

// NewReader returns a reader of input, which must not be packed.
func NewReader(input []byte) *Reader {
	r := &Reader{source: source{data: input, size: len(input)}, syntax: StandardSyntax(), message: -1}
	if len(input) > limits.InputBytes {
		r.refuse(Span{}, limitInput.With(limits.InputBytes>>20))
		return r
	}
	if start, high, ok := sniffUTF16(input); ok {
		r.narrow(start, high)
	}
	return r
}

// Syntax returns the service characters of the segment or the UNA that was read last.
func (r *Reader) Syntax() Syntax { return r.syntax }

// Tag returns the tag of the segment that was read last, or 0 if it has none or a miswritten one.
func (r *Reader) Tag() Tag {
	if r.guessed == r.number {
		return 0
	}
	return r.seg.Tag
}

// Next reads the next message into m, whose arrays it reuses, and says whether there was one.
func (r *Reader) Next(m *Message) bool {
	defer r.handOverDropped()
	if !r.toMessage() {
		return false
	}
	r.message = r.messages
	r.messages++
	r.interchange.messages++
	*m = Message{Segments: m.Segments[:0], Damaged: m.Damaged[:0], unhNumber: r.number + 1}
	if in := &r.interchange; in.open {
		m.Segments, m.Head, m.unbNumber = append(m.Segments, in.unb), 1, in.number
		if in.damaged {
			m.Damaged = append(m.Damaged, 0)
		}
	}
	m.Cut = !r.readMessage(m)
	m.Data, m.Syntax = r.data, r.syntax
	r.message = -1
	return len(m.Segments) > m.Head
}

// readMessage appends the segments from UNH on, and says whether it reached UNT.
func (r *Reader) readMessage(m *Message) bool {
	for tag := tagUNH; r.scan(tag); {
		if len(m.Segments) == cap(m.Segments) && !r.grow(m) {
			return false
		}
		if tag == tagUNH && !r.interchange.open {
			r.remark(codes.EnvelopeAbsent, severityNote, r.seg.Span, envelopeAbsent)
		}
		m.Segments = append(m.Segments, r.seg)
		if r.seg.Tag == tagUNT && !r.cut {
			r.checkUNT(m)
		}
		if r.damaged {
			m.Damaged = append(m.Damaged, len(m.Segments)-1)
		}
		if r.seg.Tag == tagUNT || r.cut {
			return !r.cut
		}
		r.skipGap()
		if r.pos == len(r.data) {
			r.endsEarly(tagUNT)
			return false
		}
		switch tag = r.tagAt(r.pos); tag {
		case tagUNA, tagUNB, tagUNE, tagUNG, tagUNH, tagUNZ:
			r.missing(codes.UNTMissing, tagUNT, uNTMissing)
			return false
		}
	}
	return false
}

// grow makes room for more segments. Few large steps, guided by the density so far, leave less garbage
// than append would.
func (r *Reader) grow(m *Message) bool {
	n := len(m.Segments)
	if n >= limits.MessageSegments {
		r.refuse(r.seg.Span, limitSegments.With(limits.MessageSegments))
		return false
	}
	more := max(n, 64)
	if n >= 1024 {
		perSegment := max((r.pos-int(m.Segments[m.Head].Start))/n, 1)
		rest := (len(r.data) - r.pos) / perSegment
		more = min(max(rest+rest/16, n/4), 31*n, limits.MessageSegments-n)
	}
	m.Segments = slices.Grow(m.Segments, more)
	return true
}

// toMessage reads the envelope up to the next UNH, and says whether there is one.
func (r *Reader) toMessage() bool {
	stray := false // inside a run of segments that belong to no message
	for !r.done {
		r.skipGap()
		if !r.interchange.open {
			if r.skipProse(); r.done {
				break
			}
		}
		if r.pos == len(r.data) {
			r.finish()
			break
		}
		tag := r.tagAt(r.pos)
		switch tag {
		case tagUNH:
			return true
		case tagUNA:
			r.abandonInterchange()
			start := r.pos
			if r.readUNA(); r.OnAdvice != nil {
				r.OnAdvice(span(start, r.pos))
			}
			continue
		case tagUNB:
			r.abandonInterchange()
			if !r.afterUNA {
				r.syntax = StandardSyntax()
			}
			r.afterUNA = false
		}
		if r.scan(tag) && !r.cut {
			stray = r.serviceSegment(stray)
		}
	}
	return false
}

// finish reports what the end of the input leaves open.
func (r *Reader) finish() {
	switch {
	case r.interchange.open:
		r.missing(codes.UNZMissing, tagUNZ, uNZMissing)
	case r.number > 0:
	case r.afterUNA:
		r.endsEarly(tagUNB)
	default:
		r.nothingFound()
	}
	r.done = true
}

// endsEarly reports an input that ends between two segments, where next should still come.
func (r *Reader) endsEarly(next Tag) {
	if next == tagUNT && !r.interchange.open {
		r.missing(codes.UNTMissing, tagUNT, uNTMissing)
	} else {
		r.missing(codes.InputCut, next, cutBefore.With(next.String()))
	}
	r.done = true
}
