package evaluate

import (
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
)

// This file owns the index of a path whose filters speak of the place at hand, as in SEQ[DE1050 = this(DE1050)].
// Without one, each of n groups would try n candidates.
//
// An index decides nothing: it only spares a search the candidates of its first step that cannot count. It finds
// them by trying each candidate beforehand, with all that depends on the place taken for unknown. What fails even so
// is dropped. The others are tried once more for each equation, as if its sides had no value in common. What fails
// then counts only where they have one, and is filed under its own values. So an equation may stand in any step, in
// nested brackets, or under "not" and "or".

// file has the candidates of an index by their side of an equation: a comparison by = or != between a term of the
// candidate and one of the place at hand.
type file struct {
	*Expr
	own, sought *Expr
	byValue     map[nest.Key][]int32
	always      []int32 // they may count whatever is sought
}

// sieve is the state of the making of an index.
type sieve struct {
	outer  uint64 // the foci that are set before the search
	depth  int    // of its range, if that is an open group
	traced bool   // the index is for traces, which also tell of candidates that come to nothing
	files  []*file
	file   *file      // the one being filled, if any
	keys   []nest.Key // the candidate's values for it
}

// searchIndex is Env.start for a large range, and reports whether the search is over.
func (e *Env) searchIndex(p *path, first bool) bool {
	var few [4][]int32
	return e.tryEach(e.candidates(e.indexOf(p), few[:0]), p.steps, first, e.skimmed == p.id)
}

// tryEach is Env.scan for lists of candidates. With skim, it serves only the trace, and ends when that is full.
func (e *Env) tryEach(lists [][]int32, steps []step, first, skim bool) bool {
	searched := Absent
	for node := nextOf(lists); node != Absent; node = nextOf(lists) {
		if e.Steps++; skim && e.traced() == mostTraced || e.takes(&steps[0], node) && e.descend(node, steps[1:], first, &searched) {
			return true
		}
	}
	return false
}

// candidates returns lists that together have all that may count here, by the equation that leaves the fewest.
func (e *Env) candidates(index *memo, lists [][]int32) [][]int32 {
	trace, unsure, top := e.Trace, e.unsure, len(e.values)
	e.Trace = nil
	lists, fewest := append(lists, index.nodes), len(index.nodes)
	for _, f := range index.files {
		sought := e.terms(f.sought)
		// With no value to seek, the comparison is false or lenient, whatever the candidate has.
		usable, n := len(sought) < many && (len(sought) > 0 || f.sign == equal && !f.lenient), len(f.always)
		for i := 0; usable && i < len(sought); i++ {
			usable, n = sought[i].kind != unreadable, n+len(f.byValue[e.key(&sought[i])])
		}
		if usable && n < fewest {
			lists, fewest = append(lists[:0], f.always), n
			for i := range sought {
				lists = append(lists, f.byValue[e.key(&sought[i])])
			}
		}
	}
	e.Trace, e.unsure, e.values = trace, unsure, e.values[:top]
	return lists
}

// nextOf takes the first node off some ascending lists. It returns Absent if all are empty.
func nextOf(lists [][]int32) int32 {
	first := Absent
	for _, list := range lists {
		if len(list) > 0 && (first == Absent || list[0] < first) {
			first = list[0]
		}
	}
	for i, list := range lists {
		if len(list) > 0 && list[0] == first {
			lists[i] = list[1:]
		}
	}
	return first
}

// allCandidates returns what the first step of a path selects without its filter, in the order of the message.
func (e *Env) allCandidates(p *path) []int32 {
	return e.unfiltered(p, func(plain []step) { e.start(p, plain, false) })
}

// unfiltered returns what a search finds with the first step of a path, less its filter.
func (e *Env) unfiltered(p *path, search func(plain []step)) []int32 {
	trace, top, plain := e.Trace, len(e.nodes), p.steps[0]
	e.Trace, plain.filter = nil, nil
	search([]step{plain})
	nodes := append([]int32(nil), e.nodes[top:]...)
	e.Trace, e.nodes = trace, e.nodes[:top]
	return nodes
}

