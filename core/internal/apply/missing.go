package apply

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// This file owns "this segment is missing": where the gap is, and the one fault that says so.

// gap returns the node before which a variant belongs in the open group instance.
//
//go:noinline
func (s *scene) gap(w *compile.Variant) int32 {
	nodes, group := s.tree.Nodes, s.env.Open[s.env.Depth]
	for c := group + 1; c < nodes[group].Next; c = nodes[c].Next {
		s.env.Steps++
		if n := &nodes[c]; n.Place > w.Place.ID || n.Place == w.Place.ID && n.Row > w.Row {
			return c
		}
	}
	return nodes[group].Next
}

// pidGap returns the node before which a unit's RFF+Z13 would stand. Without it there is no table, and so no row.
func pidGap(t *nest.Tree, unit int32) int32 {
	places := t.Grammar.Places[t.Nodes[unit].Place : t.Place(unit).Last+1]
	first := slices.IndexFunc(places, func(p *nest.Place) bool { return p.Tag == nest.RFF })
	for n := unit + 1; first >= 0 && n < t.Nodes[unit].Next; n++ {
		if t.Nodes[n].Place >= places[first].ID {
			return n
		}
	}
	return t.Nodes[unit].Next
}

func (p *presence) reportMissing(w *compile.Variant, at finding.Spot, severity finding.Severity) *finding.Finding {
	return p.report(finding.Fault{Code: codes.SegmentMissing, Severity: severity, Layer: w.Layer, Row: w.Node, At: at})
}

// lostOpener reports the first segment of a group that the nesting has had to imply.
func (p *presence) lostOpener(node int32, w *compile.Variant) {
	if misplaced := p.findMisplaced(w, node); misplaced != nest.Root && p.tree.Nodes[misplaced].Flags&nest.Stray != 0 {
		return // it is there, and reported
	}
	if f := p.reportMissing(w, finding.AtSegment(node), finding.Error); f != nil {
		f.Say(textHeadless, p.rowLabel(w), p.label(node+1))
	}
}

// missing reports a variant that is demanded and absent, with the segments that its lack explains.
func (p *presence) missing(w *compile.Variant, demanding *compile.Rule, at finding.Spot) {
	misplaced, standIn, follower := p.findMisplaced(w, at.Node), nest.Root, nest.Root
	if misplaced != nest.Root && p.tree.Nodes[misplaced].Flags&(nest.Stray|nest.Damaged) != 0 {
		return // it is there, and reported
	}
	if misplaced == nest.Root {
		if wrong := p.findMisqualified(w, at.Node); wrong != nest.Root && p.listener.meantFor(wrong, w) {
			return
		}
		standIn = p.findStandIn(w, at.Node)
	}
	if misplaced == nest.Root && standIn == nest.Root {
		follower = p.findFollowers(followers(w), at.Node)
	}
	if follower != nest.Root && w.Place.Tag == nest.UNS {
		p.lostUNS = p.stamp(at.Within)
	}
	if place := max(standIn, follower); place != nest.Root {
		at.Node = place
	}
	f := p.reportMissing(w, at, p.severity(demanding, compile.Absent))
	if f == nil {
		return
	}
	f.Say(textMissing, p.rowLabel(w), p.groupLabel(at.Within))
	if demanding != nil {
		if reasons := p.explain(f, demanding, compile.Absent); reasons != "" {
			f.Say(textDemanded, reasons)
		}
		p.sayListed(f, demanding, compile.Absent)
	}
	switch {
	case misplaced != nest.Root:
		f.Say(textElsewhere, p.tree.Number(misplaced))
	case standIn != nest.Root:
		f.Say(textStandIn, p.label(standIn), p.tree.Number(standIn))
	case follower != nest.Root:
		f.Say(textFollower, p.label(follower), p.tree.Number(follower))
	}
}
