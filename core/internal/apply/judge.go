package apply

import (
	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
)

// memory is what is kept about the rules of one plan, from message to message.
type memory struct {
	outcomes  []remembered // by rule and case
	standings []Standing   // by condition, in the reading at hand
	last      *Standings
}

// Standings has the standing of each condition of a plan.
type Standings struct {
	Plan *compile.Plan
	Of   []Standing
}

const cases = int(compile.Coded) + 1

// Standing is how far a condition could be decided. Of several, the greatest counts.
type Standing uint8

// The standings.
const (
	Unmet   Standing = iota // no row has needed it
	Decided                 // it was true or false
	Partial                 // its formula was, but that checks less than its wording
	Asked                   // it needs an outside fact
	Unread                  // it has no formula
)

func (s *scene) memoryOf(p *compile.Plan) *memory {
	if s.memories[p] == nil {
		s.memories[p] = &memory{make([]remembered, p.Rules*cases), make([]Standing, len(p.Conditions)), nil}
	}
	return s.memories[p]
}

// remembered is a rule's last outcome. A rule mostly sees the same truths again.
type remembered struct {
	truths  uint64 // two bits a leaf, behind a 1
	era     uint32 // of the reading in which it was met last
	outcome compile.Outcome
}

// judge applies a rule at the place at hand. It leaves the values of its leaves in s.truths.
func (s *scene) judge(rule *compile.Rule, c compile.Case) compile.Outcome {
	if c == compile.Present && !rule.Guarded && !rule.Repeats {
		return compile.Fine
	}
	const mostLeaves = 31
	truths, last := s.evaluate(rule, c), &s.outcomes[rule.ID*cases+int(c)]
	if last.truths != truths || len(rule.Leaves) > mostLeaves {
		*last = remembered{truths: truths, outcome: s.truths.Judge(c)}
	}
	if last.era != s.era {
		last.era = s.era
		s.noteStandings(rule, c)
	}
	return last.outcome
}

// evaluate fills s.truths, and returns them in one word. Constraints are true where there is no value.
func (s *scene) evaluate(rule *compile.Rule, c compile.Case) uint64 {
	if cap(s.truths.Of) < len(rule.Leaves) {
		s.truths.Of = make([]expr.Truth, len(rule.Leaves))
	}
	of, word := s.truths.Of[:len(rule.Leaves)], uint64(1)
	s.truths.Rule, s.truths.Of = rule, of
	for i := range of {
		leaf, truth := &rule.Leaves[i], expr.True
		switch {
		case !leaf.Guards && c < compile.Valued:
		case leaf.Bound != nil:
			truth = s.env.Truth(leaf.Bound)
		case leaf.Kind == book.Unread:
			truth = expr.Unknown
		}
		if truth == expr.Unknown && len(s.Assume) > 0 {
			truth = s.assumed(leaf)
		}
		of[i], word = truth, word<<2|uint64(truth)
	}
	return word
}

func (s *scene) assumed(leaf *compile.Leaf) expr.Truth {
	for _, key := range [...]string{leaf.Key, leaf.Number} {
		if value, ok := s.Assume[key]; ok {
			return expr.Of(value)
		}
	}
	return expr.Unknown
}

func (s *scene) noteStandings(rule *compile.Rule, c compile.Case) {
	for i, leaf := range rule.Leaves {
		standing := Decided
		switch {
		case leaf.Kind == book.Hint || leaf.Kind == book.Package || !leaf.Guards && c < compile.Valued:
			continue
		case s.truths.Of[i] == expr.Unknown && leaf.Kind == book.Unread:
			standing = Unread
		case s.truths.Of[i] == expr.Unknown:
			standing = Asked
		}
		s.standings[leaf.ID] = max(s.standings[leaf.ID], standing)
	}
}
