package check

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// stretch is the segments of a message from one index up to another.
type stretch struct{ from, to int }

// excerpt is the segments that the passes get to see at once, as if they were a whole message.
type excerpt struct {
	kind      excerptKind
	stretches []stretch // ascending; the first is UNB, and is empty if there is none
}

type excerptKind uint8

const (
	// wholeMessage is what nearly all messages are checked as.
	wholeMessage excerptKind = iota
	// batch is some Vorgänge of a long message, which are its last stretch. The header and the head of their list
	// come before them, for their conditions to look at.
	batch
	// frame is the header and the end of a long message, with one Vorgang for each table and row that occurs, so that
	// all of these tables judge the header.
	frame
)

func whole(m *edifact.Message) excerpt {
	return excerpt{wholeMessage, []stretch{{0, m.Head}, {m.Head, len(m.Segments)}}}
}

// own is the last stretch: of a batch its Vorgänge, and of a whole message all but UNB.
func (x excerpt) own() stretch { return x.stretches[len(x.stretches)-1] }

// cutOut makes the worker's tree ready for an excerpt, and returns the message to nest.
func (w *worker) cutOut(m *edifact.Message, x excerpt) *edifact.Message {
	if w.excerpt, w.headerMayBeInside = x, false; !hasBatches || x.kind == wholeMessage {
		w.tree.Origin = w.tree.Origin[:0]
		return m
	}
	part, origin := &w.cut, w.tree.Origin[:0]
	segments, damaged := part.Segments[:0], part.Damaged[:0]
	for _, s := range x.stretches {
		for _, index := range damagedIn(m, s) {
			damaged = append(damaged, len(segments)+index-s.from)
		}
		segments = append(segments, m.Segments[s.from:s.to]...)
		for index := s.from; index < s.to; index++ {
			origin = append(origin, int32(index))
		}
	}
	*part = *m
	// A batch ends in a blank UNT, so that an edit of the real one leaves it alone.
	if end := x.own().to; end < len(m.Segments) {
		at := m.Segments[end].Start
		segments, origin = append(segments, edifact.Segment{Span: edifact.Span{Start: at, End: at}, Tag: nest.UNT}), append(origin, int32(end))
		part.Cut = false
	}
	part.Segments, part.Damaged, w.tree.Origin = segments, damaged, origin
	return part
}

func damagedIn(m *edifact.Message, s stretch) []int {
	from, _ := slices.BinarySearch(m.Damaged, s.from)
	to, _ := slices.BinarySearch(m.Damaged, s.to)
	return m.Damaged[from:to]
}

// answersFor reports whether it is for the excerpt at hand to say what there is to say of a node. For each node
// of a message, one excerpt does.
func (w *worker) answersFor(node int32) bool {
	if w.excerpt.kind == wholeMessage {
		return true
	}
	vorgang := w.tree.Vorgang(node)
	if w.excerpt.kind == frame {
		return vorgang == nest.Root
	}
	return vorgang != nest.Root && int(w.tree.Origin[w.tree.Index(vorgang)]) >= w.excerpt.own().from
}

// logged reports a fault, unless another excerpt does.
func (w *worker) logged(f finding.Fault) *finding.Finding {
	if f.At.Lacking != 0 && f.At.Within == nest.Root && w.matcher.Rowless() {
		w.headerMayBeInside = true
	}
	// That a role has decided a condition is said at the partner, whichever Vorgang has needed it.
	if !w.answersFor(f.At.Anchor()) && f.Code != codes.RoleByDirection {
		return nil
	}
	return w.log.Report(f)
}
