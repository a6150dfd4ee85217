package check

import (
	"slices"
	"sort"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/retouch"
)

// Even to read a large input again takes longer than a user waits between two keys. So after a retouch, the reader's
// work is played back from a tape, and only one message is looked at.

// tape is a check as a memory keeps it.
type tape struct {
	reading
	input []byte // nil if the reader has had to clean it, and it cannot be played back
}

// checkMessages stands in for that of the job.
func (m *memory) checkMessages(j *job, input []byte) (err error) {
	t := m.begin(j)
	if edit, message := t.retouched(input); message >= 0 {
		j.reading, t.input = t.reading, input
		err = m.playBack(j, input, edit, message)
	} else {
		for i := 0; t != nil && i < len(t.results); i++ {
			m.offer(t.results[i].pieces)
		}
		err = j.checkMessages()
		t = j.record(input)
	}
	// Any edit of an input that is one piece changes that piece, so it is not worth the memory.
	if err != nil || len(j.results) == 1 && len(j.results[0].pieces) == 1 {
		t = nil
	}
	m.end(t)
	return err
}

func (j *job) record(input []byte) *tape {
	t := &tape{reading: j.reading}
	moved := func(s edifact.Span) bool {
		offset, length := j.reader.Locate(s)
		return offset != int(s.Start) || length != int(s.End-s.Start)
	}
	// Once the reader has made a copy, all later messages lie in that.
	if n := len(j.results); n == 0 || j.results[n-1].message == nil || &j.results[n-1].message.Data[0] != &input[0] {
		return t
	}
	if !slices.ContainsFunc(j.faults, func(f edifact.Fault) bool { return moved(f.Span) || f.Fix != nil && moved(f.Fix.Span) }) {
		t.input = input
	}
	return t
}

// retouched returns the edit that leads to an input, and the index of its message if it is a retouch; else -1.
func (t *tape) retouched(input []byte) (edit retouch.Edit, message int) {
	// If the caller has edited the very bytes of the last input, there is no telling where.
	if t == nil || t.input == nil || len(input) == 0 || &input[0] == &t.input[0] {
		return edit, -1
	}
	edit = retouch.Between(t.input, input)
	later := func(s edifact.Segment) bool { return int(s.Start) > edit.Start }
	message = sort.Search(len(t.results), func(i int) bool { return later(t.results[i].message.Segments[t.results[i].message.Head]) }) - 1
	if message < 0 {
		return edit, -1
	}
	m := t.results[message].message
	i := sort.Search(len(m.Segments), func(i int) bool { return later(m.Segments[i]) }) - 1
	segment := m.Segments[i].Span
	touches := func(f edifact.Fault) bool { return f.Span.Start <= segment.End && segment.Start <= f.Span.End }
	if i == m.Head || slices.ContainsFunc(t.faults, touches) || !edit.Within(t.input, input, m.Syntax, m.Segments[i-1].Span, segment) {
		return edit, -1
	}
	return edit, message
}

// playBack moves all that the last check has found, and checks the edited message again. So it does any other that
// has a finding which was not listed and now is.
func (m *memory) playBack(j *job, input []byte, edit retouch.Edit, edited int) error {
	j.reading.move(edit, edited)
	m.inPlace = true
	w := newWorker(j)
	for i, r := range j.results {
		r.message.Data = input
		if i != edited && len(r.pieces) == 1 && w.list.Suffices(&r.front().found, false) && w.list.Suffices(&r.across, false) {
			w.list.Adopt(&r.front().found)
			w.list.Adopt(&r.across)
			m.recalled++
			continue
		}
		if len(r.pieces) > 1 { // a try in batches would spoil the lines of a whole message
			m.offer(r.pieces)
		}
		if err := w.checkMessage(r.message, r); err != nil {
			return err
		}
		clear(m.offered)
	}
	return j.cancelled()
}

// move gives all places those of after an edit. The pieces of the edited message find theirs when they are recalled.
func (t *reading) move(edit retouch.Edit, edited int) {
	if edit.Growth == 0 {
		return
	}
	after := sort.Search(len(t.outline), func(i int) bool { return int(t.outline[i].Offset) > edit.Start })
	for i := after; i < len(t.outline); i++ {
		t.outline[i].Offset += uint32(edit.Growth)
	}
	if after > 0 {
		t.outline[after-1].Length += uint32(edit.Growth)
	}
	for i := range t.faults {
		f := &t.faults[i]
		if f.Span = edit.MovedSpan(f.Span); f.Fix != nil {
			f.Fix.Span = edit.MovedSpan(f.Fix.Span)
		}
	}
	for i, r := range t.results[edited:] {
		edit.MoveAll(r.message.Segments)
		if i > 0 && len(r.pieces) == 1 {
			r.move(edit)
		}
	}
}

// move gives a message that was checked as a whole the places of after an edit before it.
func (r *result) move(edit retouch.Edit) {
	p := r.front()
	starts := [2]start(p.stood.starts)
	for i := range starts {
		starts[i].offset = int(edit.Moved(uint32(starts[i].offset)))
	}
	p.move(starts[:])
	copy(p.stood.starts, starts[:])
	r.across.Move(func(offset int) int { return offset + edit.Growth })
}
