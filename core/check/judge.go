package check

import (
	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
)

// state is what a run remembers about one plan.
type state struct {
	era       uint32
	outcomes  []remembered // by rule and case
	doubts    []counter    // by rule
	codes     []codeState
	faulted   []mark // by variant: the group instance in which a package of it was exceeded
	section   mark   // the message, if it has lost its UNS and with it the place of all that follows
	standings []standing
	counted   map[wideKey]bool
}

// remembered is a rule's last outcome. A rule mostly sees the same truths again.
type remembered struct {
	truths  uint64 // two bits a leaf, behind a 1
	outcome compile.Outcome
}

// standing is how far a condition could be decided.
type standing uint8

const (
	unmet standing = iota
	decided
	asked
	unread
)

const cases = int(compile.Coded) + 1

func (r *run) stateOf(p *compile.Plan) *state {
	if r.states[p] == nil {
		r.states[p] = &state{
			outcomes: make([]remembered, p.Rules*cases), doubts: make([]counter, p.Rules), codes: make([]codeState, p.Codes),
			faulted: make([]mark, p.Variants), standings: make([]standing, len(p.Conditions)), counted: map[wideKey]bool{},
		}
	}
	return r.states[p]
}

// forget drops all counts and all values of formulas.
func (r *run) forget() {
	r.era++
	clear(r.counted)
	r.env.Forget(r.plan.Memos)
}

// judge applies a rule at the place at hand. It leaves the values of its leaves in r.truths.
func (r *run) judge(rule *compile.Rule, c compile.Case) compile.Outcome {
	if c == compile.Present && !rule.Guarded && !rule.Repeats {
		return compile.Fine
	}
	const mostLeaves = 31
	truths, last := r.evaluate(rule, c), &r.outcomes[rule.ID*cases+int(c)]
	if last.truths != truths || len(rule.Leaves) > mostLeaves {
		outcome := r.truths.Judge(c)
		if r.trial != nil {
			return outcome
		}
		*last = remembered{truths, outcome}
		r.noteStandings(rule, c)
	}
	return last.outcome
}

// evaluate fills r.truths, and returns them in one word. Constraints are true where there is no value.
func (r *run) evaluate(rule *compile.Rule, c compile.Case) uint64 {
	if cap(r.truths.Of) < len(rule.Leaves) {
		r.truths.Of = make([]expr.Truth, len(rule.Leaves))
	}
	of, word := r.truths.Of[:len(rule.Leaves)], uint64(1)
	r.truths.Rule, r.truths.Of = rule, of
	for i := range of {
		leaf, truth := &rule.Leaves[i], expr.True
		switch {
		case !leaf.Guards && c < compile.Valued:
		case leaf.Bound != nil:
			truth = r.env.Truth(leaf.Bound)
		case leaf.Kind == book.Unread:
			truth = expr.Unknown
		}
		if truth == expr.Unknown && len(r.Assume) > 0 {
			truth = r.assumed(leaf)
		}
		of[i], word = truth, word<<2|uint64(truth)
	}
	return word
}

func (r *run) assumed(leaf *compile.Leaf) expr.Truth {
	for _, key := range [...]string{leaf.Key, leaf.Number} {
		if value, ok := r.Assume[key]; ok {
			return expr.Of(value)
		}
	}
	return expr.Unknown
}

func (r *run) noteStandings(rule *compile.Rule, c compile.Case) {
	for i, leaf := range rule.Leaves {
		s := decided
		switch {
		case leaf.Kind == book.Hint || leaf.Kind == book.Package || !leaf.Guards && c < compile.Valued:
			continue
		case r.truths.Of[i] == expr.Unknown && leaf.Kind == book.Unread:
			s = unread
		case r.truths.Of[i] == expr.Unknown:
			s = asked
		}
		r.standings[leaf.ID] = max(r.standings[leaf.ID], s)
	}
}
