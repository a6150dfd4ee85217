package edifact

import (
	"bytes"
	"slices"
	"strconv"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/dates"
	"ahbcheck/core/lang"
)

// interchange is the state of one UNB…UNZ.
type interchange struct {
	open     bool
	unb      Segment
	number   int // of UNB
	damaged  bool
	unicode  bool // UNB declares UTF-8
	messages int
	groups   int
	headless int             // messages that lack their UNH
	seen     map[string]bool // the references of its messages
}

// serviceField is one component of UNB or UNZ, after ISO 9735 version 3.
type serviceField struct {
	id                 string
	element, component int
	numeric, required  bool
	least, most        int
}

func unbLayout() []serviceField {
	return []serviceField{
		{"0001", 0, 0, false, true, 4, 4}, {"0002", 0, 1, true, true, 1, 1},
		{"0004", 1, 0, false, true, 1, 35}, {"0007", 1, 1, false, false, 1, 4}, {"0008", 1, 2, false, false, 1, 14},
		{"0010", 2, 0, false, true, 1, 35}, {"0007", 2, 1, false, false, 1, 4}, {"0014", 2, 2, false, false, 1, 14},
		{"0017", 3, 0, true, true, 6, 6}, {"0019", 3, 1, true, true, 4, 4},
		{"0020", 4, 0, false, true, 1, 14},
		{"0022", 5, 0, false, false, 1, 14}, {"0025", 5, 1, false, false, 2, 2},
		{"0026", 6, 0, false, false, 1, 14}, {"0029", 7, 0, false, false, 1, 1}, {"0031", 8, 0, true, false, 1, 1},
		{"0032", 9, 0, false, false, 1, 35}, {"0035", 10, 0, true, false, 1, 1},
	}
}

// serviceSegment deals with the last segment, which is outside a message. It returns whether that is
// a stray one; afterStray says so of the one before.
func (r *Reader) serviceSegment(afterStray bool) (stray bool) {
	in := &r.interchange
	switch r.seg.Tag {
	case tagUNB:
		r.checkUNB()
	case tagUNZ:
		r.checkUNZ(afterStray)
		*in = interchange{}
	case tagUNG:
		in.groups++
		r.remark(codes.GroupsUsed, severityError, r.seg.Span, groupsUsed)
	case tagUNE:
		r.remark(codes.GroupsUsed, severityError, r.seg.Span, groupsUsed)
	default:
		if !afterStray {
			r.fail(codes.SegmentOutside, r.seg.Span, segmentOutside)
		}
		if r.seg.Tag == tagUNT {
			in.headless++
		}
		return true
	}
	return false
}

// abandonInterchange reports an interchange that is still open where the next one starts.
func (r *Reader) abandonInterchange() {
	if r.interchange.open {
		r.missing(codes.UNZMissing, tagUNZ, uNZMissing)
	}
	r.interchange = interchange{}
}

func (r *Reader) field(seg Segment, element, component int) (Span, []byte) {
	at := r.syntax.find(r.data, seg.Span, element, component)
	return at, r.data[at.Start:at.End]
}

// failField reports an error in a data element of the last segment.
func (r *Reader) failField(code *codes.Code, id string, element, component int, words lang.T, args ...any) *Fault {
	at, _ := r.field(r.seg, element, component)
	f := r.fail(code, at, words, args...)
	f.Element, f.Position, f.Component = id, element+1, component+1
	r.damaged = true
	return f
}

// checkLayout reports the first field of the last segment that does not fit. One that is left out or
// added shifts all after it, so more would be follow-on faults.
func (r *Reader) checkLayout(layout []serviceField) bool {
	tag := r.seg.Tag.String()
	for _, want := range layout {
		at, value := r.field(r.seg, want.element, want.component)
		length := r.syntax.Length(value)
		switch {
		case length == 0 && want.required:
			r.failField(codes.EnvelopeElement, want.id, want.element, want.component, envelopeElementMissing, tag, want.id)
		case length > 0 && (length < want.least || length > want.most || want.numeric && digitsAround(value, 0) != 0):
			r.failField(codes.EnvelopeElement, want.id, want.element, want.component, envelopeElementFormat,
				tag, want.id, r.quote(at), want.format())
		default:
			continue
		}
		return false
	}
	return r.checkSurplus(layout)
}

// checkSurplus reports the first value of the last segment that has no field.
func (r *Reader) checkSurplus(layout []serviceField) bool {
	for _, f := range r.syntax.split(r.data, r.seg.Span, nil) {
		element, component := int(f.Element), int(f.Component)
		if !slices.ContainsFunc(layout, func(want serviceField) bool { return want.element == element && want.component == component }) {
			r.failField(codes.EnvelopeElement, "", element, component, envelopeElementSurplus, r.seg.Tag.String(), r.quote(f.Span))
			return false
		}
	}
	return true
}

func (f serviceField) format() lang.T {
	switch {
	case f.numeric && f.least == f.most:
		return exactlyDigits.With(f.most)
	case f.numeric:
		return atMostDigits.With(f.most)
	case f.least == f.most:
		return exactlyCharacters.With(f.most)
	}
	return atMostCharacters.With(f.most)
}

func (r *Reader) checkUNB() {
	_, charset := r.field(r.seg, 0, 0)
	if !r.damaged && r.checkLayout(unbLayout()) {
		r.checkUNBValues()
	}
	r.interchange = interchange{open: true, unb: r.seg, number: r.number, damaged: r.damaged,
		unicode: string(charset) == "UNOW" || string(charset) == "UNOY"}
}

