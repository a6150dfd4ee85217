package steer

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/message"
)

// Aim is what mending must leave alone.
type Aim struct {
	Row  *book.Node
	Goal Goal // stays met at some place of the row
	// Intended, if set, tells the faults that are the purpose of the draft.
	Intended func(d *Draft, f example.Fault) bool
}

// Mended is a draft that the check has judged.
type Mended struct {
	*Draft
	Intended, Others []example.Fault

	depth   int
	changes []func() []*Draft // those not tried yet, for the faults before next
	next    int
}

// The bounds of mending.
const (
	settleRounds = 8
	editsToMend  = 200 // for one fault
	mostSegments = 150
)

// mender is a best-first search for a draft without unintended faults.
type mender struct {
	Aim
	checks int // how many more it may ask for
}

// Mend removes the faults that the check finds in a draft, as far as that takes no more than so many checks.
// The draft must meet the aim's goal, and is used up.
func (d *Draft) Mend(aim Aim, checks int) *Mended {
	m := &mender{aim, checks}
	best := m.settle(d)
	queue, seen := []*Mended{best}, map[string]bool{string(best.Bytes()): true}
	for len(best.Others) > 0 && len(queue) > 0 && m.checks > 0 {
		from := slices.MinFunc(queue, func(a, b *Mended) int {
			return cmp.Or(2*len(a.Others)+a.depth-2*len(b.Others)-b.depth, a.depth-b.depth)
		})
		change := m.nextChange(from)
		if change == nil {
			queue = slices.DeleteFunc(queue, func(other *Mended) bool { return other == from })
			continue
		}
		for _, changed := range change() {
			text := string(changed.Bytes())
			if seen[text] || len(best.Others) == 0 {
				continue
			}
			state := m.settle(changed)
			settled := string(state.Bytes())
			if state.depth = from.depth + 1; !seen[settled] {
				queue = append(queue, state)
			}
			if seen[text], seen[settled] = true, true; len(state.Others) < len(best.Others) {
				best = state
			}
		}
	}
	return best
}

func (m *mender) judge(d *Draft) *Mended {
	m.checks--
	state := &Mended{Draft: d}
	for _, f := range d.Judge(d.Root, d.Facts) {
		if m.Intended != nil && m.Intended(d, f) {
			state.Intended = append(state.Intended, f)
		} else {
			state.Others = append(state.Others, f)
		}
	}
	return state
}

// settle applies a remedy to each fault, once for each place, for as long as that changes something.
func (m *mender) settle(d *Draft) *Mended {
	type spot struct {
		in  *message.Node
		row *book.Node
	}
	state, touched := m.judge(d), map[spot]bool{}
	for round, changed := 0, true; changed && round < settleRounds && size(d.Root) < mostSegments; round++ {
		changed = false
		for _, f := range state.Others {
			if at := (spot{f.In, f.Row}); !touched[at] && d.has(f.In) {
				touched[at] = true
				changed = m.remedy(d, f) || changed
			}
		}
		if changed {
			state = m.judge(d)
		}
	}
	return state
}

// remedy applies the first remedy for a fault that leaves the goal met, or else the very first.
func (m *mender) remedy(d *Draft, f example.Fault) bool {
	remedies := d.remedies(f)
	met := func() bool {
		_, ok := d.Find(m.Row, m.Goal)
		return ok
	}
	return slices.ContainsFunc(remedies, func(r remedy) bool { return r(&search{Draft: d, edits: editsToMend, sparing: true}, met) }) ||
		len(remedies) > 0 && m.apply(d, remedies[0], func() bool { return true })
}

func size(n *message.Node) (segments int) {
	for range n.Segments() {
		segments++
	}
	return segments
}

// remedy is a change against a fault.
type remedy func(s *search, then next) bool

// apply tries a remedy. Where that loses the goal, it steers back to it.
func (m *mender) apply(d *Draft, r remedy, then next) bool {
	s := &search{Draft: d, edits: editsToMend}
	p, ok := d.Find(m.Row, m.Goal)
	return ok && r(s, func() bool { return s.pursueAt(p, m.Goal, then) })
}

// nextChange returns the next thing to try with a state: its faults' remedies, and then the generator's guesses.
func (m *mender) nextChange(state *Mended) func() []*Draft {
	for faults := len(state.Others); len(state.changes) == 0; state.next++ {
		switch {
		case state.next < faults:
			state.changes = m.steered(state.Draft, state.Others[state.next])
		case state.next < 2*faults:
			state.changes = m.guessed(state.Draft, state.Others[state.next-faults])
		default:
			return nil
		}
	}
	change := state.changes[0]
	state.changes = state.changes[1:]
	return change
}

func (m *mender) steered(d *Draft, f example.Fault) (changes []func() []*Draft) {
	for _, r := range slices.Concat(d.remedies(f), d.replacements(f), d.retreats(f)) {
		changes = append(changes, func() (drafts []*Draft) {
			m.apply(d, func(s *search, then next) bool {
				return r(s, func() bool {
					if then(); len(drafts) >= mostSolutions {
						s.edits = 0
					}
					return false
				})
			}, func() bool {
				if len(drafts) < mostSolutions {
					drafts = append(drafts, d.Clone())
				}
				return false
			})
			return drafts
		})
	}
	return changes
}

func (m *mender) guessed(d *Draft, f example.Fault) (changes []func() []*Draft) {
	for _, guess := range f.Guesses() {
		changes = append(changes, func() []*Draft {
			changed := d.with(guess())
			if _, ok := changed.Find(m.Row, m.Goal); !ok {
				return nil
			}
			return []*Draft{changed}
		})
	}
	return changes
}

