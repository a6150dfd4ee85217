package reports

import (
	"fmt"
	"slices"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/rejection"
)

// Explanation words what a reply says, each claim at its place in the original, and the errors that it leaves out.
func (p Printer) Explanation(e *rejection.Explanation) (out []byte) {
	for _, line := range e.Summary {
		out = fmt.Appendf(out, "%s\n", terminal.Safe(line))
	}
	out = append(out, '\n')
	var input []byte
	if e.Original != nil {
		input = e.Original.Input
	}
	errors := e.Unlisted
	for _, c := range claimEntries(e.Claims, input) {
		out = p.appendClaim(out, e.File, c, input)
		if c.claim.Severity == check.Error {
			errors++
		}
	}
	sum := rejectSum.Format(p.Lang, errors)
	if len(e.Unreported) > 0 {
		sum += rejectSumRest.Format(p.Lang, len(e.Unreported))
		out = fmt.Appendf(out, "%s\n\n", p.Colour.Paint(terminal.Bold, labels.RejectUnreported.In(p.Lang)+":"))
		out = append(out, p.Findings(Result{Name: e.File, Input: input, Report: &check.Report{Findings: e.Unreported}})...)
	} else if e.Original == nil && errors > 0 {
		sum += " " + rejectAddIt.In(p.Lang)
	}
	return fmt.Appendf(out, "%s\n", sum)
}

type claimEntry struct {
	entry
	claim *rejection.Claim
}

// claimEntries keeps the order of the reply, though places are found in that of the input.
func claimEntries(claims []*rejection.Claim, input []byte) []claimEntry {
	findings := make([]*check.Finding, len(claims))
	for i, c := range claims {
		findings[i] = &c.Finding
	}
	slices.SortStableFunc(findings, func(a, b *check.Finding) int { return a.Offset - b.Offset })
	check.Locate(input, findings...)
	places := map[*check.Finding]place{}
	for i, at := range locate(input, findings) {
		places[findings[i]] = at
	}
	entries := make([]claimEntry, len(claims))
	for i, c := range claims {
		shown := c.Finding
		shown.Text, shown.Code, shown.Aperak = c.Meaning, c.Label, ""
		entries[i] = claimEntry{entry{Finding: &shown, place: places[&c.Finding]}, c}
	}
	return entries
}

func (p Printer) appendClaim(out []byte, name string, e claimEntry, input []byte) []byte {
	c := e.claim
	details := slices.Concat(labelled(labels.RejectWhere, c.Where), labelled(labels.RejectSaid, c.Said...), labelled(labels.RejectHint, c.Hint), labelled(labels.RejectWay, c.Path...),
		labelled(labels.RejectOurs, c.Judgement), labelled(outRule, c.Rules...))
	if c.Stance != rejection.Agree { // our own finding is more exact
		details = slices.Concat(details, labelled(labels.RejectCause, c.Cause), labelled(labels.RejectRemedy, c.Remedy))
	} else if c.Fix == nil {
		details = append(details, labelled(labels.RejectRemedy, c.Remedy)...)
	}
	out = p.appendQuotation(p.appendHead(out, name, e.entry), e.entry)
	return p.appendDetails(out, append(details, p.details(e.entry, input)...))
}
