package check

import (
	"bytes"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
)

// structure reports what breaks the order of the UN directory, and units that name no use case.
func (r *run) structure() {
	t := &r.tree
	for _, broken := range t.Faults {
		switch broken.Kind {
		case nest.Late:
			if f := r.report(fault{code: codes.SegmentOrder, severity: Error, at: segmentAt(broken.Node)}); f != nil {
				r.say(f, checkLate, r.label(broken.Node), r.label(broken.Before), t.Number(broken.Before))
			}
		case nest.Foreign:
			r.foreign(broken.Node)
		case nest.Headless: // only the book can tell whether it has the group
		}
	}
	if !directory.HasPID(r.result.Type) || r.continuesList() {
		return
	}
	for _, u := range r.units {
		if u.PID != nest.Root && len(bytes.TrimSpace(t.Raw(u.PID, 0, 1))) > 0 || r.cutOff(u.Node) {
			continue
		}
		at := spot{node: r.pidGap(u.Node), field: wholeSegment, lacking: nest.RFF, within: u.Node}
		if u.PID != nest.Root {
			at = segmentAt(u.PID)
		}
		if f := r.report(fault{code: codes.PIDMissing, severity: Error, at: at}); f != nil {
			r.say(f, checkNoPID)
		}
	}
}

// pidGap returns the node before which a unit's RFF+Z13 would stand.
func (r *run) pidGap(unit int32) int32 {
	t := &r.tree
	for _, place := range r.tree.Grammar.Places[t.Nodes[unit].Place : t.Place(unit).Last+1] {
		for n := unit + 1; place.Tag == nest.RFF && n < t.Nodes[unit].Next; n++ {
			if t.Nodes[n].Place >= place.ID {
				return n
			}
		}
		if place.Tag == nest.RFF {
			break
		}
	}
	return t.Nodes[unit].Next
}

func (r *run) foreign(node int32) {
	f := r.report(fault{code: codes.SegmentForeign, severity: Error, at: segmentAt(node)})
	switch {
	case f == nil:
	case r.tree.Grammar.Has(r.tree.Nodes[node].Tag):
		r.say(f, checkForeign, r.label(node), r.result.Type)
	default:
		r.say(f, checkNoSuchTag, f.Tag, r.result.Type)
	}
}

// cutOff reports whether the input ended inside a group instance, so that nothing in it counts as missing.
func (r *run) cutOff(group int32) bool {
	return r.tree.Cut && int(r.tree.Nodes[group].Next) == len(r.tree.Nodes)
}
