package edifact

import (
	"slices"
	"sort"

	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

const (
	severityError   = "error"
	severityWarning = "warning"
	severityNote    = "note"
)

// faultList caps each code and severity on its own, so that a flood of one never hides another, and the
// verdict stays right.
type faultList struct {
	faults  []Fault
	counts  map[faultKind]int
	capped  map[faultKind]bool // a note says that some of these are left out
	dropped Fault              // what callers fill in for a fault that is not kept
}

type faultKind struct {
	code     *codes.Code
	severity string
}

// Faults returns the faults so far, in the order of the input. The list is complete once Next has
// returned false. It is capped, and then says so in a note.
func (r *Reader) Faults() []Fault {
	faults := slices.Clone(r.faults)
	for i := range faults {
		if r.wide != nil {
			faults[i].Fix = nil // ASCII bytes would break UTF-16
		}
	}
	sort.SliceStable(faults, func(i, j int) bool { return faults[i].Span.Start < faults[j].Span.Start })
	return faults
}

// report records a fault. The result is valid until the next one.
func (r *Reader) report(code *codes.Code, severity string, at Span, words lang.T, args ...any) *Fault {
	if r.counts == nil {
		r.counts, r.capped = map[faultKind]int{}, map[faultKind]bool{}
	}
	r.handOverDropped()
	kind := faultKind{code, severity}
	r.counts[kind]++
	f := &r.dropped
	if n := r.counts[kind]; n <= limits.FaultsPerCode || len(r.faults) < r.Room {
		if len(args) > 0 {
			words = words.With(args...)
		}
		r.faults = append(r.faults, Fault{})
		f = &r.faults[len(r.faults)-1]
	} else if !r.capped[kind] {
		r.capped[kind] = true
		r.faults = append(r.faults, Fault{Code: codes.FaultsCapped, Severity: severityNote, Span: at, Message: r.message,
			Text: faultsCapped.With(n-1, code.Title)})
	}
	*f = Fault{Code: code, Severity: severity, Text: words, Span: at, Message: r.message}
	if r.number > 0 && r.seg.Start <= at.Start && at.End <= uint32(r.segEnd) {
		r.place(f)
	}
	return f
}

// handOverDropped tells of the last fault that was not kept, now that its caller has filled it in.
func (r *Reader) handOverDropped() {
	if r.dropped.Code != nil && r.OnUnlisted != nil {
		r.OnUnlisted(r.dropped.Code, r.dropped.Severity, r.dropped.Message, r.dropped.Segment)
	}
	r.dropped.Code = nil
}

// place says where in the last segment a fault lies.
func (r *Reader) place(f *Fault) {
	f.Segment, f.Tag = r.number, r.seg.Tag.String()
	if f != &r.dropped && f.Span.Start > r.seg.Start && f.Span.End <= r.seg.End {
		f.Position, f.Component = r.syntax.position(r.data[r.seg.Start:f.Span.Start])
	}
}

// fail records an error.
//
//go:noinline
func (r *Reader) fail(code *codes.Code, at Span, words lang.T, args ...any) *Fault {
	return r.report(code, severityError, at, words, args...)
}

// remark records something that is said only once for the whole input.
//
//go:noinline
func (r *Reader) remark(code *codes.Code, severity string, at Span, words lang.T) {
	if r.counts[faultKind{code, severity}] == 0 {
		r.report(code, severity, at, words)
	}
}

// missing reports a segment that should have come after the last one.
func (r *Reader) missing(code *codes.Code, tag Tag, words lang.T) {
	f := r.fail(code, span(r.segEnd, r.segEnd), words)
	f.Segment, f.Tag = r.number+1, tag.String()
}

// refuse gives up on the rest of the input, which is past a limit.
//
//go:noinline
func (r *Reader) refuse(at Span, words lang.T) {
	r.fail(codes.LimitExceeded, at, words)
	r.done = true
}

// repair offers to replace the fault's own span.
//
//go:noinline
func (f *Fault) repair(with string) {
	for i := range len(with) {
		if with[i] < ' ' || with[i] > '~' {
			return
		}
	}
	f.Fix = &Repair{f.Span, with}
}

// quote returns a span's text for a message, cut to a readable length.
func (r *Reader) quote(s Span) string {
	const most = 40
	if s.End-s.Start > most {
		return r.syntax.Text(r.data[s.Start:s.Start+most]) + "…"
	}
	return r.syntax.Text(r.data[s.Start:s.End])
}