func (r *Reader) checkUNBValues() {
	first, charset := r.field(r.seg, 0, 0)
	last, version := r.field(r.seg, 0, 1)
	if at := (Span{first.Start, last.End}); string(charset) != "UNOC" || string(version) != "3" {
		// Allgemeine Festlegungen, UNB: partners may agree on another character set, but not on another version.
		severity, element := severityWarning, "0001"
		if string(version) != "3" {
			severity = severityError
		}
		if string(charset) == "UNOC" {
			element = "0002"
		}
		if string(charset[:3]) != "UNO" || !isUpper(charset[3]) || version[0] < '1' || version[0] > '4' {
			severity, r.damaged = severityError, true
		}
		r.report(codes.SyntaxIdentifier, severity, at, syntaxIdentifier, r.quote(at)).Element = element
	}
	_, date := r.field(r.seg, 3, 0)
	if _, ok := dates.Read("YYMMDD", string(date)); !ok {
		r.failField(codes.EnvelopeDate, "0017", 3, 0, envelopeDate, string(date))
	}
	_, clock := r.field(r.seg, 3, 1)
	if _, ok := dates.Read("hhmm", string(clock)); !ok {
		r.failField(codes.EnvelopeDate, "0019", 3, 1, envelopeTime, string(clock))
	}
}

// countsBetween says whether the first data element of the last segment is a number from least to most.
func (r *Reader) countsBetween(least, most int) bool {
	_, value := r.field(r.seg, 0, 0)
	n, err := strconv.Atoi(string(value))
	return err == nil && isDigit(value[0]) && least <= n && n <= most
}

// checkReference reports a trailer that does not repeat the reference of its header.
func (r *Reader) checkReference(code *codes.Code, id string, header Segment, element int) {
	wantAt, want := r.field(header, element, 0)
	at, got := r.field(r.seg, 1, 0)
	if len(want) == 0 || r.syntax.Equal(got, r.syntax.Text(want)) {
		return
	}
	f := r.failField(code, id, 1, 0, referenceDiffers, r.seg.Tag.String(), r.quote(at), header.Tag.String(), r.quote(wantAt))
	if bytes.Count(r.data[r.seg.Start:at.Start], []byte{r.syntax.Element}) == 2 {
		f.repair(string(want))
	}
}

func (r *Reader) checkUNT(m *Message) {
	if r.damaged {
		return
	}
	count, doubtful := len(m.Segments)-m.Head, 0
	for _, i := range m.Damaged {
		if m.Segments[i].Tag == 0 {
			doubtful++ // the sender may not have meant it as a segment
		}
	}
	if !r.countsBetween(count-doubtful, count) {
		at, _ := r.field(r.seg, 0, 0)
		f := r.failField(codes.UNTCount, "0074", 0, 0, uNTCount, r.quote(at), count)
		if doubtful == 0 && at.Start > r.seg.Start+3 {
			f.repair(strconv.Itoa(count))
		}
	}
	if !slices.Contains(m.Damaged[:min(len(m.Damaged), 2)], m.Head) {
		r.checkReference(codes.UNTReference, "0062", m.Segments[m.Head], 0)
		r.checkUnique(m)
	}
	if !r.damaged {
		r.checkSurplus([]serviceField{{id: "0074", element: 0}, {id: "0062", element: 1}})
	}
}

// checkUnique reports a message whose reference another in the interchange has (CONTRL AHB, code 26).
func (r *Reader) checkUnique(m *Message) {
	in := &r.interchange
	at, reference := r.field(m.Segments[m.Head], 0, 0)
	if !in.open || len(reference) == 0 {
		return
	}
	if in.seen[string(reference)] {
		f := r.report(codes.ReferenceRepeated, severityError, at, referenceRepeated, r.quote(at))
		f.Segment, f.Tag, f.Element, f.Position, f.Component = m.unhNumber, "UNH", "0062", 1, 1
		return
	}
	if in.seen == nil {
		in.seen = map[string]bool{}
	}
	in.seen[string(reference)] = true
}

func (r *Reader) checkUNZ(afterStray bool) {
	in := &r.interchange
	switch {
	case !in.open:
		if !afterStray {
			r.fail(codes.UNBMissing, r.seg.Span, uNBMissing)
		}
		return
	case in.messages == 0:
		if !afterStray {
			r.fail(codes.InterchangeEmpty, r.seg.Span, interchangeEmpty)
		}
		return
	case r.damaged:
		return
	}
	if !r.countsBetween(in.messages, in.messages+in.headless) && (in.groups == 0 || !r.countsBetween(in.groups, in.groups)) {
		at, _ := r.field(r.seg, 0, 0)
		f := r.failField(codes.UNZCount, "0036", 0, 0, uNZCount, r.quote(at), in.messages)
		if in.groups+in.headless == 0 && at.Start > r.seg.Start+3 {
			f.repair(strconv.Itoa(in.messages))
		}
	}
	if !in.damaged {
		r.checkReference(codes.UNZReference, "0020", in.unb, 4)
	}
	if !r.damaged && !in.damaged {
		r.checkLayout([]serviceField{{"0036", 0, 0, true, true, 1, 6}, {"0020", 1, 0, false, true, 1, 14}})
	}
}