// PlaceOf returns where a fault's row was applied. It is false if the row is none of the table's.
func (d *Draft) PlaceOf(f example.Fault) (Place, bool) {
	switch {
	case f.Row == nil || f.Node == nil || f.Node.Book != d.Table().Book || f.Node.Segment() != f.Row.Segment():
		return Place{}, false
	case f.Row.Kind == book.ElementNode:
		return Place{f.Node, whole(f.In).Parent(), f.In}, true
	case !f.Absent && f.At != nil && f.At.Row() == f.Row.Segment():
		return Place{f.Node, f.In, f.At}, true
	}
	if have := instances(f.In, f.Row); have != nil {
		return Place{f.Node, f.In, opener(have[0])}, true
	}
	return Place{f.Node, f.In, nil}, true
}

// remedies lists the changes that make a fault's row right by our own reading, the most obvious first.
func (d *Draft) remedies(f example.Fault) []remedy {
	if r := generalRemedy(f); r != nil {
		return []remedy{r}
	}
	p, ok := d.PlaceOf(f)
	if !ok {
		return nil
	}
	status := d.Status(p.Row)
	towards := func(g Goal) remedy { return func(s *search, then next) bool { return s.pursueAt(p, g, then) } }
	add := func(s *search, then next) bool {
		return s.addLike(p, func(added *message.Node) bool { return s.keep(func() bool { return s.has(added) }, then) })
	}
	remove := func(s *search, then next) bool { return p.Segment != nil && s.remove(p.Segment, then) }
	isValue := p.Row.Kind >= book.ElementNode
	switch {
	case len(f.Conditions) > 0 && d.Condition(f.Conditions[0]).Kind == book.Hint:
		return []remedy{towards(Is{d.Condition(f.Conditions[0]), true})}
	case f.Is(check.KindMissing) && isValue:
		return []remedy{towards(There(true)), towards(Not(status.Demands))}
	case f.Is(check.KindMissing), f.Is(check.KindPackage) && f.Absent:
		return []remedy{add, towards(Not(d.demands(p.Row)))}
	case f.Is(check.KindSurplus) && isValue:
		return []remedy{towards(There(false)), towards(status.Holds)}
	case f.Is(check.KindSurplus):
		return []remedy{remove, towards(status.Holds)}
	case f.Is(check.KindRepetition):
		return append(d.recounts(f, p, towards), remove, add)
	case p.Row.Kind == book.CodeNode:
		return []remedy{towards(d.allowedCode(p.Row)), towards(status.Holds), remove}
	case status.Holds.Met(d, p):
		return nil
	}
	return []remedy{func(s *search, then next) bool { return s.rewrite(p, then) }, towards(status.Holds)}
}

// rewrite gives a wrong value one of the generator's that holds. That is quicker than steering each condition in turn.
func (s *search) rewrite(p Place, then next) bool {
	own := s.ownSlot(p.Row, p.Segment)
	holds := func() bool { return s.Status(p.Row).Holds.Met(s.Draft, p) && then() }
	return own != nil && s.setAny(own[0], s.plausible(own[0]), holds)
}

// demands is the goal that a row is demanded by its own status; for a group, also by that of its first segment.
func (d *Draft) demands(row *book.Node) Goal {
	if row.Kind > book.SegmentNode || WholeRow(row).Cell == nil {
		return d.Status(row).Demands
	}
	return All{d.Status(WholeRow(row)).Demands, d.Status(row).Demands}
}

func (d *Draft) recounts(f example.Fault, p Place, towards func(Goal) remedy) (remedies []remedy) {
	for _, number := range f.Conditions {
		if c := d.Condition(number); c.Repeats() {
			// Either the instances follow the things, or the things the instances.
			complete := func(s *search, then next) bool {
				v, times := s.viewAt(p).inForce(c.Root)
				return times != nil && s.complete(v, times, then)
			}
			remedies = append(remedies, complete, towards(Counted{Repetition: c.Root}),
				towards(Counted{Repetition: c.Root, Things: len(instances(p.In, WholeRow(p.Row)))}))
		}
	}
	return remedies
}

// otherCode wants another code of the same element, where that is allowed as things stand.
type otherCode struct{ code *book.Node }

func (d *Draft) allowedCode(instead *book.Node) Goal {
	codes := Any{}
	for _, code := range instead.Parent.Children {
		if code != instead {
			codes = append(codes, otherCode{code})
		}
	}
	return codes
}

// Met implements Goal.
func (g otherCode) Met(d *Draft, p Place) bool {
	p.Row = g.code
	return d.there(p) && !Not(d.Status(g.code).Holds).Met(d, p)
}

func (g otherCode) pursue(s *search, p Place, then next) bool {
	return There(true).pursue(s, Place{g.code, p.In, p.Segment}, then)
}

// retreats lists ways around a fault: doing without a group that holds it, and without the reason for that group.
func (d *Draft) retreats(f example.Fault) (remedies []remedy) {
	for n := f.In; n != nil && n.Parent() != nil; n = n.Parent() {
		if whole(n) != n {
			continue
		}
		p := Place{n.Row(), n.Parent(), nil}
		remedies = append(remedies, func(s *search, then next) bool {
			return s.remove(opener(n), func() bool { return !s.stands(p) && then() || s.pursueAt(p, Not(d.demands(p.Row)), then) })
		})
	}
	return remedies
}
