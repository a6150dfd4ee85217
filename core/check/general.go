package check

import (
	"slices"
	"strconv"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// rowSink is the sink of the passes before the general checks. It keeps those away from a place that has a
// finding already.
type rowSink struct{ w *worker }

func (s rowSink) Report(f finding.Fault) *finding.Finding {
	switch marks := &s.w.general; {
	case f.FollowOn:
	case f.Code == codes.SegmentSurplus:
		marks.Ignored(f.At.Node)
	case f.Severity != finding.Error && f.Code != codes.SegmentDuplicate:
		if f.Severity == finding.Warning && f.At.Lacking == 0 {
			marks.Warned(f.At.Node)
		}
	case f.At.Lacking != 0:
		marks.Lacks(f.At.Lacking)
	default:
		marks.Faulty(f.At.Node)
	}
	return s.w.logged(f)
}

func (s rowSink) CountQuestion(at finding.Spot) { s.w.log.CountQuestion(at) }

// checkGeneral runs the checks that no single row states, after all readings of the message.
func (w *worker) checkGeneral(choice choose.Choice) general.Summary {
	m, first := &w.general, &choice.Readings[0]
	m.Units, m.PID, m.Day = w.message.Units, first.PID, w.message.Day
	m.OwnReference, m.OwnParts = hasRow(first.Plan, nest.UNB, "0026"), hasRow(first.Plan, nest.UNH, "0068")
	m.Tabled, m.Erases = first.Plan.Root.Layer == compile.AHB, ""
	if first.Plan.Book != nil {
		m.Erases = first.Plan.Book.Erases
	}
	return m.Check(func(found general.Finding) {
		g := first
		if unit := w.message.UnitOf(found.At.Node); unit >= 0 {
			g = &choice.Readings[choice.Owners[unit]]
		}
		fault := generalFault(&w.message, g, found)
		w.piece.stood.namesUNB = w.piece.stood.namesUNB || fault.Subject != ""
		if f := w.logged(fault); f != nil {
			f.Say(found.Words, shortened(found.Args)...)
			if found.Right != "" {
				f.Fix = &finding.Fix{Offset: f.Offset, Length: f.Length, With: found.Right}
			}
		}
	})
}

// hasRow reports whether a plan's AHB table speaks of a data element of a service segment.
func hasRow(p *compile.Plan, tag edifact.Tag, element string) bool {
	for _, w := range p.Root.Children {
		if w.Place.Tag == tag && w.Layer == compile.AHB {
			return slices.ContainsFunc(w.Elements, func(e *compile.Element) bool {
				return e.Node != nil && e.Node.Book.PID != "" && w.Place.Layout.Fields[e.First].ID == element
			})
		}
	}
	return false
}

// generalFault weighs what a general check has found in the part of a message that a reading has.
func generalFault(m *survey.Message, g *choose.Reading, found general.Finding) finding.Fault {
	at := found.At
	fault := finding.Fault{Code: found.Code, Severity: finding.Warning, At: finding.AtSegment(at.Node), OtherVersion: g.OtherVersion}
	if at.Element != general.Whole {
		fault.At.Field = slices.IndexFunc(m.Tree.Place(at.Node).Layout.Fields, func(f directory.Field) bool {
			return f.Element == at.Element && f.Component == at.Component
		})
	}
	switch {
	case found.Code == codes.EICCheck:
		fault.Severity = finding.Note
	case !found.Rejected:
	case found.Code == codes.EnvelopeRule: // it holds whatever the message's version
		fault.Severity, fault.OtherVersion = finding.Error, false
	case g.Plan.Root.Layer != compile.Directory: // without a book, it is not known whether the receiver looks at the segment
		fault.Severity = finding.Error
	}
	if at.Node < m.UNH() { // all messages of the interchange share its UNB
		fault.Subject = strconv.Itoa(m.Tree.Number(at.Node)) + " " + strconv.Itoa(fault.At.Field)
	}
	return fault
}

func shortened(args []any) []any {
	for i, arg := range args {
		if s, ok := arg.(string); ok {
			args[i] = finding.Shorten(s)
		}
	}
	return args
}

// compareMessages lists what is wrong between the messages of the input. UnitsOf gives a message's units in the report.
func (j *job) compareMessages(list *finding.List, unitsOf func(message int) []Unit) *finding.Part {
	general.CheckFile(len(j.results), func(i int) *general.Summary { return &j.results[i].front().summary }, func(found general.FileFinding) {
		units, unit := unitsOf(found.Message), -1
		if len(units) > 0 && units[0].First <= found.At.Segment {
			unit = 0
		}
		warn(list, units, unit, found)
	})
	part := list.Cut()
	part.Message = -1
	return &part
}
