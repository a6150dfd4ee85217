package inbox

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"

	"ahbcheck/app/internal/causes"
	"ahbcheck/core/check"
	"ahbcheck/core/trace"
)

// cause is a group of one file's findings.
type cause = causes.Cause

// nameOf gives a cause a short name, which is the same in every file and after every check.
func nameOf(key causes.Key) string {
	sum := fnv.New64a()
	_, _ = fmt.Fprintf(sum, "%#v", key) // a hash never fails
	return strconv.FormatUint(sum.Sum64(), 36)
}

// keepCauses groups the findings of a report, and returns the names of the groups.
func (f *File) keepCauses(report *check.Report) map[causes.Key]string {
	f.causes = causes.Of(f.Name, report)
	names := make(map[causes.Key]string, len(f.causes))
	for i := range f.causes {
		c := &f.causes[i]
		c.First.Why, c.First.Fix, names[c.Key] = nil, nil, nameOf(c.Key)
	}
	return names
}

// Cause is a group of findings of all files.
type Cause struct {
	*causes.Cause
	Name string
	// The first finding is in File. Across has it if it is one between files, which has no row of a book.
	File   *File
	Across *trace.Finding
}

func keyAcross(f *trace.Finding) causes.Key {
	return causes.Key{Severity: f.Severity, Code: f.Code.Name}
}

// Causes groups the findings of all files and cases, the gravest and most widespread first.
func (in *Inbox) Causes() []Cause {
	if in.causes != nil {
		return in.causes
	}
	var summary causes.Summary
	firsts := map[causes.Key]Cause{}
	for _, f := range in.Files {
		summary.Add(f.causes)
		for _, c := range f.causes {
			if firsts[c.Key].File == nil {
				firsts[c.Key] = Cause{File: f}
			}
		}
		var across []cause
		for _, r := range f.Rows {
			for i := range r.caseFindings {
				finding := &r.caseFindings[i]
				key := keyAcross(finding)
				if firsts[key].File == nil {
					firsts[key] = Cause{File: f, Across: finding}
				}
				if at := slices.IndexFunc(across, func(c cause) bool { return c.Key == key }); at >= 0 {
					across[at].Count++
				} else {
					across = append(across, cause{Key: key, First: check.Finding{Rule: key.Code}, Count: 1, Files: []string{f.Name}})
				}
			}
		}
		summary.Add(across)
	}
	in.causes = []Cause{}
	for _, c := range summary.Causes() {
		first := firsts[c.Key]
		in.causes = append(in.causes, Cause{c, nameOf(c.Key), first.File, first.Across})
	}
	return in.causes
}

func (r *Row) hasCause(name string) bool {
	return slices.ContainsFunc(r.scopes, func(s *scope) bool { return s.causes[name] }) ||
		slices.ContainsFunc(r.caseFindings, func(f trace.Finding) bool { return nameOf(keyAcross(&f)) == name })
}
