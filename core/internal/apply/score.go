package apply

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// Scorer tells how badly something fits a row or a table, while the rest of the message may have no rows yet.
// It asks no question and leaves no trace in the tree.
type Scorer struct {
	parts
	tallies tallies
	score   score
}

// NewScorer returns a scorer. It needs the matcher for what only a lower layer has rows for.
func NewScorer(setting Setting, m *match.Matcher) *Scorer {
	sc := &Scorer{}
	sc.init(setting, m, unheard{}, unheard{})
	return sc
}

// Begin prepares for the scores that the matching of a reading will ask for.
func (sc *Scorer) Begin(m *survey.Message, g *choose.Reading) { sc.begin(m, g, &sc.score) }

// Score implements match.Scorer.
func (sc *Scorer) Score(node int32, as *compile.Variant) match.Score {
	sc.score = score{}
	clear(sc.repetitions.applied)
	sc.standIn(sc.tree.Nodes[node].Parent)
	sc.enterUnit(node)
	sc.instance(node, as, new(seen))
	return match.Score(sc.score)
}

// Misfit matches a whole message to a table, and tells how badly it fits. A table that has no row for three
// things fits worse than one with an error, or else a wrong code would pass wherever another table does
// without its element.
func (sc *Scorer) Misfit(m *survey.Message, g *choose.Reading) int {
	sc.Begin(m, g)
	sc.matcher.Match(m.Tree, g.Plan, g.Covers)
	sc.Begin(m, g) // the rows have changed, and with them the values of formulas
	sc.score = score{}
	sc.group(g.Plan.Root)
	return 5*sc.score.Errors + 2*sc.score.Warnings
}

// instance scores all of a node even where a condition rules its row out: which of two such rows is nearer
// still matters.
func (sc *Scorer) instance(node int32, w *compile.Variant, count *seen) {
	depth := sc.enter(node, w, count)
	sc.presence.wanted(node, w, count)
	sc.ownSegment(node, w, count)
	if w.Place.Opens {
		sc.group(sc.contentOf(node, w))
	}
	sc.env.Depth = depth
}

func (sc *Scorer) group(v *compile.Variant) {
	const perRowless = 2 // warnings for each segment: to have no row is worse than to be unwanted
	nodes, group := sc.tree.Nodes, sc.env.Open[sc.env.Depth]
	base := sc.tallies.push(v)
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		switch n := &nodes[c]; {
		case sc.Stop.Due():
			return
		case n.Flags&nest.Stray != 0:
		case n.Row == 0:
			sc.score.Warnings += perRowless * int(n.Next-c)
		default:
			count := sc.tallies[base+int(n.Row)-1]
			sc.instance(c, v.Children[n.Row-1], &count)
			sc.tallies[base+int(n.Row)-1] = count
		}
	}
	sc.closeGroup(v, sc.tallies[base:])
	sc.tallies = sc.tallies[:base]
}

// score is the sink of a Scorer. It counts follow-on faults too, since they tell that another row fits better.
type score match.Score

func (s *score) Report(f finding.Fault) *finding.Finding {
	switch weight := f.Weight(); {
	case f.Code == codes.TooRarely: // the others may be among the segments that have no row yet
	case weight == finding.Error:
		s.Errors++
	case weight == finding.Warning:
		s.Warnings++
	}
	return nil
}

func (*score) CountQuestion(finding.Spot) {}

// unheard drops what has no bearing on a score: doubts, and what only a whole unit can tell.
type unheard struct{}

func (unheard) undecided(*compile.Rule, compile.Case, finding.Spot)      {}
func (unheard) explained(int32)                                          {}
func (unheard) countCode(*segment, *compile.Element, *compile.Code, int) {}
func (unheard) noteWrongCode(*compile.Element)                           {}
func (unheard) noteNeeds(*segment)                                       {}
func (unheard) meantFor(int32, *compile.Variant) bool                    { return false }
