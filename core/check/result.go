package check

import (
	"slices"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
)

// result is what a worker has found out about one message. Its pieces may serve a later check, so whatever else
// bears on the message is counted here and not in them.
type result struct {
	index   int
	segment int // the number of UNH
	unb     int // that of UNB, or 0
	test    bool
	pieces  []*piece // the whole message; or its frame, and then its batches
	across  finding.Part
	units   []Unit
	dropped []droppedAt      // until they are counted
	message *edifact.Message // only for a memory
}

// front is the piece that has the header.
func (r *result) front() *piece { return r.pieces[0] }

// assemble joins the pieces of a message.
func (w *worker) assemble(m *edifact.Message, r *result) {
	r.segment, r.test = m.Number(m.Head), m.Head == 1 && string(m.Value(0, 10, 0)) == "1"
	if m.Head == 1 {
		r.unb = m.Number(0)
	}
	units := 0
	for _, p := range r.pieces {
		p.found.Message, p.found.FirstUnit = r.index, units-p.context
		units += len(p.units)
	}
	numbers := r.front().numbers
	if r.units = r.front().units; units > 0 && (len(r.pieces) > 1 || w.memory != nil) {
		r.units, numbers = make([]Unit, 0, units), make([]nest.Key, 0, units)
		for _, p := range r.pieces {
			r.units, numbers = append(r.units, p.units...), append(numbers, p.numbers...)
		}
	}
	for i := range r.units {
		r.units[i].Message = r.index
	}
	for _, p := range r.pieces {
		if w.memory == nil {
			p.units, p.numbers, p.ties = nil, nil, nil
		}
	}
	opener := func(unit int) int { return indexOf(m, r.units[unit].First) }
	general.CheckVorgangNumbers(m, numbers, opener, func(unit int, found general.FileFinding) {
		found.Message = r.index
		warn(w.list, r.units, unit, found)
	})
	r.across = w.list.Cut()
	r.across.Message = r.index
	if r.countDropped(); w.memory == nil {
		r.dropped = nil
	} else if r.message == nil {
		r.message = keep(m)
	}
}

// keep returns a message that the reader will not overwrite. It takes a large array away from the reader, if it is full.
func keep(m *edifact.Message) *edifact.Message {
	const large = 1 << 16
	kept := *m
	if kept.Damaged = slices.Clone(m.Damaged); len(m.Segments) >= max(large, cap(m.Segments)*3/4) {
		m.Segments = nil
	} else {
		kept.Segments = slices.Clone(m.Segments)
	}
	return &kept
}

// indexOf returns the index in a message of the segment that has a number, and is not its UNB.
func indexOf(m *edifact.Message, number int) int { return number - m.Number(m.Head) + m.Head }

// warn reports what a comparison of units or messages has found in a unit, or with -1 in the header.
func warn(list *finding.List, units []Unit, unit int, found general.FileFinding) {
	if unit >= 0 {
		units[unit].Warnings++
	}
	at := found.At
	if f := list.Add(found.Code, finding.Warning, at.Tag); f != nil {
		f.Message, f.Unit, f.Rule = found.Message, unit, found.Code.Name+" "+at.Name
		f.Segment, f.Tag, f.Element, f.Position, f.Component = at.Segment, at.Tag.String(), at.Name, at.Element+1, at.Component+1
		f.Offset, f.Length = int(at.Span.Start), int(at.Span.End-at.Span.Start)
		f.Say(found.Words, shortened(found.Args)...)
	}
}