// indexOf returns the index of a path for its range at hand.
func (e *Env) indexOf(p *path) *memo {
	trace, unsure, kind := e.Trace, e.unsure, int32(ofIndex)
	if trace != nil {
		kind = ofTracedIndex
	}
	from, depth := e.rangeOf(p), e.Depth
	for depth > 0 && e.Open[depth] != from {
		depth--
	}
	index, filled := e.keep(kind, p.id, int32(len(p.steps)), from, int32(depth))
	if filled {
		return index
	}
	all, s := e.allCandidates(p), &sieve{outer: p.filters.foci, depth: depth, traced: trace != nil}
	e.Trace, e.sieve = nil, s
	for _, node := range all {
		if e.mayCount(p, node) {
			index.nodes = append(index.nodes, node)
		}
	}
	index.files = s.files
	for _, s.file = range index.files {
		for _, node := range index.nodes {
			s.keys = s.keys[:0]
			s.add(node, e.mayCount(p, node))
		}
	}
	e.Trace, e.sieve, e.unsure = trace, nil, unsure
	return index
}

func (s *sieve) add(node int32, always bool) {
	if always {
		s.file.always = append(s.file.always, node)
		return
	}
	for _, key := range s.keys {
		if list := s.file.byValue[key]; len(list) == 0 || list[len(list)-1] != node {
			s.file.byValue[key] = append(list, node)
		}
	}
}

// mayCount reports whether a candidate of the first step may add to a result, make it unsure, or show in a trace.
func (e *Env) mayCount(p *path, node int32) bool {
	e.unsure = false
	if !e.takes(&p.steps[0], node) && !e.unsure {
		return false
	}
	for i := range len(p.steps) - 1 {
		// A filter that holds leaves a trace, and one that stays unknown a doubt, even if the next step finds nothing.
		if filter := p.steps[i].filter; filter != nil && (e.sieve.traced || filter.outside && e.unsure) {
			return true
		}
	}
	top, searched := len(e.nodes), Absent
	e.unsure = false
	found := e.descend(node, p.steps[1:], true, &searched)
	e.nodes = e.nodes[:top]
	return found || e.unsure
}

// guess is Env.Truth while an index is made: true or false only if the statement is so from any place.
func (e *Env) guess(x *Expr) (truth expr.Truth) {
	s := e.sieve
	e.sieve, truth = nil, expr.Unknown
	switch {
	case !x.varies(s.outer, s.depth) && (!s.traced || !x.outside):
		truth = e.Truth(x)
	case x.op == formula.Compare && !x.outside:
		truth = e.guessComparison(x, s)
	case x.op == formula.Not || x.op == formula.And || x.op == formula.Or || x.op == formula.Xor || x.op == formula.If,
		x.op == formula.Present && x.args[0].path.followsFocus() && (s.outer|1)&(1<<x.args[0].path.focus) == 0:
		e.sieve = s
		truth = e.decide(x)
	}
	e.sieve = s
	return truth
}

// guessComparison notes an equation that is new. For the one being filed it notes the candidate's values, and takes
// it that none of them is sought.
func (e *Env) guessComparison(x *Expr, s *sieve) expr.Truth {
	if s.file == nil {
		s.note(x)
	}
	if s.file == nil || s.file.Expr != x {
		return expr.Unknown
	}
	top, unsure := len(e.values), e.unsure
	values := e.terms(s.file.own)
	for i := range values {
		s.keys = append(s.keys, e.key(&values[i]))
	}
	if e.values, e.unsure = e.values[:top], unsure; len(values) == 0 {
		return expr.Of(x.lenient)
	}
	return expr.Of(x.sign != equal)
}

func (s *sieve) note(x *Expr) {
	for _, f := range s.files {
		if f.Expr == x {
			return
		}
	}
	for i, own := range x.args {
		sought := x.args[1-i]
		if (x.sign == equal || x.sign == less|greater) && !own.varies(s.outer, s.depth) && sought.foci&^s.outer == 0 && own.Source.Type() == formula.Plain {
			s.files = append(s.files, &file{Expr: x, own: own, sought: sought, byValue: map[nest.Key][]int32{}})
		}
	}
}
