package check

import (
	"slices"
	"sort"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/lang"
)

// report puts together what the reader and the workers have found. Which worker had which message does not show.
func (j *job) report() *Report {
	report := &Report{Messages: make([]Message, 0, len(j.results)), Outline: j.outline, Tally: j.tally()}
	firstUnit := make([]int, len(j.results)+1)
	for i, r := range j.results {
		firstUnit[i+1] = firstUnit[i] + len(r.units)
	}
	verdict := j.addMessages(report, firstUnit[len(j.results)])
	list, unitsOf := j.newList(), func(message int) []Unit { return report.Units[firstUnit[message]:firstUnit[message+1]] }
	listed, unlisted := list.Merge(append(j.parts(), j.compareMessages(list, unitsOf)))
	report.Findings, report.Unlisted = make([]Finding, 0, len(listed)), j.unlisted(unlisted)
	for i := range listed {
		f := &listed[i]
		if f.Unit >= 0 {
			f.Unit += firstUnit[f.Message]
		}
		report.Findings = append(report.Findings, j.export(f))
	}
	totals := j.dropped.totals(j.faults)
	for _, fault := range j.faults {
		f, kind := j.fromReader(fault), faultKind{fault.Code, fault.Severity}
		f.Count, totals[kind] = totals[kind], 0
		if report.count(f); f.Severity == finding.Error {
			verdict = finding.Invalid
		}
		report.Findings = append(report.Findings, j.export(f))
	}
	if j.Decoded != "" {
		note := j.fromReader(edifact.Fault{Code: codes.InputDecoded, Severity: string(finding.Note), Message: -1, Text: inputDecoded.With(j.Decoded)})
		report.Findings = slices.Insert(report.Findings, 0, j.export(note))
	}
	sort.SliceStable(report.Findings, func(a, b int) bool { return report.Findings[a].Offset < report.Findings[b].Offset })
	report.Verdict = verdicts[verdict]
	return report
}

// addMessages gives a report its messages and their units, and returns the verdict of the passes.
func (j *job) addMessages(report *Report, units int) finding.Verdict {
	verdict := finding.Valid
	if len(j.results) == 0 {
		verdict = finding.Unchecked
	}
	if j.memory != nil || len(j.results) > 1 {
		report.Units = slices.Grow(report.Units, units)
	}
	for _, r := range j.results {
		about := r.front().about
		about.Segment = r.segment
		if report.Messages = append(report.Messages, about); report.Units == nil {
			report.Units = r.units
		} else {
			report.Units = append(report.Units, r.units...)
		}
		if report.Test = report.Test || r.test; j.memory == nil {
			r.units = nil
		}
		for _, p := range r.pieces {
			verdict = max(verdict, p.verdict)
		}
	}
	return verdict
}

// parts lists what the passes have found, in the order of the input.
func (j *job) parts() []*finding.Part {
	parts := make([]*finding.Part, 0, 2*len(j.results)+1)
	for _, r := range j.results {
		for _, p := range r.pieces {
			parts = append(parts, &p.found)
		}
		parts = append(parts, &r.across)
	}
	return parts
}

var inputDecoded = lang.T{
	DE: "Die Nachricht war als %s kodiert und wurde dekodiert. Alle Stellen zählen im dekodierten Text.",
	EN: "The message was encoded as %s, and has been decoded. All places count in the decoded text.",
}

func (j *job) fromReader(fault edifact.Fault) *finding.Finding {
	f := finding.New(fault.Code, finding.Severity(fault.Severity), j.Language)
	f.Segment, f.Tag, f.Element, f.Text = fault.Segment, fault.Tag, fault.Element, fault.Text.In(j.Language)
	f.Position, f.Component, f.Message = fault.Position, fault.Component, min(fault.Message, len(j.results)-1)
	f.Offset, f.Length = int(fault.Span.Start), int(fault.Span.End-fault.Span.Start)
	// An input that is cut inside a segment marks the bytes that are left of it.
	f.Absent = f.Length == 0 && f.Position == 0 && slices.Contains([]*codes.Code{codes.UNTMissing, codes.UNZMissing, codes.InputCut}, f.Code)
	if fix := fault.Fix; fix != nil {
		f.Fix = &finding.Fix{Offset: int(fix.Start), Length: int(fix.End - fix.Start), With: fix.With}
	}
	return f
}

