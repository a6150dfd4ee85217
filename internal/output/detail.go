package output

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/edifact"
	"ahbcheck/core/expr"
	"ahbcheck/internal/codes"
	"ahbcheck/internal/text"
)

// detail is a labelled line under a finding. Without a label it continues the line above.
type detail struct {
	label text.T
	words string
}

// labelled puts a label before the first of the lines that are not empty.
func labelled(label text.T, lines ...string) (all []detail) {
	for _, words := range lines {
		if words != "" {
			all, label = append(all, detail{label, words}), text.T{}
		}
	}
	return all
}

// details says why a finding came about and what to do. The words are not yet safe for a terminal.
func (p Printer) details(e entry, input []byte) []detail {
	var all []detail
	add := func(label text.T, lines ...string) { all = append(all, labelled(label, lines...)...) }
	add(text.OutRule, append([]string{rule(e.Finding)}, p.reasons(e.Why, nil)...)...)
	add(text.OutFix, p.fix(e.Fix, input))
	if slices.Contains([]string{codes.TableAbsent.Name, codes.VersionAbsent.Name, codes.OnlyMIG.Name}, e.Code) {
		add(text.OutFix, text.OutImport.In(p.Lang))
	}
	add(text.OutAnswer, p.answer(e.Ask))
	add(text.OutRepeated, p.repeats(e))
	if e.Doc != "" {
		add(text.OutDoc, p.Site+e.Doc)
	}
	return all
}

// rule quotes the row, where its status has conditions to explain.
func rule(f *check.Finding) string {
	if f.Node == nil || f.Why == nil || f.Node.Row.Status == "" {
		return ""
	}
	return f.Node.Label() + ": " + f.Node.Row.Status
}

// reasons appends a line for each condition that took part.
func (p Printer) reasons(why *check.Why, lines []string) []string {
	if why == nil {
		return lines
	}
	for _, part := range why.Parts {
		lines = p.reasons(part, lines)
	}
	// A package without a prerequisite has nothing to say.
	if why.Condition == "" || why.Hint || why.Sentence == "" && why.Truth == expr.True {
		return lines
	}
	truth := map[expr.Truth]text.T{expr.True: text.OutTrue, expr.False: text.OutFalse, expr.Unknown: text.OutUnknown}
	line := why.Label + " " + truth[why.Truth].In(p.Lang)
	if why.Sentence != "" {
		line += ": " + why.Sentence
	}
	if len(why.Segments) > 0 {
		line += " (" + text.OutSegment.Format(p.Lang, numbers(why.Segments)) + ")"
	}
	if slices.Contains(lines, line) {
		return lines
	}
	return append(lines, line)
}

func (p Printer) fix(fix *check.Fix, input []byte) string {
	if fix == nil || fix.Offset < 0 || fix.Length > markedBytes || fix.Offset+fix.Length > len(input) {
		return ""
	}
	old := unwrapped.Replace(edifact.Excerpt(input, fix.Offset, fix.Offset+fix.Length))
	switch {
	case old == "":
		return text.OutInsert.Format(p.Lang, fix.With)
	case fix.With == "":
		return text.OutRemove.Format(p.Lang, old)
	}
	return text.OutReplace.Format(p.Lang, old, fix.With)
}

// answer gives the flag that decides a question.
func (p Printer) answer(ask *check.Ask) string {
	switch {
	case ask == nil:
		return ""
	case ask.Kind == "list":
		return text.OutGiveList.Format(p.Lang, ask.Subject)
	case ask.Kind == "yesno":
		return "--assume " + ask.Subject + "=yes|no"
	}
	return "--" + ask.Kind + " " + ask.Subject + "=" + strings.Join(ask.Choices, "|")
}

func (p Printer) repeats(e entry) string {
	if e.times < 2 {
		return ""
	}
	words := text.OutTimes.Format(p.Lang, e.times)
	if len(e.others) > 0 {
		words += text.OutAlsoAt.Format(p.Lang, numbers(slices.Compact(e.others)))
	}
	return words + text.OutListRepeats.In(p.Lang)
}

func numbers(all []int) string {
	words := make([]string, len(all))
	for i, n := range all {
		words[i] = strconv.Itoa(n)
	}
	return text.Some(words, 8)
}
