package reports

import (
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/trace"
)

// The JSON of trace; docs/trace.md describes the fields.
type (
	caseLine struct {
		Process   string        `json:"process"`
		Location  string        `json:"location"`
		State     trace.State   `json:"state"`
		Cancelled bool          `json:"cancelled,omitempty"`
		Due       string        `json:"due,omitempty"`
		Steps     []caseStep    `json:"steps"`
		Findings  []caseFinding `json:"findings"`
	}
	caseStep struct {
		File      string     `json:"file"`
		Type      string     `json:"type"`
		PID       string     `json:"pid"`
		ID        string     `json:"id"`
		From      string     `json:"from"`
		To        string     `json:"to"`
		Time      string     `json:"time"`
		Segment   int        `json:"segment"`
		Kind      trace.Kind `json:"kind"`
		Name      string     `json:"name,omitempty"`
		Refers    string     `json:"refers,omitempty"`
		Date      string     `json:"date,omitempty"`
		Asked     string     `json:"asked,omitempty"`
		Amount    string     `json:"amount,omitempty"`
		Paid      string     `json:"paid,omitempty"`
		Code      string     `json:"code,omitempty"`
		Void      bool       `json:"void,omitempty"`
		Test      bool       `json:"test,omitempty"`
		Unchecked bool       `json:"unchecked,omitempty"`
	}
	caseFinding struct {
		Severity check.Severity `json:"severity"`
		Code     string         `json:"code"`
		File     string         `json:"file"`
		Segment  int            `json:"segment"`
		Text     string         `json:"text"`
		Doc      string         `json:"doc"`
	}
)

// CaseJSON is a case as one line.
func (p Printer) CaseJSON(c *trace.Case) []byte {
	line := caseLine{c.Process, c.Location, c.State, c.Cancelled, instant(c.Due), nil, []caseFinding{}}
	for _, s := range c.Steps {
		line.Steps = append(line.Steps, caseStep{
			s.File, s.Type, s.PID, s.ID, s.From, s.To, instant(s.Time), s.Segment, s.Kind, s.Name, s.Refers,
			instant(s.Date), instant(s.Asked), s.Amount, s.Paid, s.Code, s.Void, s.Test, s.Unchecked,
		})
	}
	for _, f := range c.Findings {
		line.Findings = append(line.Findings, caseFinding{f.Severity, f.Code.Name, f.File, f.Segment, f.Text.In(p.Lang), casePage(f)})
	}
	return JSONLine(line)
}

func casePage(f trace.Finding) string { return "findings/" + f.Code.Name + "/" }

func instant(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339)
}