// count adds a finding of the reader to the unit in which it lies.
func (r *Report) count(f *finding.Finding) {
	if i := unitAt(r.Units, f.Segment); i >= 0 {
		var one finding.Counts
		one.Add(f.Severity)
		f.Unit = i
		r.Units[i].add(one)
	}
}

// unitAt returns the index of the unit in which a segment lies, or -1.
func unitAt(units []Unit, segment int) int {
	i, _ := slices.BinarySearchFunc(units, segment, func(u Unit, segment int) int { return u.Last - segment })
	if i < len(units) && units[i].First <= segment {
		return i
	}
	return -1
}

func (u *Unit) add(c finding.Counts) {
	u.Errors, u.Warnings, u.Questions = u.Errors+c.Errors, u.Warnings+c.Warnings, u.Questions+c.Questions
}

// export turns a finding into its public form, and its places in the reader's data into places in the input.
func (j *job) export(f *finding.Finding) Finding {
	inInput := func(offset, length int) (int, int) {
		return j.reader.Locate(edifact.Span{Start: uint32(offset), End: uint32(offset + length)})
	}
	public := Finding{
		Severity: Severity(f.Severity), Kind: f.Code.Kind, Code: f.Code.Name, Aperak: f.Aperak, Rule: f.Rule, Count: f.Count,
		Message: f.Message, Unit: f.Unit, Segment: f.Segment, Tag: f.Tag, Element: f.Element, Position: f.Position, Component: f.Component,
		Absent: f.Absent, Text: f.Text, Doc: f.Doc, Layer: f.Layer.String(), Node: f.Node, Conditions: f.Conditions, Why: exportWhy(f.Why), Ask: (*Ask)(f.Ask),
	}
	public.Offset, public.Length = inInput(f.Offset, f.Length)
	if f.Fix != nil && !j.reader.Wide() { // ASCII bytes would break UTF-16
		public.Fix = &Fix{With: f.Fix.With}
		public.Fix.Offset, public.Fix.Length = inInput(f.Fix.Offset, f.Fix.Length)
	}
	return public
}

func exportWhy(w *finding.Why) *Why {
	if w == nil {
		return nil
	}
	public := &Why{Label: w.Label, Condition: w.Condition, Sentence: w.Sentence, Gap: w.Gap, Truth: w.Truth, Hint: w.Hint, Segments: w.Segments, Doc: w.Doc}
	for _, part := range w.Parts {
		public.Parts = append(public.Parts, exportWhy(part))
	}
	return public
}

// tally takes each condition at the greatest standing that it has had in any piece.
func (j *job) tally() (t Tally) {
	byPlan := map[*compile.Plan][]apply.Standing{}
	var last *apply.Standings
	for _, r := range j.results {
		for _, p := range r.pieces {
			for _, s := range p.standings {
				if s != last {
					byPlan[s.Plan], last = raised(byPlan[s.Plan], s.Of), s
				}
			}
		}
	}
	met := map[string]apply.Standing{}
	for plan, standings := range byPlan {
		for id, s := range standings {
			met[plan.Conditions[id].Key] = max(met[plan.Conditions[id].Key], s)
		}
	}
	for _, s := range met {
		switch s {
		case apply.Decided:
			t.Decided++
		case apply.Partial:
			t.Partial++
		case apply.Asked:
			t.Open++
		case apply.Unread:
			t.Unread++
		case apply.Unmet:
		}
	}
	return t
}

func raised(standings, to []apply.Standing) []apply.Standing {
	if standings == nil {
		return slices.Clone(to)
	}
	for id, s := range to {
		standings[id] = max(standings[id], s)
	}
	return standings
}
