package evaluate

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/nest"
)

// This file owns "per each … by …": which things a repetition counts, and which instance of its row serves which.
// The things are listed and sorted once in their scope, and each instance is looked up there.

// each is what a repetition "per each" needs beside its things, which are the Expr's first argument.
type each struct {
	own    []*Expr // the references of an instance, read at the Expr's focus
	theirs []*Expr // what they must equal, read at focus; nil if the things are plain values
	focus  int
	needs      // of the list of things
	memo   int // of that list, or -1
	// unfiltered is set if the repetition narrows another. It counts what the filters would pass over, too.
	unfiltered *Expr
}

func (b *Binder) bindTimes(x *Expr, s site) {
	args := x.Source.Args
	if len(args) == 0 {
		return
	}
	s.wide = true
	counted := b.bind(args[0], s)
	x.args, x.each = []*Expr{counted}, &each{needs: counted.needs, memo: -1}
	if equations := x.Source.Equations(); equations != nil {
		thing := b.enter(s, counted.lastTag())
		instance := b.enter(thing, s.tag)
		x.each.focus, x.focus = thing.focus, instance.focus
		for _, n := range equations {
			theirs := b.bind(n.Args[1], instance)
			x.each.own, x.each.theirs = append(x.each.own, b.bind(n.Args[0], instance)), append(x.each.theirs, theirs)
			x.each.add(theirs.needs)
		}
		x.each.foci &^= 1 << thing.focus
	} else if len(args) > 1 {
		instance := b.enter(s, s.tag)
		x.focus, x.each.own = instance.focus, []*Expr{b.bind(args[1], instance)}
	}
	if x.args = append(x.args, x.each.own...); x.each.foci == 0 {
		x.each.memo = b.memos
		b.memos++
	}
}

// CountsEach reports whether the formula is a repetition "per each", in any of its branches.
func (x *Expr) CountsEach() bool {
	return x.each != nil || x.op == formula.If && slices.ContainsFunc(x.args[1:], (*Expr).CountsEach)
}

// BindNarrowing binds a condition that has the number of a prerequisite. If it is a repetition with "by", it
// is also a prerequisite of each instance of its row: false where that refers to a thing which it passes over.
func (b *Binder) BindNarrowing(n *formula.Node, row *book.Node) *Expr {
	x := b.Bind(n, row)
	if n.Op == formula.Times && x.each != nil && x.each.own != nil {
		whole, counted := *n, *n.Args[0]
		counted.Path = slices.Clone(counted.Path)
		for i := range counted.Path {
			counted.Path[i].Filter = nil
		}
		whole.Args = []*formula.Node{&counted, n.Args[1]}
		x.each.unfiltered = b.Bind(&whole, row)
	}
	return x
}

// name is what a reference says: its first value, and all further ones in one key, which is 0 if one is absent.
type name struct{ first, rest nest.Key }

// thing is one for which a row is due.
type thing struct {
	name
	values [2]value // the first two, for a finding
	weight int      // how many things have this name
}

type things struct {
	named  []thing // by name
	total  int     // with those that have no name
	unsure bool
}

func (t thing) compare(n name) int {
	return cmp.Or(cmp.Compare(t.first, n.first), cmp.Compare(t.rest, n.rest))
}

// things lists what a repetition counts at the place at hand.
func (e *Env) things(x *Expr) *things {
	if x.each.memo < 0 || e.OnlyBinding && x.each.outside || e.Trace != nil && !e.large(e.openAt(x.each.depth)) {
		return e.list(x, new(things))
	}
	m, filled := e.recall(x.each.memo, x.each.depth)
	if trace := e.Trace; !filled {
		e.Trace = nil
		e.list(x, &m.things)
		e.Trace = trace
	}
	if e.Trace != nil {
		e.retrace(m, func() { e.list(x, new(things)) })
	}
	return &m.things
}

