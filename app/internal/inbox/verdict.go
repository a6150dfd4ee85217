package inbox

import (
	"cmp"
	"slices"
	"sort"

	"ahbcheck/app/internal/causes"
	"ahbcheck/core/check"
)

// Verdicts has the gravest first. The last is that of a file that could not be checked.
var Verdicts = []check.Verdict{check.Invalid, check.Unchecked, check.Open, check.Valid, ""}

// scope is what was found in a Vorgang, in its table, in a message outside its Vorgänge, or in a file outside its
// messages. A row answers for all four that it lies in.
type scope struct {
	verdict          check.Verdict
	errors, warnings int
	causes           map[string]bool // by name
}

func graver(a, b check.Verdict) check.Verdict {
	if slices.Index(Verdicts, b) < slices.Index(Verdicts, a) {
		return b
	}
	return a
}

func (s *scope) addCause(name string) {
	if s.causes == nil {
		s.causes = map[string]bool{}
	}
	s.causes[name] = true
}

// judge gives each row its verdict and its causes.
func (f *File) judge(report *check.Report) {
	whole, messages, units := &scope{}, make([]scope, len(report.Messages)), make([]scope, len(report.Units))
	for i, u := range report.Units { // these counts take in what the report does not list
		if units[i] = (scope{errors: u.Errors, warnings: u.Warnings}); u.Errors > 0 {
			units[i].verdict = check.Invalid
		} else if u.Questions > 0 {
			units[i].verdict = check.Open
		}
	}
	tables := map[string]*scope{}
	names, weights := f.keepCauses(report), causes.Weights(report.Findings)
	for i := range report.Findings {
		finding, s := &report.Findings[i], whole
		inUnit, name := finding.Unit >= 0 && finding.Unit < len(units), names[causes.KeyOf(report, finding)]
		if inUnit {
			s = &units[finding.Unit]
		} else if finding.Message >= 0 && finding.Message < len(messages) {
			s = &messages[finding.Message]
		}
		s.addCause(name)
		s.verdict = graver(s.verdict, finding.Verdict())
		if !inUnit && finding.Severity == check.Error {
			s.errors += weights[i]
		} else if !inUnit && finding.Severity == check.Warning {
			s.warnings += weights[i]
		}
		// That a table is absent, or one of its rules unread, is said once for all Vorgänge of its Prüfidentifikator.
		if finding.Severity == check.Note && inUnit && finding.Verdict() != check.Valid {
			pid := report.Units[finding.Unit].PID
			tables[pid] = cmp.Or(tables[pid], &scope{})
			tables[pid].addCause(name)
			tables[pid].verdict = graver(tables[pid].verdict, finding.Verdict())
		}
		// Its repeats may lie anywhere in the file, and no row may pass for valid because they are not listed.
		if weights[i] > 1 {
			if whole.addCause(name); !inUnit || finding.Severity == check.Note {
				whole.verdict = graver(whole.verdict, finding.Verdict())
			}
		}
	}
	for _, r := range f.Rows {
		r.scopes = []*scope{whole}
		if i := messageAt(report.Messages, r.Segment); i >= 0 {
			r.scopes = append(r.scopes, &messages[i])
		}
		if r.Unit = unitAt(report.Units, r.Segment); r.Unit >= 0 {
			r.scopes = append(r.scopes, &units[r.Unit], cmp.Or(tables[report.Units[r.Unit].PID], &scope{}))
		}
		r.sumUp(report.Verdict)
	}
}

func (r *Row) sumUp(ofFile check.Verdict) {
	// A row that the check has not met as a unit, such as the head of a split list, gets no better verdict than its file.
	if r.Verdict = ofFile; ofFile != "" && r.Unit >= 0 {
		r.Verdict = check.Valid
	}
	for _, s := range r.scopes {
		r.Verdict, r.Errors, r.Warnings = graver(r.Verdict, s.verdict), r.Errors+s.errors, r.Warnings+s.warnings
	}
}

// InvalidElsewhere reports whether only other rows of its file have errors. A receiver may reject a whole file for those.
func (r *Row) InvalidElsewhere() bool {
	return r.File.Verdict == check.Invalid && r.Verdict != check.Invalid
}

// messageAt returns the index of the message that a segment lies in or follows, or -1.
func messageAt(messages []check.Message, segment int) int {
	return sort.Search(len(messages), func(i int) bool { return messages[i].Segment > segment }) - 1
}

// unitAt returns the index of the unit that holds a segment, or -1.
func unitAt(units []check.Unit, segment int) int {
	if i := sort.Search(len(units), func(i int) bool { return units[i].First > segment }) - 1; i >= 0 && segment <= units[i].Last {
		return i
	}
	return -1
}
