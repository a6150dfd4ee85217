package reports

import (
	"maps"

	"ahbcheck/core/check"
)

// entry is a finding that is shown. The last one shown of a rule stands for the rest.
type entry struct {
	*check.Finding
	place
	times  int   // how often the rule was broken, if not all are shown
	others []int // the segments of those that are listed in the report but not shown
}

// fold keeps the first findings of each rule, up to most.
func fold(r Result, most int) []entry {
	type rule struct{ last, listed, count int }
	rules := map[string]*rule{}
	var entries []entry
	var shown []*check.Finding
	for i := range r.Report.Findings {
		f := &r.Report.Findings[i]
		seen := rules[f.Rule]
		if seen == nil || f.Rule == "" {
			seen = &rule{}
			rules[f.Rule] = seen
		}
		seen.listed++
		seen.count = max(seen.count, seen.listed, f.Count)
		if seen.listed <= most {
			seen.last = len(entries)
			entries, shown = append(entries, entry{Finding: f}), append(shown, f)
		} else {
			entries[seen.last].others = append(entries[seen.last].others, f.Segment)
		}
		if seen.listed > most || seen.count > seen.listed {
			entries[seen.last].times = seen.count
		}
	}
	// A rule's count stands once, and only if something is left out.
	for i := range entries {
		if e, seen := &entries[i], rules[entries[i].Rule]; e.Rule != "" && seen.last != i {
			e.times = 0
		}
	}
	for i, p := range locate(r.Input, shown) {
		entries[i].place = p
	}
	return entries
}

// tally counts a report's findings by severity, with those that are not listed.
func tally(r *check.Report) map[check.Severity]int {
	counts := map[check.Severity]int{}
	maps.Copy(counts, r.Unlisted)
	for i := range r.Findings {
		counts[r.Findings[i].Severity]++
	}
	return counts
}