func (e *Env) list(x *Expr, t *things) *things {
	values, nodes, unsure := len(e.values), len(e.nodes), e.unsure
	e.unsure = false
	counted := x.args[0]
	segments := counted.op == formula.Segments
	if x.each.theirs == nil && !segments {
		for _, v := range e.terms(counted) {
			t.named = append(t.named, thing{name: name{first: e.key(&v)}, values: [2]value{v}, weight: 1})
		}
	} else {
		for _, node := range e.search(counted.path, false) {
			if one, ok := e.thingAt(x.each, node); ok {
				t.named = append(t.named, one)
			} else if segments {
				t.total++
			}
		}
	}
	t.unsure, e.values, e.nodes, e.unsure = e.unsure, e.values[:values], e.nodes[:nodes], unsure
	t.file(segments)
	return t
}

func (e *Env) thingAt(x *each, node int32) (thing, bool) {
	if x.theirs == nil {
		return thing{}, false
	}
	e.foci[x.focus] = node
	first := e.terms(x.theirs[0])
	if len(first) == 0 {
		return thing{}, false
	}
	rest, second := e.rest(x.theirs)
	return thing{name{e.key(&first[0]), rest}, [2]value{first[0], second}, 1}, true
}

// rest reads all terms of a reference but the first. It returns their key, and the value of the second.
func (e *Env) rest(terms []*Expr) (key nest.Key, second value) {
	const scatter = 0x9E3779B97F4A7C15
	for _, term := range slices.Backward(terms[1:]) {
		values := e.terms(term)
		if len(values) == 0 {
			return 0, value{}
		}
		key, second = key*scatter+e.key(&values[0]), values[0]
	}
	return key, second
}

// file sorts the things and joins those of one name. Segments count each; a value counts once.
func (t *things) file(segments bool) {
	slices.SortFunc(t.named, func(a, b thing) int {
		return cmp.Or(a.compare(b.name), cmp.Compare(a.values[0].node, b.values[0].node))
	})
	kept := t.named[:0]
	for _, one := range t.named {
		if last := len(kept) - 1; last < 0 || kept[last].name != one.name {
			kept = append(kept, one)
		} else if segments {
			kept[last].weight++
		} else {
			continue
		}
		t.total++
	}
	t.named = kept
}

// hit is how well a reference fits a thing.
type hit uint8

const (
	missed hit = iota
	partly     // the first values agree, and one side lacks the rest, which has its own finding
	exactly
)

func (t *things) find(n name) (int, hit) {
	if i, found := slices.BinarySearchFunc(t.named, n, thing.compare); found {
		return i, exactly
	}
	i, found := slices.BinarySearchFunc(t.named, name{first: n.first}, thing.compare)
	if found || n.rest == 0 && i < len(t.named) && t.named[i].first == n.first {
		return i, partly
	}
	return 0, missed
}

// references reads those of an instance: its first values, each of which goes with the same rest.
func (e *Env) references(x *Expr, instance int32) (first []value, rest nest.Key, second value) {
	e.foci[x.focus] = instance
	first = e.terms(x.each.own[0])
	rest, second = e.rest(x.each.own)
	return first, rest, second
}

// due is the truth of a repetition "per each": whether there is anything to repeat its row for.
func (e *Env) due(x *Expr) bool {
	t := e.things(x)
	e.unsure = e.unsure || t.unsure
	if x.each.unfiltered == nil || e.Segment == Absent || t.total == 0 {
		return t.total > 0
	}
	// A reference to nothing at all is a fault of that reference, and no reason to call its group surplus.
	return e.refers(x, e.Segment) || !e.refers(x.each.unfiltered, e.Segment)
}

// refers reports whether an instance names one of the things of a repetition.
func (e *Env) refers(x *Expr, instance int32) bool {
	t, top := e.things(x), len(e.values)
	first, rest, _ := e.references(x, instance)
	found := slices.ContainsFunc(first, func(v value) bool {
		_, hit := t.find(name{e.key(&v), rest})
		return hit != missed
	})
	e.values = e.values[:top]
	return found
}
