package apply

import (
	"slices"

	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// Walker applies all rows of one reading after another, with one set of arrays for all.
type Walker struct {
	// OnRow, if set, is told the row by which each segment is checked.
	OnRow func(node int32, w *compile.Variant)
	// Progress, if set, is told the offset of each segment that is done.
	Progress func(offset uint32)

	parts
	packages  packages
	questions questions
	riders    riders
	tallies   tallies
	rowless   []rowless
}

// NewWalker returns a walker. It needs the matcher for what only a lower layer has rows for.
func NewWalker(setting Setting, m *match.Matcher) *Walker {
	wk := &Walker{}
	wk.init(setting, m, wk, &wk.packages)
	wk.packages.scene, wk.questions.scene = &wk.scene, &wk.scene
	wk.riders.segment = &wk.segment
	return wk
}

// Walk checks the header and the units of a reading, which the matcher has just matched.
func (wk *Walker) Walk(m *survey.Message, g *choose.Reading, sink finding.Sink) {
	wk.begin(m, g, sink)
	wk.packages.codes, wk.questions.asked = grown(wk.packages.codes, g.Plan.Codes), grown(wk.questions.asked, g.Plan.Rules)
	wk.riders.said = grown(wk.riders.said, len(g.Plan.Conditions))
	clear(wk.standings)
	wk.group(g.Plan.Root)
	wk.packages.settleNeeds(0)
	wk.checkRowless()
}

// Standings returns how far the last walk could decide each condition of its plan. Walks that agree in that, as
// those of a file's messages mostly do, share one result.
func (wk *Walker) Standings() *Standings {
	m := wk.memories[wk.reading.Plan]
	if m.last == nil || !slices.Equal(m.last.Of, m.standings) {
		m.last = &Standings{wk.reading.Plan, slices.Clone(m.standings)}
	}
	return m.last
}

func (wk *Walker) undecided(rule *compile.Rule, c compile.Case, at finding.Spot) {
	wk.questions.explore(rule, c, at)
}

func (wk *Walker) explained(node int32) { wk.tree.Nodes[node].Flags |= nest.Explained }

func (wk *Walker) meantFor(node int32, w *compile.Variant) bool {
	wk.meant[node] = w
	return true
}

// seen is how often a variant occurs in a group instance.
type seen struct {
	all, wanted int32 // wanted leaves out those that a condition makes surplus
	first, last int32
}

// tallies is a stack with a seen for each child of the variant of each open group instance.
type tallies []seen

func (t *tallies) push(v *compile.Variant) (base int) {
	base = len(*t)
	*t = append(*t, make([]seen, len(v.Children))...)
	return base
}

// group checks what the open group instance holds against the children of v.
func (wk *Walker) group(v *compile.Variant) {
	nodes, group := wk.tree.Nodes, wk.env.Open[wk.env.Depth]
	base := wk.tallies.push(v)
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		if wk.Stop.Due() {
			return
		}
		n := &nodes[c]
		vorgang := group == nest.Root && wk.tree.Place(c).Vorgang
		if n.Flags&nest.Stray != 0 || vorgang && !wk.reading.Covers(c) {
			continue
		}
		if n.Row == 0 {
			wk.rowless = append(wk.rowless, rowless{c, v})
			continue
		}
		if vorgang {
			wk.enterUnit(c)
		}
		needs, count := len(wk.packages.needs), wk.tallies[base+int(n.Row)-1]
		wk.instance(c, v.Children[n.Row-1], &count)
		wk.tallies[base+int(n.Row)-1] = count
		if vorgang && len(wk.packages.needs) > needs {
			wk.packages.settleNeeds(needs)
		}
		if wk.Progress != nil {
			wk.Progress(n.Start)
		}
	}
	wk.closeGroup(v, wk.tallies[base:])
	for _, w := range v.Excusable {
		if wk.tallies[base+int(w.Row)-1].all == 0 {
			wk.riders.absent(w)
		}
	}
	wk.tallies = wk.tallies[:base]
}

// closeGroup checks how often each child of v has occurred in the open group instance.
func (p *parts) closeGroup(v *compile.Variant, counts []seen) {
	for i, w := range v.Children {
		if count := &counts[i]; count.all == 0 && w.Binding {
			p.presence.absent(w)
		} else if count.wanted > 1 || count.all > 0 && w.Repeats {
			p.repetitions.check(w, int(count.wanted))
		}
	}
}

// instance checks a segment, or a group instance, as a variant.
func (wk *Walker) instance(node int32, w *compile.Variant, count *seen) {
	if wk.OnRow != nil {
		wk.OnRow(node, w)
	}
	depth := wk.enter(node, w, count)
	switch {
	case w.Status != nil && !wk.presence.wanted(node, w, count):
		wk.below(node, w.Lower)
	case w.Place.Opens && wk.tree.Nodes[node].Next == node+1 && wk.repetitions.doubledOpener(node, w):
	default:
		wk.segment.faulty = 0
		wk.ownSegment(node, w, count)
		if wk.segment.faulty != 0 {
			wk.reported.noteFaulty(wk.tree, node)
		} else if w.References != nil {
			wk.checkReferences(node, w)
		}
		if w.Riders != nil {
			wk.riders.check(node, w)
		}
		if w.Place.Opens {
			wk.group(wk.contentOf(node, w))
		}
	}
	wk.env.Depth = depth
}

// enter makes a node the place at hand, and returns the depth to go back to.
func (s *scene) enter(node int32, w *compile.Variant, count *seen) (depth int) {
	depth = s.env.Depth
	if w.Place.Opens {
		s.open(node)
	}
	s.env.Segment, s.env.Value.Raw = node, nil
	count.all++
	return depth
}

// ownSegment checks a node's segment, without what it holds.
func (p *parts) ownSegment(node int32, w *compile.Variant, count *seen) {
	if flags := p.tree.Nodes[node].Flags; flags&nest.Implied != 0 {
		p.presence.lostOpener(node, w)
	} else if flags&nest.Damaged == 0 && w.Place.Tag != nest.UNT {
		p.segment.check(node, w)
	}
	if count.wanted++; count.wanted == 1 {
		count.first = node
	} else if w.Lower == nil || w.Lower.Layer == compile.Directory {
		p.repetitions.duplicate(node, w, count)
	}
	count.last = node
}

// contentOf returns the variant that judges what a group instance holds: its own, unless its qualifier is
// wrong. Then nothing says what belongs in it, and it is matched again, by the directory.
func (s *scene) contentOf(node int32, w *compile.Variant) *compile.Variant {
	if s.tree.Nodes[node].Flags&nest.Misqualified != 0 {
		w = directoryOf(w)
		s.matcher.Inside(node, w)
	}
	return w
}

// below checks a segment, or the open group instance, by a lower layer alone.
func (wk *Walker) below(node int32, lower *compile.Variant) {
	if wk.tree.Nodes[node].Flags&nest.Damaged == 0 {
		wk.segment.check(node, lower)
	}
	if lower.Place.Opens {
		wk.matcher.Inside(node, lower)
		wk.group(lower)
	}
}

func directoryOf(w *compile.Variant) *compile.Variant {
	for w.Lower != nil {
		w = w.Lower
	}
	return w
}
