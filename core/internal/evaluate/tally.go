package evaluate

import (
	"slices"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/nest"
)

// This file counts, for each thing of a repetition, the instances that refer to it.

// Miscount says that a row occurs too rarely or too often.
type Miscount struct {
	Value, Second string // of the thing for which it does, if not in all
	Count, Limit  int
	Node          int32 // the first instance too many; Absent if there are too few
}

// served counts the instances that refer to one thing.
type served struct {
	count        int
	last, excess int32
}

// Tally is how the instances of a row serve the things of a Bound with By. It holds until the next is made.
type Tally struct {
	env    *Env
	source *formula.Node
	things *things
	faulty func(node int32) bool
	spare  int // the instances that may have been meant for any thing
}

// Tally matches instances with things. A value that is absent, or stands in a segment that is faulty, has a
// finding of its own. It is then taken for whatever is lacking, so that one fault gives one finding; but not if
// the instance serves another of the bounds of its row, which are all.
func (e *Env) Tally(b Bound, all []Bound, instances []int32, faulty func(node int32) bool) Tally {
	t, top := Tally{env: e, source: b.times.Source, things: e.things(b.times), faulty: faulty}, len(e.values)
	e.served = append(e.served[:0], make([]served, len(t.things.named))...)
	e.Steps += len(e.served)
	for _, node := range instances {
		first, rest, second := e.references(b.times, node)
		servesOther := func(other Bound) bool { return other.By && other.times != b.times && e.refers(other.times, node) }
		if len(first) == 0 && !slices.ContainsFunc(all, servesOther) {
			t.spare++
		}
		for _, v := range first {
			switch i, hit := t.things.find(name{e.key(&v), rest}); {
			case hit == exactly:
				t.serve(i, node)
			case hit == partly || faulty(v.node) || faulty(second.node):
				t.spare++
			}
		}
		e.values = e.values[:top]
	}
	return t
}

func (t *Tally) serve(thing int, instance int32) {
	s := &t.env.served[thing]
	if s.last == instance {
		return
	}
	if s.count++; t.source.Max >= 0 && s.count == t.source.Max*t.things.named[thing].weight+1 {
		s.excess = instance
	}
	s.last = instance
}

// TooOften returns the first instance that is one too many for its thing.
func (t Tally) TooOften() (Miscount, bool) {
	found := -1
	for i, s := range t.env.served {
		if s.excess != nest.Root && (found < 0 || s.excess < t.env.served[found].excess) {
			found = i
		}
	}
	if found < 0 {
		return Miscount{}, false
	}
	return t.miscount(found, t.source.Max, t.env.served[found].excess), true
}

// TooRarely returns the first thing that has too few instances.
func (t Tally) TooRarely() (Miscount, bool) {
	named, found, lacking := t.things.named, -1, 0
	for i := range named {
		lack, node := t.source.Min*named[i].weight-t.env.served[i].count, named[i].values[0].node
		if lack <= 0 || t.faulty(node) {
			continue
		}
		if lacking += lack; found < 0 || node < named[found].values[0].node {
			found = i
		}
	}
	if lacking <= t.spare {
		return Miscount{}, false
	}
	return t.miscount(found, t.source.Min, Absent), true
}

func (t Tally) miscount(i, limit int, node int32) Miscount {
	e, one := t.env, &t.things.named[i]
	return Miscount{string(e.text(&one.values[0])), string(e.text(&one.values[1])), e.served[i].count, limit * one.weight, node}
}
