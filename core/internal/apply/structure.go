package apply

import (
	"bytes"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

func (s *scene) foreign(node int32) {
	f := s.report(finding.Fault{Code: codes.SegmentForeign, Severity: finding.Error, At: finding.AtSegment(node)})
	switch {
	case f == nil:
	case s.tree.Grammar.Has(s.tree.Nodes[node].Tag):
		f.Say(textForeign, s.label(node), s.message.Type())
	default:
		f.Say(textNoSuchTag, f.Tag, s.message.Type())
	}
}

// Structure reports what needs no book: segments that break the order of the UN directory, and units that
// name no use case. A version that may be older than Prüfidentifikatoren is only warned of that.
func Structure(m *survey.Message, mayPredatePIDs bool, sink finding.Sink) {
	if len(m.Tree.Faults) > 0 {
		s := scene{message: m, tree: m.Tree, reading: &choose.Reading{}, sink: sink}
		s.order()
	}
	if directory.HasPID(m.Type()) {
		unnamedUnits(m, mayPredatePIDs, sink)
	}
}

func (s *scene) order() {
	for _, broken := range s.tree.Faults {
		switch broken.Kind {
		case nest.Late:
			if f := s.report(finding.Fault{Code: codes.SegmentOrder, Severity: finding.Error, At: finding.AtSegment(broken.Node)}); f != nil {
				f.Say(textLate, s.label(broken.Node), s.label(broken.Before), s.tree.Number(broken.Before))
			}
		case nest.Foreign:
			s.foreign(broken.Node)
		case nest.Headless: // only the book can tell whether it has the group
		}
	}
}

func unnamedUnits(m *survey.Message, mayPredatePIDs bool, sink finding.Sink) {
	t := m.Tree
	if !m.HasPID() && m.ContinuesList() { // an earlier part names the use case
		if f := sink.Report(finding.Fault{Code: codes.ListContinued, Severity: finding.Note, At: finding.AtSegment(m.UNH())}); f != nil {
			f.Say(textContinued)
		}
		return
	}
	for _, u := range m.Units {
		if u.PID != nest.Root && len(bytes.TrimSpace(t.Raw(u.PID, 0, 1))) > 0 || t.CutOff(u.Node) {
			continue
		}
		at := finding.AtSegment(u.PID)
		standIn := nest.Root
		if u.PID == nest.Root {
			standIn = misqualifiedPID(t, u.Node)
			at = finding.AtGap(nest.RFF, pidGap(t, u.Node), u.Node)
		}
		if f := sink.Report(finding.Fault{Code: codes.PIDMissing, Severity: finding.Error, At: at, OtherVersion: mayPredatePIDs}); f != nil {
			f.Say(textNoPID)
			if standIn != nest.Root {
				f.Say(textStandIn, "RFF+"+finding.Shorten(t.String(standIn, 0, 0)), t.Number(standIn))
			}
		}
		if standIn != nest.Root { // this finding is all that there is to say of it
			t.Nodes[standIn].Flags |= nest.Damaged
		}
	}
}

// misqualifiedPID finds in a unit without RFF+Z13 the first RFF whose value has the five digits of a Prüfidentifikator.
func misqualifiedPID(t *nest.Tree, unit int32) int32 {
	const digits = 5
	for n := unit + 1; n < t.Nodes[unit].Next; n++ {
		if t.Nodes[n].Tag != nest.RFF || t.Nodes[n].Flags&(nest.Stray|nest.Implied) != 0 {
			continue
		}
		if value := t.Raw(n, 0, 1); len(value) == digits && len(bytes.Trim(value, "0123456789")) == 0 {
			return n
		}
	}
	return nest.Root
}
