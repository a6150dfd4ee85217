package reports

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
)

// detail is a labelled line under a finding. Without a label it continues the line above.
type detail struct {
	label lang.T
	words string
}

// labelled puts a label before the first of the lines that are not empty.
func labelled(label lang.T, lines ...string) (all []detail) {
	for _, words := range lines {
		if words != "" {
			all, label = append(all, detail{label, words}), lang.T{}
		}
	}
	return all
}

// details says why a finding came about and what to do. The words are not yet safe for a terminal.
func (p Printer) details(e entry, input []byte) []detail {
	var all []detail
	add := func(label lang.T, lines ...string) { all = append(all, labelled(label, lines...)...) }
	add(outRule, append([]string{rule(e.Finding)}, p.reasons(e.Why, nil)...)...)
	add(outFix, p.fix(e.Fix, input))
	if e.Code == codes.VersionAbsent.Name && p.Edition != "" {
		add(outFix, outMigrate.Format(p.Lang, p.Edition))
	} else if slices.Contains([]string{codes.TableAbsent.Name, codes.VersionAbsent.Name, codes.OnlyMIG.Name}, e.Code) {
		add(outFix, outImport.In(p.Lang))
	}
	add(outAnswer, p.answer(e.Ask))
	add(outRepeated, p.repeats(e))
	if e.Doc != "" {
		add(outDoc, p.Site+e.Doc)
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
	truth := map[expr.Truth]lang.T{expr.True: outTrue, expr.False: outFalse, expr.Unknown: outUnknown}
	line := why.Label + " " + truth[why.Truth].In(p.Lang)
	if why.Sentence != "" {
		line += ": " + why.Sentence
	}
	if len(why.Segments) > 0 {
		line += " (" + outSegment.Format(p.Lang, numbers(why.Segments)) + ")"
	}
	if why.Gap != "" {
		line += " – " + why.Gap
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
		return outInsert.Format(p.Lang, fix.With)
	case fix.With == "":
		return outRemove.Format(p.Lang, old)
	}
	return outReplace.Format(p.Lang, old, fix.With)
}

// answer gives the flag that decides a question.
func (p Printer) answer(ask *check.Ask) string {
	switch {
	case ask == nil:
		return ""
	case ask.Kind == "list":
		return outGiveList.Format(p.Lang, ask.Subject)
	case ask.Kind == "yesno":
		return "--assume " + ask.Subject + "=yes|no"
	}
	return "--" + ask.Kind + " " + ask.Subject + "=" + strings.Join(ask.Choices, "|")
}

func (p Printer) repeats(e entry) string {
	if e.times < 2 {
		return ""
	}
	words := outTimes.Format(p.Lang, e.times)
	if len(e.others) > 0 {
		words += outAlsoAt.Format(p.Lang, numbers(slices.Compact(e.others)))
	}
	return words + outListRepeats.In(p.Lang)
}

func numbers(all []int) string {
	words := make([]string, len(all))
	for i, n := range all {
		words[i] = strconv.Itoa(n)
	}
	return lang.Some(words, 8)
}
