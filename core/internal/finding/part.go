package finding

import (
	"ahbcheck/core/codes"
	"slices"
)

// Part is what a list has collected between two cuts: the counts of all faults, and the findings of the first.
// Parts are made in any order and on any core, and may be kept for a later check.
type Part struct {
	// Message is the index of the message in the input, and FirstUnit that of the part's first unit in the message.
	// A Message of -1 says that each finding names its own.
	Message, FirstUnit int

	findings []*Finding
	tallies  []tally
	ruleless [len(severities)]int32 // the faults of rules that came when the list was full
}

var severities = [...]Severity{Error, Warning, Question, Note}

// tally counts the repeats of one fault in a part.
type tally struct {
	key         *ruleKey
	all, worded int
	explained   int      // of the worded ones, those that are not terse
	conditions  []string // that need the rule's subject
}

// Cut ends a part.
func (l *List) Cut() Part {
	p := l.part
	l.part = Part{}
	l.cuts++
	return p
}

// Suffices reports whether a part that another list has made has the findings that l would word for it. Stale
// says that its words are out of date.
func (l *List) Suffices(p *Part, stale bool) bool {
	for _, t := range p.tallies {
		if due := min(t.all, l.due(*t.key, l.count(*t.key))); due > t.worded || due > 0 && stale {
			return false
		}
		if t.explained < t.worded && l.explains(l.count(*t.key)+t.explained+1) {
			return false
		}
	}
	return p.ruleless == [len(severities)]int32{}
}

// Adopt counts a part that another list has made as if l had, and drops the findings that l would not have worded.
func (l *List) Adopt(p *Part) {
	for i := range p.tallies {
		t := &p.tallies[i]
		t.worded = min(t.worded, l.due(*t.key, l.count(*t.key)))
		if r := l.rule(*t.key); r != nil {
			r.all += t.all
		}
	}
	if len(p.findings) == 0 {
		return
	}
	all, taken := p.findings, make([]int, len(p.tallies))
	p.findings = nil
	for _, f := range all {
		if taken[f.tally]++; taken[f.tally] <= p.tallies[f.tally].worded {
			p.findings = append(p.findings, f)
			l.kept[classOf(f.Severity)]++
		}
	}
}

// Move gives the findings of a part new offsets.
func (p *Part) Move(to func(offset int) int) {
	for _, f := range p.findings {
		if f.Offset = to(f.Offset); f.Fix != nil {
			f.Fix.Offset = to(f.Fix.Offset)
		}
	}
}

// merged is one rule in all parts.
type merged struct {
	key        *ruleKey
	all, shown int
	first      int // its first finding in the result
	conditions []string
}

// Merge returns copies of the first findings of each rule, in the order of the parts, and a note if errors or whole
// rules are left out. Unlisted counts the faults that have no finding. The parts are of lists with l's settings.
func (l *List) Merge(parts []*Part) (findings []Finding, unlisted map[Severity]int) {
	unlisted = map[Severity]int{}
	rules, room, capped := map[ruleKey]*merged{}, [2]int{l.room(), l.room()}, false
	var ofTally []*merged
	worded := 0
	for _, p := range parts {
		worded += len(p.findings)
	}
	findings = slices.Grow(findings, min(worded, 2*l.room()))
	for _, p := range parts {
		for i, n := range p.ruleless {
			if n > 0 {
				unlisted[severities[i]], capped = unlisted[severities[i]]+int(n), true
			}
		}
		ofTally = ofTally[:0]
		for _, t := range p.tallies {
			r := rules[*t.key]
			if r == nil {
				r = &merged{key: t.key}
				rules[*t.key] = r
			}
			r.all, r.conditions, ofTally = r.all+t.all, Union(r.conditions, t.conditions...), append(ofTally, r)
		}
		for _, f := range p.findings {
			switch r, class := ofTally[f.tally], classOf(f.Severity); {
			case r.shown >= l.most(*r.key):
			case room[class] == 0:
				capped = true
			default:
				if r.shown++; r.shown == 1 {
					r.first = len(findings)
				}
				room[class]--
				if findings = append(findings, p.placed(f)); !l.explains(r.shown) {
					findings[len(findings)-1].Why = nil // its part did not know of all repeats before it
				}
			}
		}
	}
	for _, r := range rules {
		capped = r.settle(findings, unlisted) || capped
	}
	if capped {
		f := New(codes.FaultsCapped, Note, l.lang)
		f.Add(textCapped)
		findings = append(findings, *f)
	}
	return findings, unlisted
}

// placed returns a copy of a finding that counts its message in the input, and its unit in the message.
func (p *Part) placed(f *Finding) Finding {
	placed := *f
	if p.Message >= 0 {
		placed.Message = p.Message
	}
	if placed.Unit >= 0 {
		placed.Unit += p.FirstUnit
	}
	return placed
}

// settle tells a rule's first finding of its repeats. It reports whether the user must be told that some are left out.
func (r *merged) settle(findings []Finding, unlisted map[Severity]int) (capped bool) {
	if r.shown > 0 && r.conditions != nil {
		findings[r.first].Conditions = Union(r.conditions, findings[r.first].Conditions...)
	}
	if r.key.subject != "" {
		r.all = 1
	}
	if r.all == r.shown {
		return false
	}
	if unlisted[r.key.severity] += r.all - r.shown; r.shown > 0 {
		findings[r.first].Count = r.all
	}
	return r.key.severity == Error || r.shown == 0
}
