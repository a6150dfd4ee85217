package check

import (
	"slices"
	"strconv"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
)

// noteFault keeps the checks across rows away from a place that has a finding.
func (r *run) noteFault(f fault) {
	switch {
	case r.trial != nil || r.comparing:
	case f.code == codes.SegmentSurplus:
		r.across.Ignored(f.at.node)
	case f.severity != Error && f.code != codes.SegmentDuplicate:
	case f.at.lacking != 0:
		r.across.Lacks(f.at.lacking)
	default:
		r.across.Faulty(f.at.node)
	}
}

// checkAcross runs the checks that no single row states, after all readings of the message.
func (r *run) checkAcross() {
	m, first := &r.across, &r.readings[0]
	m.Units, m.PID, m.Day = r.units, first.pid, r.day
	m.OwnReference, m.OwnParts = first.hasRow(nest.UNB, "0026"), first.hasRow(nest.UNH, "0068")
	r.comparing = true
	r.result.summary = m.Check()
	r.comparing = false
}

// hasRow reports whether the reading's AHB table speaks of a data element of a service segment.
func (g *reading) hasRow(tag edifact.Tag, element string) bool {
	for _, w := range g.plan.Root.Children {
		if w.Place.Tag == tag && w.Layer == compile.AHB {
			return slices.ContainsFunc(w.Elements, func(e *compile.Element) bool {
				return e.Node != nil && e.Node.Book.PID != "" && w.Place.Layout.Fields[e.First].ID == element
			})
		}
	}
	return false
}

func (r *run) reportAcross(found general.Finding) {
	broken := fault{code: found.Code, severity: Warning, at: segmentAt(found.At.Node)}
	if at := found.At; at.Element != general.Whole {
		broken.at.field = slices.IndexFunc(r.tree.Place(at.Node).Layout.Fields, func(f directory.Field) bool {
			return f.Element == at.Element && f.Component == at.Component
		})
	}
	r.reading = &r.readings[0]
	if unit := r.unitOf(broken.at); unit >= 0 {
		r.reading = &r.readings[r.owners[unit]]
	}
	// Without a book, it is not known whether the receiver looks at the segment.
	if found.Rejected && r.plan.Root.Layer != compile.Directory {
		broken.severity = Error
	}
	if found.At.Node < r.unh { // all messages of the interchange share its UNB
		broken.subject = strconv.Itoa(r.tree.Number(found.At.Node)) + " " + strconv.Itoa(broken.at.field)
	}
	if f := r.report(broken); f != nil {
		r.say(f, found.Words, shortened(found.Args)...)
	}
}

func shortened(args []any) []any {
	for i, arg := range args {
		if s, ok := arg.(string); ok {
			args[i] = shorten(s)
		}
	}
	return args
}

// compareMessages returns a run with what is wrong between the messages of the input.
func (j *job) compareMessages() *run {
	r := newRun(j)
	general.CheckFile(len(j.results), func(i int) *general.Summary { return &j.results[i].summary }, func(found general.FileFinding) {
		m, at, unit := j.results[found.Message], found.At, -1
		if len(m.units) > 0 && m.units[0].First <= at.Segment {
			unit = 0
		}
		m.count(fault{code: found.Code, severity: Warning}, unit)
		key := ruleKey{code: found.Code, severity: Warning, tag: at.Tag}
		if e := r.sink.admit(key, j.repeats(key)); e != nil {
			e.Finding = newFinding(found.Code, Warning)
			e.Message, e.Unit, e.Rule = found.Message, unit, e.Code+" "+at.Name
			e.Segment, e.Tag, e.Element, e.Position, e.Component = at.Segment, at.Tag.String(), at.Name, at.Element+1, at.Component+1
			e.Offset, e.Length = int(at.Span.Start), int(at.Span.End-at.Span.Start)
			r.say(&e.Finding, found.Words, shortened(found.Args)...)
		}
	})
	return r
}

// continuesList says so, in place of an error, if an earlier part of a split list names the use case.
func (r *run) continuesList() bool {
	if !general.Unnamed(&r.tree, r.units) {
		return false
	}
	if f := r.report(fault{code: codes.ListContinued, severity: Note, at: segmentAt(r.unh)}); f != nil {
		r.say(f, acrossContinued)
	}
	return true
}

// headElsewhere reports whether w is the head of a list that an earlier part holds.
func (r *run) headElsewhere(w *compile.Variant) bool {
	return w.Place.Vorgang && w.Qualifier != nil && w.Qualifier.Find(nest.KeyOf("Z01")) != nil && general.Continues(&r.tree)
}
