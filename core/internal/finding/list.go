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
	// ruleless counts the faults of rules that came when the list was full, and so have no ruleCount.
	ruleless map[Severity]int
}

// All is the number of repeats that lists every error and warning, up to limits.AllFindings of each.
const All = -1

// NewList returns an empty list. Repeats is as in check.Options, or All.
func NewList(language lang.Lang, repeats int) *List {
	return &List{lang: language, repeats: repeats, counts: map[ruleKey]*ruleCount{}, ruleless: map[Severity]int{}}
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
	case l.repeats == All && (key.severity == Error || key.severity == Warning):
		return limits.AllFindings
	case l.repeats > 0:
		return l.repeats
	case key.severity == Error:
		return limits.ErrorsPerRule
	}
	return 1
}

// room is how many findings of one class are listed.
func (l *List) room() int {
	if l.repeats == All {
		return limits.AllFindings
	}
	return limits.Findings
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
	full := l.kept[class] >= l.room()+limits.Findings
	switch {
	case count == nil && full && key.subject == "": // a subject must be known, to count only once
		l.ruleless[key.severity]++
		return nil
	case count == nil:
		count = new(ruleCount)
		l.counts[key] = count
	}
	if count.all++; count.all <= l.most(key) && !full {
		f = New(key.code, key.severity, l.lang)
		f.key, l.findings = key, append(l.findings, f)
		if l.kept[class]++; count.first == nil {
			count.first = f
		}
	}
	if condition != "" && count.first != nil {
		count.first.Conditions = Union(count.first.Conditions, condition)
	}
	return f
}

// Merge returns the first findings of each rule, in the order in which one worker would have found them,
// and a note if errors or whole rules are left out. Unlisted counts the faults that have no finding.
// There is at least one list, and all have the same settings.
func Merge(lists ...*List) (findings []*Finding, unlisted map[Severity]int) {
	var all []*Finding
	totals, unlisted := map[ruleKey]int{}, map[Severity]int{}
	for _, l := range lists {
		all = append(all, l.findings...)
		for severity, n := range l.ruleless {
			unlisted[severity] += n
		}
		for key, count := range l.counts {
			totals[key] += count.all
		}
	}
	slices.SortStableFunc(all, func(a, b *Finding) int { return a.Message - b.Message })
	first, shown := map[ruleKey]*Finding{}, map[ruleKey]int{}
	room, capped := [2]int{lists[0].room(), lists[0].room()}, len(unlisted) > 0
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
	for key, total := range totals {
		if key.subject != "" {
			total = 1
		}
		if total == shown[key] {
			continue
		}
		unlisted[key.severity] += total - shown[key]
		if capped = capped || key.severity == Error || shown[key] == 0; shown[key] > 0 {
			first[key].Count = total
		}
	}
	if capped {
		f := New(codes.FaultsCapped, Note, lists[0].lang)
		f.Add(textCapped)
		findings = append(findings, f)
	}
	return findings, unlisted
}
