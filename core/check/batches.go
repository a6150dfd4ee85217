package check

import (
	"cmp"
	"slices"
	"sync/atomic"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/parallel"
)

// A message of many Vorgänge is checked in batches. They share nothing, so they run on all cores, need no tree of
// the whole message, and an edit costs only its own. Where a batch ends depends on the message alone.

// usualBatch is about how many Vorgänge a batch has. Each batch also goes through the header, which is then negligible.
const usualBatch = 128

// mostContext is the most segments that each batch may have to go through before its own.
const mostContext = 400

// series is a long message, cut before its Vorgänge.
type series struct {
	*edifact.Message
	openers []int // the indexes of the Vorgänge's first segments, and then that of the end of the last
	heads   []int // which of them are heads of lists
}

// seriesOf finds the Vorgänge of a message by their tag, without nesting it.
func seriesOf(m *edifact.Message) series {
	s, g := series{Message: m}, nest.GrammarFor(m)
	if g == nil || g.Opener == 0 {
		return s
	}
	for i := range m.Segments {
		if m.Segments[i].Tag != g.Opener {
			continue
		}
		if g.Opener == nest.IDE && nest.MeantKey(m.Value(i, 0, 0)) == nest.KeyOf("Z01") {
			s.heads = append(s.heads, len(s.openers))
		}
		s.openers = append(s.openers, i)
	}
	if s.openers = append(s.openers, len(m.Segments)); !m.Cut {
		s.openers[len(s.openers)-1]-- // UNT
	}
	return s
}

func (s *series) vorgaenge() int { return len(s.openers) - 1 }

// between returns the segments of the Vorgänge from one up to another.
func (s *series) between(first, end int) stretch { return stretch{s.openers[first], s.openers[end]} }

func (s *series) header() []stretch { return []stretch{{0, s.Head}, {s.Head, s.openers[0]}} }

// longestContext counts the segments of the header, and of the longest head of a list.
func (s *series) longestContext() (longest int) {
	for _, head := range s.heads {
		longest = max(longest, s.openers[head+1]-s.openers[head])
	}
	return s.openers[0] + longest
}

// headBefore returns the last head of a list that comes before a Vorgang, or -1.
func (s *series) headBefore(vorgang int) int {
	if i, _ := slices.BinarySearch(s.heads, vorgang); i > 0 {
		return s.heads[i-1]
	}
	return -1
}

// batches cuts the Vorgänge into batches of about a size. Their numbers say where, and not their count, so that a
// Vorgang that is added or deleted does not move all later cuts.
func (s *series) batches(size int) (all []excerpt) {
	least, most := max(size/2, 1), 4*size
	for first := 0; first < s.vorgaenge(); {
		end, limit := first+least, min(first+most, s.vorgaenge())
		if first == 0 { // a short one, so that little is lost where the Vorgänge turn out to be tied
			limit = max(size/32, 2)
		}
		for end < limit && s.lot(end)%uint32(least) != 0 {
			end++
		}
		end = min(end, limit)
		x := excerpt{batch, s.header()}
		if head := s.headBefore(first); head >= 0 {
			x.stretches = append(x.stretches, s.between(head, head+1))
		}
		x.stretches = append(x.stretches, s.between(first, end))
		all, first = append(all, x), end
	}
	return all
}

// lot is a number that is as good as drawn, but fixed by a Vorgang's first segment.
func (s *series) lot(vorgang int) uint32 {
	const scatter = 0x9E3779B97F4A7C15
	opener := s.Segments[s.openers[vorgang]]
	return uint32(nest.KeyOf(s.Data[opener.Start:opener.End]) * scatter >> 32)
}

// frame returns the header and the end, with the Vorgänge in which some segments lie.
func (s *series) frame(numbers []int) excerpt {
	chosen := []int{s.vorgaenge() - 1} // what is missing at the end comes after the last
	for _, number := range numbers {
		after, _ := slices.BinarySearch(s.openers, indexOf(s.Message, number)+1)
		if chosen = append(chosen, after-1); s.headBefore(after-1) >= 0 {
			chosen = append(chosen, s.headBefore(after-1))
		}
	}
	slices.Sort(chosen)
	x := excerpt{frame, s.header()}
	for _, vorgang := range slices.Compact(chosen) {
		x.stretches = append(x.stretches, s.between(vorgang, vorgang+1))
	}
	x.stretches[len(x.stretches)-1].to = len(s.Segments)
	return x
}

// checkInBatches returns the frame and the batches of a message. It returns nothing if the message is short, or if
// its Vorgänge turn out to be tied to each other.
func (w *worker) checkInBatches(m *edifact.Message) ([]*piece, error) {
	if !hasBatches || len(m.Segments) < 2*w.batch {
		return nil, nil
	}
	s := seriesOf(m)
	if s.vorgaenge() < 2*w.batch || s.longestContext() > mostContext {
		return nil, nil
	}
	pieces, err := w.checkSeries(&s)
	for _, p := range pieces {
		w.list.Adopt(&p.found)
	}
	return pieces, err
}

func (w *worker) checkSeries(s *series) ([]*piece, error) {
	batches, err := w.checkBatches(s.Message, s.batches(w.batch))
	if batches == nil {
		return nil, err
	}
	firsts, ok := countSorts(batches)
	if !ok {
		return nil, nil
	}
	helper := w.helpers[0]
	helper.list = w.list.Fork()
	front, err := helper.check(s.Message, s.frame(firsts))
	if pieces := append([]*piece{front}, batches...); err == nil && agree(pieces) {
		return pieces, nil
	}
	return nil, err
}

// checkBatches gives up, and returns nothing, as soon as one batch is tied to the rest.
func (w *worker) checkBatches(m *edifact.Message, batches []excerpt) ([]*piece, error) {
	for len(w.helpers) < min(w.cores, len(batches)) {
		w.helpers = append(w.helpers, newWorker(w.job))
	}
	pieces, errs := make([]*piece, len(batches)), make([]error, len(w.helpers))
	var taken atomic.Int32
	var over atomic.Bool
	parallel.Do(w.helpers, func(h int, helper *worker) {
		helper.list = w.list.Fork()
		for i := int(taken.Add(1)) - 1; i < len(batches) && !over.Load(); i = int(taken.Add(1)) - 1 {
			if pieces[i], errs[h] = helper.recallOrCheck(m, batches[i]); errs[h] != nil || pieces[i].ties.tied {
				over.Store(true)
			}
			w.progress(m.Segments[batches[i].own().from].Start)
		}
	})
	if over.Load() {
		return nil, cmp.Or(errs...)
	}
	return pieces, nil
}
