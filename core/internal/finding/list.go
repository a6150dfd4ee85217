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

// List decides which faults are worded: the first of each rule. It collects them in parts, one after another.
type List struct {
	lang    lang.Lang
	repeats int
	base    *List // of a fork: what came before it
	rules   map[ruleKey]*rule
	kept    [2]int // by class
	part    Part   // in the making
	cuts    int
}

// All is the number of repeats that lists every error and warning, up to limits.AllFindings of each.
const All = -1

// NewList returns an empty list. Repeats is as in check.Options, or All.
func NewList(language lang.Lang, repeats int) *List {
	return &List{lang: language, repeats: repeats, rules: map[ruleKey]*rule{}}
}

// Fork returns a list that goes on from l without changing it. While it is in use, l must not change.
func (l *List) Fork() *List {
	fork := NewList(l.lang, l.repeats)
	fork.base, fork.kept = l, l.kept
	return fork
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

// rule counts the repeats of one fault in all parts of a list.
type rule struct {
	ruleKey
	all       int
	cut, slot int // it has tallies[slot-1] in the part after so many cuts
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

// explains reports whether the nth finding of a rule gets its Why. Where all are listed, those trees would take
// most of the time and of the memory.
func (l *List) explains(n int) bool { return l.repeats != All || n <= limits.ErrorsPerRule }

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
func (l *List) admit(key ruleKey, condition string) *Finding {
	r := l.rule(key)
	if r == nil {
		l.part.ruleless[slices.Index(severities[:], key.severity)]++
		return nil
	}
	if r.cut != l.cuts || r.slot == 0 {
		l.part.tallies = append(l.part.tallies, tally{key: &r.ruleKey})
		r.cut, r.slot = l.cuts, len(l.part.tallies)
	}
	t, due := &l.part.tallies[r.slot-1], l.due(key, r.all)
	r.all, t.all = r.all+1, t.all+1
	if condition != "" {
		t.conditions = Union(t.conditions, condition)
	}
	if due == 0 {
		return nil
	}
	f := New(key.code, key.severity, l.lang)
	l.kept[classOf(key.severity)]++
	t.worded++
	if f.Terse = !l.explains(r.all); !f.Terse {
		t.explained++
	}
	f.tally, l.part.findings = r.slot-1, append(l.part.findings, f)
	return f
}

// rule returns the count of a rule, and nil for a new one that comes when the list is full.
func (l *List) rule(key ruleKey) *rule {
	if r := l.rules[key]; r != nil {
		return r
	}
	before := l.count(key)
	if before == 0 && l.full(key) && key.subject == "" { // a subject must be known, to count only once
		return nil
	}
	r := &rule{ruleKey: key, all: before}
	l.rules[key] = r
	return r
}

// count is how many faults of a rule there have been.
func (l *List) count(key ruleKey) int {
	for ; l != nil; l = l.base {
		if r := l.rules[key]; r != nil {
			return r.all
		}
	}
	return 0
}

// full reports whether a rule's class takes no more. A list keeps more than is shown, since other lists' findings
// may push some of its own out.
func (l *List) full(key ruleKey) bool {
	return l.kept[classOf(key.severity)] >= l.room()+limits.Findings
}

// due is how many more faults of a rule are worded, after so many.
func (l *List) due(key ruleKey, after int) int {
	if l.full(key) {
		return 0
	}
	return max(l.most(key)-after, 0)
}
