package reports

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
)

var severityStyles = map[check.Severity]terminal.Style{
	check.Error: terminal.Red, check.Warning: terminal.Yellow, check.Question: terminal.Cyan, check.Note: terminal.Blue,
}

// Text is a result as a compiler would print it: its findings, then its verdict. It is empty for a file
// that could not be read, whose error belongs on standard error.
func (p Printer) Text(r Result) []byte {
	if r.Err != nil {
		return nil
	}
	var out []byte
	if !p.Quiet {
		out = append(p.Findings(r), p.changes(r)...)
	}
	style := verdictStyles[r.Report.Verdict]
	out = fmt.Appendf(out, "%s: %s%s\n", p.Colour.Paint(terminal.Bold, terminal.Safe(r.Name)),
		p.Colour.Paint(style, p.verdict(r.Report)), terminal.Safe(p.outcome(r)))
	if !p.Quiet && len(r.Report.Findings) > 0 {
		out = append(out, '\n')
	}
	return out
}

// Findings is the part of Text before the verdict.
func (p Printer) Findings(r Result) (out []byte) {
	for _, e := range fold(r, max(p.Repeats, 1)) {
		out = p.appendHead(out, r.Name, e)
		out = p.appendQuotation(out, e)
		out = p.appendDetails(out, p.details(e, r.Input))
	}
	return out
}

func (p Printer) appendDetails(out []byte, details []detail) []byte {
	for _, d := range details {
		label := d.label.In(p.Lang)
		if label != "" {
			label += ":"
		}
		out = fmt.Appendf(out, "  %s %s\n", p.Colour.Paint(terminal.Dim, fmt.Sprintf("%-8s", label)), terminal.Safe(d.words))
	}
	return append(out, '\n')
}

func (p Printer) appendHead(out []byte, name string, e entry) []byte {
	if e.line > 0 {
		name += fmt.Sprintf(":%d:%d", e.line, e.column)
	}
	return fmt.Appendf(out, "%s: %s %s %s\n", p.Colour.Paint(terminal.Bold, terminal.Safe(name)),
		p.Colour.Paint(severityStyles[e.Severity], severities[string(e.Severity)][0].In(p.Lang)+":"),
		terminal.Safe(e.Text), p.Colour.Paint(terminal.Dim, "["+terminal.Safe(title(e.Finding))+"]"))
}

// title names a finding as scripts and partners do.
func title(f *check.Finding) string {
	if f.Aperak == "" {
		return f.Code
	}
	return f.Code + ", APERAK " + f.Aperak
}

func (p Printer) appendQuotation(out []byte, e entry) []byte {
	before, marked, after := terminal.Safe(e.before), terminal.Safe(e.marked), terminal.Safe(e.after)
	if strings.TrimSpace(before+marked+after) == "" {
		return out
	}
	gutter := ""
	if e.segment > 0 {
		gutter = outSegment.Format(p.Lang, strconv.Itoa(e.segment)) + " "
	}
	style := severityStyles[e.Severity]
	mark := "^" + strings.Repeat("~", max(utf8.RuneCountInString(marked)-1, 0))
	out = fmt.Appendf(out, "  %s %s%s%s\n", p.Colour.Paint(terminal.Dim, gutter+"│"), before, p.Colour.Paint(style, marked), after)
	return fmt.Appendf(out, "  %s%s %s%s\n", blank(gutter), p.Colour.Paint(terminal.Dim, "│"), blank(before), p.Colour.Paint(style, mark))
}

func blank(s string) string { return strings.Repeat(" ", utf8.RuneCountInString(s)) }
