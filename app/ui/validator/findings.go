package validator

import (
	"cmp"
	"hash/fnv"
	"slices"
	"sort"
	"strconv"

	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// severities is in the order of the list. A question or a note counts once, however many places raise it.
var severities = [...]struct {
	name      check.Severity
	one, many lang.T
	counted   bool
}{
	{check.Error, pageError, pageErrors, true},
	{check.Warning, pageWarning, pageWarnings, true},
	{check.Question, pageQuestion, pageQuestions, false},
	{check.Note, pageNote, pageNotes, false},
}

func rank(s check.Severity) int {
	for i := range severities {
		if severities[i].name == s {
			return i
		}
	}
	return len(severities) - 1
}

// group is one fault with its repeats.
type group struct {
	key      string
	findings []*check.Finding // in the order of the input
	total    int              // with those that the report does not list
}

func (gr group) first() *check.Finding { return gr.findings[0] }

// name stands for a group in the buttons that change the file. Its index would not do: such a button may
// be clicked while the check after an edit is under way, and the index then means another finding.
func (gr group) name() string {
	sum := fnv.New64a()
	_, _ = sum.Write([]byte(gr.key))
	return strconv.FormatUint(sum.Sum64(), 36)
}

// groupNamed returns the index of a group, or -1 if its fault is gone.
func (a *App) groupNamed(name string) int {
	return slices.IndexFunc(a.doc.groups, func(gr group) bool { return gr.name() == name })
}

// fold groups findings by their rule, errors first.
func fold(findings []check.Finding) []group {
	var groups []group
	index := map[string]int{}
	for i := range findings {
		f := &findings[i]
		key := string(f.Severity) + " " + f.Code + " " + cmp.Or(f.Rule, f.Text)
		n, seen := index[key]
		if !seen {
			n, index[key] = len(groups), len(groups)
			groups = append(groups, group{key: key})
		}
		groups[n].findings = append(groups[n].findings, f)
		groups[n].total = max(groups[n].total, len(groups[n].findings), f.Count)
	}
	sort.SliceStable(groups, func(i, j int) bool { return rank(groups[i].first().Severity) < rank(groups[j].first().Severity) })
	return groups
}

// selection names a finding in a way that outlasts an edit.
type selection struct {
	key        string
	occurrence int
}

// selection returns the selected finding's place in the list; group is -1 if there is none.
func (a *App) selection() (groupIndex, occurrence int) {
	i := slices.IndexFunc(a.doc.groups, func(gr group) bool { return gr.key == a.selected.key })
	if i < 0 {
		return -1, 0
	}
	return i, min(a.selected.occurrence, len(a.doc.groups[i].findings)-1)
}

// highlight selects a finding in the list, and leaves the caret where it is.
func (a *App) highlight(m mark) {
	if m.group < 0 {
		return
	}
	a.selected = selection{a.doc.groups[m.group].key, m.occurrence}
	a.groupList.page = m.group / pageSize
}

func (a *App) selectFinding(groupIndex, occurrence int) {
	if groupIndex < 0 || groupIndex >= len(a.doc.groups) {
		return
	}
	findings := a.doc.groups[groupIndex].findings
	occurrence = (occurrence%len(findings) + len(findings)) % len(findings)
	m := mark{findings[occurrence], groupIndex, occurrence}
	a.goToFinding(m.Finding)
	a.highlight(m)
}

// step selects the next or the previous finding in the list.
func (a *App) step(by int) {
	n := len(a.doc.groups)
	if n == 0 {
		return
	}
	current, _ := a.selection()
	if current < 0 && by < 0 {
		current = 0
	}
	a.tab = tabFindings
	a.selectFinding(((current+by)%n+n)%n, 0)
}

// showUnit goes to the gravest finding of a Vorgang, or else to its start.
func (a *App) showUnit(unit int) {
	if unit < 0 || unit >= len(a.doc.report.Units) {
		return
	}
	for i, gr := range a.doc.groups {
		if n := slices.IndexFunc(gr.findings, func(f *check.Finding) bool { return f.Unit == unit }); n >= 0 {
			a.selectFinding(i, n)
			return
		}
	}
	a.goToSegment(a.doc.report.Units[unit].First)
}

// fix repairs the selected finding, or with a group's name and an occurrence that one, or with "all" the group.
func (a *App) fix(words args) {
	groupIndex, occurrence := a.selection()
	if len(words) > 0 {
		groupIndex, occurrence = a.groupNamed(words.text(0)), words.number(1)
	}
	if groupIndex < 0 {
		return
	}
	if f := a.doc.groups[groupIndex].findings[0]; len(words) == 0 && f.Fix == nil && insertable(f) {
		a.insertMissing(groupIndex, occurrence)
		return
	}
	end := -1
	for i, f := range a.doc.groups[groupIndex].findings {
		if f.Fix == nil || f.Fix.Offset < end || i != occurrence && words.text(1) != "all" {
			continue
		}
		a.edit(Edit{f.Fix.Offset, f.Fix.Length, f.Fix.With})
		end = f.Fix.Offset + f.Fix.Length
	}
	if end < 0 && len(words) == 0 {
		a.notice = h.P(h.Class("notice warning"), a.words(pageNoFix))
	}
}

// edit asks the shell for a change, after those asked for before, which must lie before it in the input.
// Every change that the engine makes goes this way: see "The way of a change" in docs/validator.md.
func (a *App) edit(e Edit) { a.frame.Edits = append(a.frame.Edits, e) }
