package finding

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// List keeps the first findings of each rule, and counts the rest.
type List struct {
	lang     lang.Lang
	repeats  int
	findings []*Finding
	counts   map[ruleKey]*ruleCount
	kept     [2]int // by class
	capped   bool
}

// NewList returns an empty list. Repeats is as in check.Options.
func NewList(language lang.Lang, repeats int) *List {
	return &List{lang: language, repeats: repeats, counts: map[ruleKey]*ruleCount{}}
}

// ruleKey is equal for repeats of one fault.
type ruleKey struct {
	code      *codes.Code
	severity  Severity
	row       *book.Node
	tag       edifact.Tag
	qualifier nest.Key
	field     int
	subject   string
}

type ruleCount struct {
	all   int
	first *Finding
}

// classOf keeps errors apart from the rest, so that no flood of warnings hides one.
func classOf(s Severity) int {
	if s == Error {
		return 0
	}
	return 1
}

// most is how many findings of one rule are listed.
func (l *List) most(key ruleKey) int {
	switch {
	case key.subject != "":
		return 1
	case l.repeats > 0:
		return l.repeats
	case key.severity == Error:
		return limits.ErrorsPerRule
	}
	return 1
}

// Add counts a fault in a message whose tree is no longer at hand. If it is among the first, it returns the
// finding, for the caller to place and word.
func (l *List) Add(code *codes.Code, severity Severity, tag edifact.Tag) *Finding {
	return l.admit(ruleKey{code: code, severity: severity, tag: tag}, "")
}

// admit counts a fault, and returns a finding for it if it is among the first.
func (l *List) admit(key ruleKey, condition string) (f *Finding) {
	count, class := l.counts[key], classOf(key.severity)
	// A list keeps more than is shown, since other lists' findings may push some of its own out.
	full := l.kept[class] >= 2*limits.Findings
	switch {
	case count == nil && full:
		l.capped = true
		return nil
	case count == nil:
		count = new(ruleCount)
		l.counts[key] = count
	}
	switch count.all++; {
	case count.all > l.most(key):
	case full:
		l.capped = true
	default:
		f = New(key.code, key.severity, l.lang)
		f.key, l.findings = key, append(l.findings, f)
		if l.kept[class]++; count.first == nil {
			count.first = f
		}
	}
	if condition != "" {
		count.first.Conditions = Union(count.first.Conditions, condition)
	}
	return f
}

// Merge returns the first findings of each rule, in the order in which one worker would have found them,
// and a note if errors or whole rules are left out. There is at least one list, and all have the same settings.
func Merge(lists ...*List) (findings []*Finding) {
	var all []*Finding
	totals, capped := map[ruleKey]int{}, false
	for _, l := range lists {
		all, capped = append(all, l.findings...), capped || l.capped
		for key, count := range l.counts {
			totals[key] += count.all
		}
	}
	slices.SortStableFunc(all, func(a, b *Finding) int { return a.Message - b.Message })
	first, shown := map[ruleKey]*Finding{}, map[ruleKey]int{}
	room := [2]int{limits.Findings, limits.Findings}
	for _, f := range all {
		switch class := classOf(f.Severity); {
		case shown[f.key] >= lists[0].most(f.key):
			if f.Ask != nil {
				first[f.key].Conditions = Union(first[f.key].Conditions, f.Conditions...)
			}
		case room[class] == 0:
			capped = true
		default:
			if shown[f.key]++; shown[f.key] == 1 {
				first[f.key] = f
			}
			room[class]--
			findings = append(findings, f)
		}
	}
	for key, f := range first {
		if totals[key] > shown[key] && key.subject == "" {
			f.Count, capped = totals[key], capped || key.severity == Error
		}
	}
	if capped {
		f := New(codes.FaultsCapped, Note, lists[0].lang)
		f.Add(textCapped)
		findings = append(findings, f)
	}
	return findings
}
