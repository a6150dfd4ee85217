package gate

import (
	"maps"
	"path"
	"strings"

	"ahbcheck/app/internal/causes"
	"ahbcheck/core/check"
	"ahbcheck/core/limits"
)

// Baseline holds how often each rule may be broken in each file. It is safe for concurrent use.
type Baseline struct {
	files    map[string]map[rule]int
	patterns []pattern
}

// pattern accepts rules in all files whose names match, however often they are broken.
type pattern struct {
	name  string
	rules map[rule]int
}

// rule is what a finding keeps when segments move, values change, or a new edition has the same row.
type rule struct {
	severity                check.Severity
	code, row, tag, element string
}

func ruleOf(f *check.Finding) rule { return rule{f.Severity, f.Code, rowOf(f.Doc), f.Tag, f.Element} }

// rowOf cuts edition and version from "ahb/FV2304/ORDERS-1.2b/17301/#imd-z11".
func rowOf(doc string) string {
	if parts := strings.SplitN(doc, "/", 4); len(parts) == 4 && parts[0] == "ahb" {
		return parts[3]
	}
	return doc
}

// tidy makes equal the ways to write one path, also across systems.
func tidy(file string) string { return path.Clean(strings.ReplaceAll(file, `\`, "/")) }

// add accepts the findings that a report lists for a file.
func (b *Baseline) add(file string, findings []check.Finding) {
	file, rules := tidy(file), map[rule]int{}
	listed := map[rule][]*check.Finding{}
	for i := range findings {
		f := &findings[i]
		listed[ruleOf(f)] = append(listed[ruleOf(f)], f)
	}
	for r, findings := range listed {
		rules[r] = timesInJSON(findings)
	}
	if strings.Contains(file, "*") {
		b.patterns = append(b.patterns, pattern{file, rules})
		return
	}
	if b.files[file] == nil {
		b.files[file] = map[rule]int{}
	}
	for r, times := range rules {
		b.files[file][r] = max(b.files[file][r], times)
	}
}

// timesInJSON counts the faults behind a rule's findings. JSON does not say which of them are the listed
// repeats of one that has a count, but their number is known.
func timesInJSON(findings []*check.Finding) int {
	repeats := 1
	if findings[0].Severity == check.Error {
		repeats = limits.ErrorsPerRule
	}
	counted, uncounted := 0, len(findings)
	for _, f := range findings {
		if f.Count > 0 {
			counted, uncounted = counted+f.Count, uncounted-repeats
		}
	}
	return counted + max(uncounted, 0)
}

// takeOut removes the findings of each rule that is broken no more often than accepted. Of a rule that is
// broken more often all stay, since nothing tells which of them is the new one.
func (b *Baseline) takeOut(file string, report *check.Report) (accepted []check.Finding) {
	file = tidy(file)
	weights, times := causes.Weights(report.Findings), map[rule]int{}
	for i := range report.Findings {
		times[ruleOf(&report.Findings[i])] += weights[i]
	}
	rest, unlisted := []check.Finding{}, maps.Clone(report.Unlisted)
	for i, f := range report.Findings {
		if r := ruleOf(&f); !b.accepts(file, r, times[r]) {
			rest = append(rest, f)
			continue
		}
		if accepted = append(accepted, f); unlisted != nil {
			unlisted[f.Severity] -= weights[i] - 1
		}
	}
	report.Findings, report.Unlisted = rest, unlisted
	return accepted
}

func (b *Baseline) accepts(file string, r rule, times int) bool {
	for _, p := range b.patterns {
		if p.rules[r] > 0 && matches(p.name, file) {
			return true
		}
	}
	return times <= b.files[file][r]
}

// matches lets each * of a pattern stand for any text, slashes included.
func matches(pattern, name string) bool {
	parts := strings.Split(pattern, "*")
	name, ok := strings.CutPrefix(name, parts[0])
	for _, part := range parts[1 : len(parts)-1] {
		if ok {
			_, name, ok = strings.Cut(name, part)
		}
	}
	return ok && strings.HasSuffix(name, parts[len(parts)-1])
}
