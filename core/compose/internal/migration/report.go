package migration

import (
	"ahbcheck/core/check"
	"ahbcheck/core/limits"
)

// listAll, as a number of repeats, shortens nothing.
const listAll = limits.AllFindings

// report is the second check's report with the added findings alone, placed in the input.
func (r *run) report(input []byte, added []check.Finding, repeats int) *check.Report {
	report := *r.after
	report.Verdict, report.Outline = r.verdict(added), nil
	report.Units = recount(report.Units, added)
	report.Findings, report.Unlisted = shorten(added, repeats)
	// Past the cap of even a full list, only the numbers can be compared.
	if more := r.after.Unlisted[check.Error] - r.before.Unlisted[check.Error]; more > 0 {
		report.Verdict = check.Invalid
		report.Unlisted[check.Error] += more
	}
	placed := make([]*check.Finding, len(report.Findings))
	for i := range report.Findings {
		placed[i] = &report.Findings[i]
		r.moveToInput(placed[i])
	}
	check.Locate(input, placed...)
	return &report
}

// verdict judges the change. It is never Valid for a file that is not, so old errors leave it Open.
func (r *run) verdict(added []check.Finding) check.Verdict {
	verdict := r.after.Verdict
	if verdict == check.Invalid {
		verdict = check.Open
	}
	for i := range added {
		switch added[i].Verdict() {
		case check.Invalid:
			return check.Invalid
		case check.Unchecked:
			verdict = check.Unchecked
		default:
		}
	}
	return verdict
}

func recount(all []check.Unit, findings []check.Finding) (units []check.Unit) {
	for _, u := range all {
		u.Errors, u.Warnings, u.Questions = 0, 0, 0
		units = append(units, u)
	}
	for i := range findings {
		switch f := &findings[i]; {
		case f.Unit < 0:
		case f.Severity == check.Error:
			units[f.Unit].Errors++
		case f.Severity == check.Warning:
			units[f.Unit].Warnings++
		case f.Severity == check.Question:
			units[f.Unit].Questions++
		}
	}
	return units
}

// shorten lists as many findings of each rule as a check would, and gives the first their count.
func shorten(all []check.Finding, repeats int) (listed []check.Finding, unlisted map[check.Severity]int) {
	listed, unlisted = []check.Finding{}, map[check.Severity]int{}
	first, seen := map[string]int{}, map[string]int{}
	for _, f := range all {
		rule, most := string(f.Severity)+f.Rule, max(repeats, 1)
		if repeats < 1 && f.Severity == check.Error {
			most = limits.ErrorsPerRule
		}
		if seen[rule]++; seen[rule] == 1 {
			first[rule] = len(listed)
		}
		if seen[rule] <= most {
			listed = append(listed, f)
		} else {
			listed[first[rule]].Count = seen[rule]
			unlisted[f.Severity]++
		}
	}
	return listed, unlisted
}

// moveToInput turns a place in the migrated text into that in the input, whose values may have other lengths.
func (r *run) moveToInput(f *check.Finding) {
	number := f.Segment
	if f.Absent {
		number-- // it lies at the end of the segment before
	}
	if number < 1 || number > min(len(r.before.Outline), len(r.after.Outline)) {
		return
	}
	was, is := r.before.Outline[number-1], r.after.Outline[number-1]
	switch shift := int(was.Offset) - int(is.Offset); {
	case f.Absent:
		f.Offset, f.Fix = f.Offset+shift+int(was.Length)-int(is.Length), nil
	case was.Length != is.Length:
		f.Offset, f.Length, f.Fix = int(was.Offset), int(was.Length), nil
	default:
		if f.Offset += shift; f.Fix != nil {
			f.Fix = &check.Fix{Offset: f.Fix.Offset + shift, Length: f.Fix.Length, With: f.Fix.With}
		}
	}
}
