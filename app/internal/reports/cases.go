package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/trace"
)

var (
	states      = []trace.State{trace.Contradictory, trace.Waiting, trace.Rejected, trace.Accepted, trace.Done}
	stateStyles = map[trace.State]terminal.Style{
		trace.Waiting: terminal.Yellow, trace.Accepted: terminal.Green, trace.Rejected: terminal.Red, trace.Contradictory: terminal.Red, trace.Done: terminal.Dim,
	}
)

// Case is a case for people: a heading with its state, two lines for each step, and its findings.
func (p Printer) Case(c *trace.Case) []byte {
	customer := ""
	for _, s := range c.Steps {
		customer = cmp.Or(customer, s.Customer)
	}
	state := labels.CaseState(string(c.State), c.Cancelled).In(p.Lang)
	if !c.Due.IsZero() {
		state += caseDue.Format(p.Lang, p.clock(c.Due))
	}
	first := c.Steps[0]
	heading := joinFilled(", ", cmp.Or(c.Process, joinFilled(" ", first.Type, first.PID)), c.Location, customer)
	out := fmt.Appendf(nil, "%s: %s\n", p.Colour.Paint(terminal.Bold, terminal.Safe(heading)), p.Colour.Paint(stateStyles[c.State], state))
	for _, s := range c.Steps {
		what := joinFilled(" ", s.Type, s.PID, s.Name, s.ID)
		out = fmt.Appendf(out, "  %-16s  %s\n", p.clock(s.Time), terminal.Safe(joinFilled(": ", what, p.stepFacts(s))))
		way := joinFilled(" ", s.FromRole, s.From, "→", s.ToRole, s.To) + ", " + s.File
		out = fmt.Appendf(out, "  %16s  %s\n", "", p.Colour.Paint(terminal.Dim, terminal.Safe(way)))
	}
	for _, f := range c.Findings {
		tag := "[" + f.Code.Name + "]"
		if p.Site != "" {
			tag += " " + p.Site + casePage(f)
		}
		out = fmt.Appendf(out, "  %s %s, %s: %s %s\n", p.Colour.Paint(severityStyles[f.Severity], severities[string(f.Severity)][0].In(p.Lang)+":"),
			terminal.Safe(f.File), outSegment.Format(p.Lang, fmt.Sprint(f.Segment)), terminal.Safe(f.Text.In(p.Lang)), p.Colour.Paint(terminal.Dim, tag))
	}
	return append(out, '\n')
}

// stepFacts words what a step says beside its name.
func (p Printer) stepFacts(s trace.Step) string {
	var facts []string
	add := func(applies bool, words lang.T, args ...any) {
		if applies {
			facts = append(facts, words.Format(p.Lang, args...))
		}
	}
	add(s.Part > 0, casePart, s.Part)
	add(len(s.Items) > 0, caseItems, len(s.Items))
	add(s.Amount != "", caseAmount, p.money(s.Amount))
	add(s.Paid != "" && !s.Refuses, casePaid, p.money(s.Paid))
	add(!s.Date.IsZero(), lang.T{DE: "%s %s"}, s.DateName, p.day(s.Date))
	add(!s.Asked.IsZero(), caseAsked, p.day(s.Asked))
	add(s.Code != "", lang.T{DE: "%s"}, joinFilled(" ", s.Code, s.Meaning.In(p.Lang)))
	add(s.Kind == trace.Repeats && !s.Void, caseRepeats)
	add(s.Void, caseVoid)
	add(s.Unchecked, caseUnchecked)
	add(s.Test, outTestFile)
	return strings.Join(facts, "; ")
}

// CaseSummary counts the cases by state, and their findings by severity.
func (p Printer) CaseSummary(files int, cases []*trace.Case) []byte {
	byState, bySeverity := map[trace.State]int{}, map[check.Severity]int{}
	for _, c := range cases {
		byState[c.State]++
		for _, f := range c.Findings {
			bySeverity[f.Severity]++
		}
	}
	var counts, findings []string
	for _, state := range states {
		if n := byState[state]; n > 0 {
			counts = append(counts, fmt.Sprint(n, " ", labels.CaseState(string(state), false).In(p.Lang)))
		}
	}
	for _, severity := range []check.Severity{check.Error, check.Warning, check.Note} {
		if n := bySeverity[severity]; n > 0 {
			findings = append(findings, p.count(n, severities[string(severity)]))
		}
	}
	totals := joinFilled("; ", strings.Join(counts, ", "), strings.Join(findings, ", "))
	return []byte(caseSummary.Format(p.Lang, p.count(len(cases), caseCases), p.count(files, caseFiles), totals) + "\n")
}

func (p Printer) count(n int, oneAndSeveral [2]lang.T) string {
	if n == 1 {
		return "1 " + oneAndSeveral[0].In(p.Lang)
	}
	return fmt.Sprint(n, " ", oneAndSeveral[1].In(p.Lang))
}

// clock writes a time as German clocks show it, and nothing for the zero time.
func (p Printer) clock(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return legaltime.German(t).Format(caseClock.In(p.Lang))
}

// day is clock without the time of a midnight.
func (p Printer) day(t time.Time) string { return strings.TrimSuffix(p.clock(t), " 00:00") }

func (p Printer) money(amount string) string {
	return strings.Replace(amount, ".", caseDecimal.In(p.Lang), 1)
}

func joinFilled(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// The words of cases.
var (
	caseClock     = lang.T{DE: "02.01.2006 15:04", EN: "2006-01-02 15:04"}
	caseDecimal   = lang.T{DE: ",", EN: "."}
	caseDue       = lang.T{DE: ", Antwort fällig bis %s", EN: ", answer due by %s"}
	casePart      = lang.T{DE: "Teil %d", EN: "part %d"}
	caseItems     = lang.T{DE: "Vorgänge: %d", EN: "Vorgänge: %d"}
	caseAmount    = lang.T{DE: "Betrag %s", EN: "amount %s"}
	casePaid      = lang.T{DE: "überwiesen %s", EN: "transferred %s"}
	caseAsked     = lang.T{DE: "angefragt war %s", EN: "the request had %s"}
	caseRepeats   = lang.T{DE: "Wiederholung", EN: "a repeat"}
	caseVoid      = lang.T{DE: "abgewiesen, zählt nicht", EN: "rejected, does not count"}
	caseUnchecked = lang.T{DE: "ungeprüft, da kein Prozess dazu vorliegt", EN: "unchecked, since no process for it is at hand"}
	caseCases     = [2]lang.T{{DE: "Fall", EN: "case"}, {DE: "Fälle", EN: "cases"}}
	caseFiles     = [2]lang.T{{DE: "Datei", EN: "file"}, {DE: "Dateien", EN: "files"}}
	caseSummary   = lang.T{
		DE: "%s in %s: %s\nZeiten in deutscher Zeit. Ob jede Datei für sich gültig ist, prüft „ahbcheck validate“.",
		EN: "%s in %s: %s\nTimes are German time. Whether each file is valid by itself is for \"ahbcheck validate\".",
	}
)
