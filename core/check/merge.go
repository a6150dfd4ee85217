package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/limits"
)

// report puts together what the reader and the runs have found. Which run had which message does not show.
func (j *job) report(runs []*run) *Report {
	report := &Report{Messages: []Message{}, Findings: []Finding{}, Outline: j.outline}
	firstUnit, units := make([]int, len(j.results)), 0
	for i, m := range j.results {
		firstUnit[i], units = units, units+len(m.units)
	}
	verdicts := map[Verdict]bool{Unchecked: len(j.results) == 0}
	for _, m := range j.results {
		if report.Messages = append(report.Messages, m.Message); report.Units == nil {
			report.Units = slices.Grow(m.units, units-len(m.units))
		} else {
			report.Units = append(report.Units, m.units...)
		}
		report.Test, verdicts[m.verdict] = report.Test || m.test, true
	}
	for _, f := range j.listed(runs) {
		if f.Unit >= 0 {
			f.Unit += firstUnit[f.Message]
		}
		report.Findings = append(report.Findings, f)
	}
	for _, fault := range j.reader.Faults() {
		f := j.fromReader(fault)
		report.count(&f)
		report.Findings, verdicts[Invalid] = append(report.Findings, f), verdicts[Invalid] || f.Severity == Error
	}
	for i := range report.Findings {
		j.locate(&report.Findings[i])
	}
	slices.SortStableFunc(report.Findings, func(a, b Finding) int { return cmp.Compare(a.Offset, b.Offset) })
	order := []Verdict{Invalid, Unchecked, Open, Valid}
	verdicts[Valid] = true
	report.Verdict, report.Tally = order[slices.IndexFunc(order, func(v Verdict) bool { return verdicts[v] })], tally(runs)
	return report
}

// listed returns the first findings of each rule, in the order in which one run would have found them.
func (j *job) listed(runs []*run) []Finding {
	var all []*entry
	totals, capped := map[ruleKey]int{}, false
	for _, r := range runs {
		all, capped = append(all, r.sink.entries...), capped || r.sink.capped
		for key, count := range r.sink.counts {
			totals[key] += count.all
		}
	}
	slices.SortStableFunc(all, func(a, b *entry) int { return a.Message - b.Message })
	var findings []Finding
	first, shown := map[ruleKey]int{}, map[ruleKey]int{}
	room := [2]int{limits.Findings, limits.Findings}
	for _, e := range all {
		switch class := classOf(e.Severity); {
		case shown[e.key] >= j.repeats(e.key):
			if f := &findings[first[e.key]]; e.Ask != nil {
				f.Conditions = union(f.Conditions, e.Conditions)
			}
		case room[class] == 0:
			capped = true
		default:
			if shown[e.key]++; shown[e.key] == 1 {
				first[e.key] = len(findings)
			}
			room[class]--
			findings = append(findings, e.Finding)
		}
	}
	for key, i := range first {
		if totals[key] > shown[key] && key.subject == "" {
			findings[i].Count, capped = totals[key], capped || key.severity == Error
		}
	}
	if capped {
		f := newFinding(codes.FaultsCapped, Note)
		f.Text = checkCapped.In(j.lang)
		findings = append(findings, f)
	}
	return findings
}

// repeats is how many findings of one rule are listed.
func (j *job) repeats(key ruleKey) int {
	switch {
	case key.subject != "":
		return 1
	case j.Repeats > 0:
		return j.Repeats
	case key.severity == Error:
		return limits.ErrorsPerRule
	}
	return 1
}

func union(list, more []string) []string {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func (j *job) fromReader(fault edifact.Fault) Finding {
	f := newFinding(fault.Code, Severity(fault.Severity))
	f.Segment, f.Tag, f.Element, f.Text = fault.Segment, fault.Tag, fault.Element, fault.Text.In(j.lang)
	f.Position, f.Component, f.Message = fault.Position, fault.Component, min(fault.Message, len(j.results)-1)
	f.Offset, f.Length = int(fault.Span.Start), int(fault.Span.End-fault.Span.Start)
	if fix := fault.Fix; fix != nil {
		f.Fix = &Fix{int(fix.Start), int(fix.End - fix.Start), fix.With}
	}
	return f
}

// count adds a finding of the reader to the unit in which it lies.
func (report *Report) count(f *Finding) {
	i, _ := slices.BinarySearchFunc(report.Units, f.Segment, func(u Unit, segment int) int { return u.Last - segment })
	if i < len(report.Units) && report.Units[i].First <= f.Segment {
		f.Unit = i
		report.Units[i].count(f.Severity)
	}
}

func (u *Unit) count(s Severity) {
	switch s {
	case Error:
		u.Errors++
	case Warning:
		u.Warnings++
	case Question:
		u.Questions++
	case Note:
	}
}

// locate turns places in the reader's data into places in the input.
func (j *job) locate(f *Finding) {
	at := func(offset, length int) (int, int) {
		return j.reader.Locate(edifact.Span{Start: uint32(offset), End: uint32(offset + length)})
	}
	f.Offset, f.Length = at(f.Offset, f.Length)
	if f.Fix != nil && j.reader.Wide() {
		f.Fix = nil // ASCII bytes would break UTF-16
	} else if f.Fix != nil {
		f.Fix.Offset, f.Fix.Length = at(f.Fix.Offset, f.Fix.Length)
	}
}

func tally(runs []*run) (t Tally) {
	met := map[string]standing{}
	for _, r := range runs {
		for p, state := range r.states {
			for id, s := range state.standings {
				met[p.Conditions[id].Key] = max(met[p.Conditions[id].Key], s)
			}
		}
	}
	for _, s := range met {
		switch s {
		case decided:
			t.Decided++
		case asked:
			t.Open++
		case unread:
			t.Unread++
		case unmet:
		}
	}
	return t
}
