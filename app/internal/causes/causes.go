// Package causes groups the findings of many files by what a user would have to change: one row of a message
// type, whatever the Prüfidentifikator, the file and the value. The command and the page both show these groups.
package causes

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
)

// Key is equal for the findings of one cause.
type Key struct {
	Severity     check.Severity
	Code, Type   string
	row          string
	tag, element string
	subject      string // what a question asks for; else what tells the rules of one row apart
}

// KeyOf returns the cause of a finding of a report.
func KeyOf(report *check.Report, f *check.Finding) Key {
	key := Key{Severity: f.Severity, Code: f.Code}
	if f.Ask != nil && f.Ask.Kind != "yesno" { // one answer settles it for all rows and types
		key.subject = f.Ask.Kind + " " + f.Ask.Subject
		return key
	} else if key.subject = strings.Replace(f.Rule, f.Doc, "", 1); f.Ask != nil {
		key.subject = f.Ask.Subject
	}
	if f.Message >= 0 && f.Message < len(report.Messages) {
		key.Type = report.Messages[f.Message].Type
	}
	_, key.row, _ = strings.Cut(f.Doc, "#")
	key.tag, key.element = f.Tag, f.Element
	return key
}

// Cause is a group of findings.
type Cause struct {
	Key
	First check.Finding // as an example, in Files[0]
	Count int           // of all its faults, listed or not
	Files []string      // in the order in which they came
	PIDs  []string      // sorted
}

// Place names the row or else the segment at fault: "DTM+92 DE2380". It is empty for the whole file.
func (c *Cause) Place() string {
	switch {
	case c.First.Node != nil && c.First.Node.Kind != book.MessageNode:
		return c.First.Node.Label()
	case c.element != "":
		return c.tag + " DE" + c.element
	}
	return c.tag
}

// Of groups the findings of one file.
func Of(file string, report *check.Report) (causes []Cause) {
	index, weights := map[Key]int{}, Weights(report.Findings)
	for i := range report.Findings {
		f := &report.Findings[i]
		key := KeyOf(report, f)
		at, known := index[key]
		if !known {
			at, index[key] = len(causes), len(causes)
			causes = append(causes, Cause{Key: key, First: *f, Files: []string{file}})
		}
		causes[at].Count += weights[i]
		causes[at].addPID(pidOf(report, f))
	}
	return causes
}

func pidOf(report *check.Report, f *check.Finding) string {
	switch {
	case f.Unit >= 0 && f.Unit < len(report.Units):
		return report.Units[f.Unit].PID
	case f.Node != nil:
		return f.Node.Book.PID
	}
	return ""
}

func (c *Cause) addPID(pid string) {
	if at, known := slices.BinarySearch(c.PIDs, pid); !known && pid != "" {
		c.PIDs = slices.Insert(c.PIDs, at, pid)
	}
}

// Weights says how many faults each finding stands for: itself, and the first of a rule also the repeats that
// are not listed.
func Weights(findings []check.Finding) []int {
	type rule struct {
		name     string
		severity check.Severity
	}
	listed := map[rule]int{}
	for i := range findings {
		listed[rule{findings[i].Rule, findings[i].Severity}]++
	}
	weights := make([]int, len(findings))
	for i := range findings {
		weights[i] = 1 + max(findings[i].Count-listed[rule{findings[i].Rule, findings[i].Severity}], 0)
	}
	return weights
}

// Count returns the number of faults that findings stand for.
func Count(findings []check.Finding) (faults int) {
	for _, weight := range Weights(findings) {
		faults += weight
	}
	return faults
}

// Summary gathers the causes of many files. The zero value is empty.
type Summary struct{ byKey map[Key]*Cause }

// Add takes in the causes of one file.
func (s *Summary) Add(causes []Cause) {
	if s.byKey == nil {
		s.byKey = map[Key]*Cause{}
	}
	for _, c := range causes {
		sum := s.byKey[c.Key]
		if sum == nil {
			sum = &Cause{Key: c.Key, First: c.First}
			s.byKey[c.Key] = sum
		}
		sum.Count, sum.Files = sum.Count+c.Count, append(sum.Files, c.Files...)
		for _, pid := range c.PIDs {
			sum.addPID(pid)
		}
	}
}

var ranks = []check.Severity{check.Error, check.Warning, check.Question, check.Note}

// Causes lists the gravest first, and of equally grave ones that which touches the most files.
func (s *Summary) Causes() (all []*Cause) {
	for _, c := range s.byKey {
		all = append(all, c)
	}
	slices.SortFunc(all, func(a, b *Cause) int {
		return cmp.Or(slices.Index(ranks, a.Severity)-slices.Index(ranks, b.Severity), len(b.Files)-len(a.Files), b.Count-a.Count,
			cmp.Compare(a.Files[0], b.Files[0]), a.First.Offset-b.First.Offset, cmp.Compare(a.First.Rule, b.First.Rule))
	})
	return all
}
