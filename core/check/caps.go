package check

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/limits"
)

// newList returns a list for the findings of the passes, with the caps that the options ask for.
func (j *job) newList() *finding.List {
	if j.ListAll {
		return finding.NewList(j.Language, finding.All)
	}
	return finding.NewList(j.Language, max(j.Repeats, 0))
}

// capReader gives the reader its cap, and sees to it that the faults past it still count.
func (j *job) capReader() {
	j.reader.OnUnlisted, j.reader.Room = j.dropped.add, min(j.Repeats, limits.Findings)
	if j.ListAll {
		j.reader.Room = limits.AllFindings
	}
}

// dropped counts the faults that the reader does not list.
type dropped struct {
	byKind    map[faultKind]int
	inMessage []droppedAt // of the message that is being read, whose units are not known yet
}

type faultKind struct {
	code     *codes.Code
	severity string
}

type droppedAt struct {
	segment int
	finding.Counts
}

func (d *dropped) add(code *codes.Code, severity string, message, segment int) {
	if d.byKind == nil {
		d.byKind = map[faultKind]int{}
	}
	if d.byKind[faultKind{code, severity}]++; message < 0 {
		return
	}
	if n := len(d.inMessage); n == 0 || d.inMessage[n-1].segment != segment {
		d.inMessage = append(d.inMessage, droppedAt{segment: segment})
	}
	d.inMessage[len(d.inMessage)-1].Add(finding.Severity(severity))
}

// totals gives the number of all faults for each kind of which some are not listed.
func (d *dropped) totals(listed []edifact.Fault) map[faultKind]int {
	totals := map[faultKind]int{}
	for _, fault := range listed {
		if kind := (faultKind{fault.Code, fault.Severity}); d.byKind[kind] > 0 {
			totals[kind] = max(totals[kind], d.byKind[kind]) + 1
		}
	}
	return totals
}

// countDropped adds the reader's unlisted faults to the units in which they lie.
func (r *result) countDropped() {
	for _, at := range r.dropped {
		if i := unitAt(r.units, at.segment); i >= 0 {
			r.units[i].add(at.Counts)
		}
	}
}

// unlisted adds up what the passes' lists and the reader have left out.
func (j *job) unlisted(ofPasses map[finding.Severity]int) map[Severity]int {
	all := map[Severity]int{}
	for severity, n := range ofPasses {
		all[Severity(severity)] += n
	}
	for kind, n := range j.dropped.byKind {
		all[Severity(kind.severity)] += n
	}
	return all
}
