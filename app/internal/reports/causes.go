package reports

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/labels"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// Cause is a group of findings for people: how often and where, the first as an example, and the rule.
func (p Printer) Cause(c *causes.Cause) []byte {
	where := []string{labels.Often(c.Count, len(c.Files)).In(p.Lang), strings.TrimSpace(c.Type + " " + c.Place()), ""}
	if len(c.PIDs) > 0 {
		where[2] = "PID " + lang.Some(c.PIDs, 6)
	}
	where = slices.DeleteFunc(where, func(part string) bool { return part == "" })
	out := fmt.Appendf(nil, "%s %s %s\n", p.Colour.Paint(severityStyles[c.Severity], severities[string(c.Severity)][0].In(p.Lang)+":"),
		p.Colour.Paint(terminal.Bold, terminal.Safe(strings.Join(where, " · "))), p.Colour.Paint(terminal.Dim, "["+terminal.Safe(title(&c.First))+"]"))
	if p.Quiet {
		return out
	}
	first := c.Files[0]
	if c.First.Line > 0 {
		first += fmt.Sprintf(":%d:%d", c.First.Line, c.First.Column)
	}
	details := slices.Concat(labelled(outFirst, first+": "+c.First.Text), labelled(outAlso, lang.Some(c.Files[1:], 3)),
		labelled(outAnswer, p.answer(c.First.Ask)))
	if c.First.Doc != "" {
		details = append(details, detail{outDoc, p.Site + c.First.Doc})
	}
	return p.appendDetails(out, details)
}

// CauseJSON is a group of findings as one line. The text and the doc are those of the first.
func (p Printer) CauseJSON(c *causes.Cause) []byte {
	return JSONLine(struct {
		Severity check.Severity `json:"severity"`
		Code     string         `json:"code"`
		Type     string         `json:"type"`
		Place    string         `json:"place"`
		PIDs     []string       `json:"pids"`
		Count    int            `json:"count"`
		Files    []string       `json:"files"`
		Text     string         `json:"text"`
		Doc      string         `json:"doc"`
	}{c.Severity, c.Code, c.Type, c.Place(), append([]string{}, c.PIDs...), c.Count, c.Files, c.First.Text, c.First.Doc})
}
