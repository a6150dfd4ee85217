package reports

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
)

// place is where a finding lies, as a reader would look for it.
type place struct {
	line, column int // from 1; 0 for a finding about the whole input
	segment      int // the number of the segment that is quoted; 0 if it is none
	// The quotation, with the faulty part in the middle.
	before, marked, after string
}

type extent struct{ start, end int }

// How many bytes of a long segment are quoted on each side of the mark, and inside it.
const contextBytes, markedBytes = 60, 80

// locate finds the places of findings.
func locate(input []byte, findings []*check.Finding) []place {
	segments := segmentsAround(input, findings)
	places := make([]place, len(findings))
	for i, f := range findings {
		if f.Line == 0 || f.Offset > len(input) {
			continue
		}
		p := &places[i]
		p.line, p.column = f.Line, f.Column
		quoted := lineAround(input, f.Offset)
		// What is missing is shown at the end of the segment before it.
		for _, number := range []int{f.Segment - 1, f.Segment} {
			if s, ok := segments[number]; ok && s.start <= f.Offset && f.Offset+min(f.Length, 1) <= s.end {
				quoted, p.segment = s, number
				if f.Length == 0 {
					break
				}
			}
		}
		p.quote(input, quoted, extent{f.Offset, min(f.Offset+f.Length, quoted.end)})
	}
	return places
}

// segmentsAround reads the input once more. That is far cheaper than the outline of all its segments.
func segmentsAround(input []byte, findings []*check.Finding) map[int]extent {
	var wanted []int
	for _, f := range findings {
		wanted = append(wanted, f.Segment-1, f.Segment)
	}
	slices.Sort(wanted)
	wanted = slices.DeleteFunc(slices.Compact(wanted), func(number int) bool { return number < 1 })
	if len(wanted) == 0 {
		return nil
	}
	segments, number := map[int]extent{}, 0
	r := edifact.NewReader(input)
	r.OnSegment = func(s edifact.Span, terminatorEnd uint32) {
		if number++; len(wanted) > 0 && wanted[0] == number {
			offset, length := r.Locate(edifact.Span{Start: s.Start, End: terminatorEnd})
			segments[number], wanted = extent{offset, offset + length}, wanted[1:]
		}
	}
	var m edifact.Message
	for more := true; more && len(wanted) > 0; {
		more = r.Next(&m)
	}
	return segments
}

func lineAround(input []byte, offset int) extent {
	start, end := max(offset-2*contextBytes, 0), min(offset+markedBytes+2*contextBytes, len(input))
	if i := bytes.IndexAny(input[offset:end], "\r\n"); i >= 0 {
		end = offset + i
	}
	return extent{start + bytes.LastIndexAny(input[start:offset], "\r\n") + 1, end}
}

// unwrapped joins the lines of a segment that was wrapped, and drops the byte order mark.
var unwrapped = strings.NewReplacer("\r", "", "\n", "", "\ufeff", "")

func (p *place) quote(input []byte, whole, mark extent) {
	part := func(start, end int) string { return unwrapped.Replace(edifact.Excerpt(input, start, end)) }
	// A cut must not split a character of UTF-8.
	cut := func(i int) int {
		for range utf8.UTFMax - 1 {
			if i > 0 && !utf8.RuneStart(input[i]) {
				i--
			}
		}
		return i
	}
	if p.before = "…"; mark.start-whole.start > contextBytes {
		p.before += part(cut(mark.start-contextBytes), mark.start)
	} else {
		p.before = part(whole.start, mark.start)
	}
	if mark.end-mark.start > markedBytes {
		p.marked = part(mark.start, cut(mark.start+markedBytes)) + "…"
		return
	}
	p.marked = part(mark.start, mark.end)
	if whole.end-mark.end > contextBytes {
		p.after = part(mark.end, cut(mark.end+contextBytes)) + "…"
	} else {
		p.after = part(mark.end, whole.end)
	}
}
