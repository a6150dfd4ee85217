package reports

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

var verdictStyles = map[check.Verdict]terminal.Style{
	check.Valid: terminal.Green, check.Open: terminal.Cyan, check.Invalid: terminal.Red, check.Unchecked: terminal.Yellow,
}

func (p Printer) verdict(r *check.Report) string { return p.verdictWords(r.Verdict).In(p.Lang) }

// outcome is what follows the verdict: " (1 error) · ORDERS 1.2b, PID 17301, FV2304, checked: syntax, AHB".
func (p Printer) outcome(result Result) (words string) {
	r := result.Report
	var counts []string
	tallied := tally(r)
	for _, severity := range []check.Severity{check.Error, check.Warning, check.Question, check.Note} {
		if n := tallied[severity]; n > 0 {
			counts = append(counts, fmt.Sprint(n, " ", severities[string(severity)][min(n-1, 1)].In(p.Lang)))
		}
	}
	if accepted := causes.Count(result.Accepted); accepted > 0 {
		counts = append(counts, outAccepted.Format(p.Lang, accepted))
	}
	if counts != nil {
		words = " (" + strings.Join(counts, ", ") + ")"
	}
	if remark := p.aboutOldErrors(result); remark != "" {
		words += " · " + remark
	}
	for _, kind := range p.kinds(r.Messages) {
		words += " · " + kind
	}
	if r.Tally.Partial > 0 {
		words += " · " + labels.Partial(r.Tally.Partial).In(p.Lang)
	}
	if r.Test {
		words += " · " + outTestFile.In(p.Lang)
	}
	return words
}

// kinds describes the messages of a file; those that are alike, once.
func (p Printer) kinds(messages []check.Message) (kinds []string) {
	counts := map[string]int{}
	for i := range messages {
		kind := p.kind(&messages[i])
		if counts[kind]++; counts[kind] == 1 {
			kinds = append(kinds, kind)
		}
	}
	for i, kind := range kinds {
		if counts[kind] > 1 {
			kinds[i] = fmt.Sprint(counts[kind], " × ", kind)
		}
	}
	if most := 3; len(kinds) > most {
		return append(kinds[:most], outMoreKinds.Format(p.Lang, len(kinds)-most))
	}
	return kinds
}

var layerNames = strings.NewReplacer("syntax", "Syntax", "mig", "MIG", "ahb", "AHB")

func (p Printer) kind(m *check.Message) string {
	parts := []string{strings.TrimSpace(fmt.Sprintf("%.12s %.12s", cmp.Or(m.Type, "?"), m.Version)), "", m.Edition}
	if len(m.PIDs) > 0 {
		parts[1] = fmt.Sprintf("PID %.60s", lang.Some(m.PIDs, 4))
	}
	parts = append(parts, outChecked.Format(p.Lang, layerNames.Replace(strings.Join(m.Checked, "+"))), labels.AbsentLayer(m).In(p.Lang))
	if day := bookage.Published(m.Published); day.DE != "" {
		parts = append(parts, bookage.AsOf.With(day).In(p.Lang))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// Summary is the last line for several files.
func (p Printer) Summary(t Totals) []byte {
	var counts []string
	add := func(n int, style terminal.Style, word lang.T) {
		if n > 0 {
			counts = append(counts, p.Colour.Paint(style, fmt.Sprint(n, " ", word.In(p.Lang))))
		}
	}
	files := maps.Clone(t.Verdicts)
	if p.Migrating && files != nil { // the two have the same words
		files[check.Valid], files[check.Open] = files[check.Valid]+files[check.Open], 0
	}
	for _, verdict := range []check.Verdict{check.Valid, check.Open, check.Invalid, check.Unchecked} {
		add(files[verdict], verdictStyles[verdict], p.verdictWords(verdict))
	}
	add(t.Unreadable, terminal.Red, outUnreadable)
	if t.Files == 1 {
		return []byte(outOneFile.Format(p.Lang, strings.Join(counts, ", ")) + "\n")
	}
	return []byte(outFiles.Format(p.Lang, t.Files, strings.Join(counts, ", ")) + "\n")
}
