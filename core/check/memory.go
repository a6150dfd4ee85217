package check

import (
	"maps"
	"slices"
	"time"

	"ahbcheck/core/edifact"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/retouch"
)

// Memory lets the check of an edited input skip the messages, and the Vorgänge of a long message, that the last
// check has seen. The report is that of a fresh check. Put the same Memory into [Options] each time.
// It serves one check at a time, on one core. It holds on to the last input, which must not change, and each check
// takes over the Outline of the last one's report.
type Memory struct {
	// An input is checked a second time if that tells more of its partners' roles.
	first, withClues keeper
}

// NewMemory returns an empty memory.
func NewMemory() *Memory { return &Memory{new(memory), new(memory)} }

// keeper is a memory as a job sees it. It is an interface so that a program that never calls NewMemory, such as the
// page's lean engine, is linked without all this.
type keeper interface {
	checkMessages(j *job, input []byte) error
	recallOrCheck(w *worker, m *edifact.Message, x excerpt) (*piece, error)
}

// memory holds one check.
type memory struct {
	terms
	last *tape // nil if there is none to keep

	// Of the check at hand.
	offered  map[uint64][]*piece // by what their excerpts hold
	rows     []Line              // the outline in which those have their lines
	inPlace  bool                // that outline is the one in the making
	recalled int
}

// terms is all that a piece depends on, beside its excerpt.
type terms struct {
	Options
	books *choose.Books
	clues map[string]apply.Clue
}

// stillNow is how long pieces serve if the caller names no time. They have compared dates with the time of their check.
const stillNow = 10 * time.Minute

func (t *terms) holdFor(j *job) bool {
	age := j.Now.Sub(t.Now)
	sameTime := age == 0 || j.untimed && age > 0 && age < stillNow
	sameClue := func(a, b apply.Clue) bool { return a.File == b.File && slices.Equal(a.Roles, b.Roles) }
	return t.books == j.books && sameTime && t.Language == j.Language && t.Edition == j.Edition &&
		t.Outline == j.Outline && t.Repeats == j.Repeats && t.ListAll == j.ListAll &&
		maps.Equal(t.Roles, j.Roles) && maps.Equal(t.Sparten, j.Sparten) && maps.Equal(t.Assume, j.Assume) &&
		maps.EqualFunc(t.clues, j.clues.of, sameClue)
}

// begin hands out the last check, unless that was made on other terms.
func (m *memory) begin(j *job) (last *tape) {
	if m.last == nil || !m.holdFor(j) {
		*m = memory{terms: terms{j.Options, j.books, j.clues.of}}
		m.Roles, m.Sparten, m.Assume = maps.Clone(j.Roles), maps.Clone(j.Sparten), maps.Clone(j.Assume)
	}
	last, m.last, m.recalled, m.offered = m.last, nil, 0, map[uint64][]*piece{}
	if last != nil {
		m.rows = last.outline
	}
	return last
}

// end keeps the check that has just ended, and nothing else.
func (m *memory) end(t *tape) { m.last, m.offered, m.rows, m.inPlace = t, nil, nil, false }

// offer lets pieces be recalled.
func (m *memory) offer(pieces []*piece) {
	for _, p := range pieces {
		if p.stood.starts != nil { // a frame has none, and is always checked again
			slot := m.slot(p.stood.key, p.stood.starts)
			m.offered[slot] = append(m.offered[slot], p)
		}
	}
}

// slot is where a piece is offered. In place it serves only where it stood, as the lines elsewhere may have changed.
func (m *memory) slot(key uint64, starts []start) uint64 {
	if m.inPlace {
		return key + uint64(starts[len(starts)-1].number)
	}
	return key
}

// keyOf is the same for excerpts that hold the same, wherever they stand.
func keyOf(message *edifact.Message, x excerpt) uint64 {
	s, cut := message.Syntax, message.Cut && x.own().to == len(message.Segments)
	form := [...]byte{byte(x.kind), s.Component, s.Element, s.Decimal, s.Release, s.Terminator, byte(expr.Of(s.UTF8)), byte(expr.Of(cut))}
	key := retouch.Sum(0, form[:])
	for _, s := range x.stretches {
		if key = retouch.Mix(key, uint64(s.to-s.from)); s.to > s.from {
			key = retouch.Sum(key, message.Data[message.Segments[s.from].Start:message.Segments[s.to-1].End])
		}
		for _, index := range damagedIn(message, s) {
			key = retouch.Mix(key, uint64(index-s.from))
		}
	}
	return key
}

// take hands out a piece once, or nil.
func (m *memory) take(slot uint64) *piece {
	alike := m.offered[slot]
	if len(alike) == 0 {
		return nil
	}
	m.offered[slot] = alike[1:]
	return alike[0]
}

// standing is where a piece's excerpt stood in the input.
type standing struct {
	key      uint64
	starts   []start // of its stretches
	namesUNB bool    // the number of UNB tells one of its faults from others
}

type start struct{ offset, number int }

func startsOf(m *edifact.Message, x excerpt) []start {
	starts := make([]start, len(x.stretches))
	for i, s := range x.stretches {
		if s.to > s.from {
			starts[i] = start{int(m.Segments[s.from].Start), m.Number(s.from)}
		}
	}
	return starts
}

func (m *memory) recallOrCheck(w *worker, message *edifact.Message, x excerpt) (p *piece, err error) {
	key, starts := keyOf(message, x), startsOf(message, x)
	if p = m.take(m.slot(key, starts)); p != nil && w.serves(p, starts) {
		w.list.Adopt(&p.found)
		if w.Outline {
			copyRows(w.lines(message, x.own()), m.rows[p.stood.starts[len(starts)-1].number-1:])
		}
		p.move(starts)
		m.recalled++
	} else if p, err = w.check(message, x); err != nil {
		return nil, err
	}
	p.stood.key, p.stood.starts = key, starts
	return p, nil
}

// serves reports whether a piece can stand for an excerpt that now starts elsewhere. Findings cite segments by
// their numbers, so those that are listed must be worded again if the numbers have changed.
func (w *worker) serves(p *piece, starts []start) bool {
	const unb = 0
	if p.stood.namesUNB && p.stood.starts[unb].number != starts[unb].number {
		return false
	}
	renumbered := !slices.EqualFunc(p.stood.starts, starts, func(a, b start) bool { return a.number == b.number })
	return w.list.Suffices(&p.found, renumbered)
}

// move gives a piece the places of an excerpt that has these starts.
func (p *piece) move(starts []start) {
	before, own := p.stood.starts, len(starts)-1
	p.found.Move(func(offset int) int {
		i := own
		for i > 0 && before[i].offset > offset {
			i--
		}
		return offset + starts[i].offset - before[i].offset
	})
	segments := starts[own].number - before[own].number
	for i := 0; i < len(p.units) && segments != 0; i++ {
		p.units[i].First, p.units[i].Last = p.units[i].First+segments, p.units[i].Last+segments
	}
	p.summary.Move(starts[0].number, segments, starts[own].offset-before[own].offset)
}
