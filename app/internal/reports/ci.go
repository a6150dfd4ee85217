package reports

import (
	"encoding/xml"
	"fmt"
	"strings"
	"unicode/utf8"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

// What stands before and after the results in JUnit's format.
const (
	JUnitHead = xml.Header + "<testsuites name=\"ahbcheck\">\n"
	JUnitFoot = "</testsuites>\n"
)

// JUnit is a result as a suite of one test. Each file has its own suite because a suite states its
// totals first, and results are written as they come. An unchecked file is skipped, never passed.
func (p Printer) JUnit(r Result) []byte {
	p.Colour = false
	var failures, errors, skipped int
	var body string
	if r.Err != nil {
		errors, body = 1, element("error", lang.OfError(r.Err).In(p.Lang), "")
	} else {
		verdict, findings := p.verdict(r.Report)+p.outcome(r), string(p.Findings(r))
		switch r.countsAs() {
		case check.Invalid:
			failures, body = 1, element("failure", verdict, findings)
		case check.Unchecked:
			skipped, body = 1, element("skipped", verdict, findings)
		default:
			body = "<system-out>" + escapeXML(findings+terminal.Safe(verdict)) + "</system-out>"
		}
	}
	return fmt.Appendf(nil, `<testsuite name="%[1]s" tests="1" failures="%[2]d" errors="%[3]d" skipped="%[4]d">`+
		`<testcase classname="ahbcheck" name="%[1]s" file="%[1]s">%[5]s</testcase></testsuite>`+"\n",
		escapeXML(terminal.Safe(r.Name)), failures, errors, skipped, body)
}

func element(name, message, content string) string {
	return fmt.Sprintf(`<%s message="%s">%s</%[1]s>`, name, escapeXML(terminal.Safe(message)), escapeXML(content))
}

func escapeXML(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a Builder takes everything
	return b.String()
}

var (
	githubLevels   = map[check.Severity]string{check.Error: "error", check.Warning: "warning", check.Question: "notice", check.Note: "notice"}
	githubMessage  = strings.NewReplacer("%", "%25", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")
)

// GitHub is a result as the workflow commands that annotate a file in GitHub Actions. Every line is
// one of our commands, so foreign text can never start another.
func (p Printer) GitHub(r Result) (out []byte) {
	annotate := func(level, title string, at place, lines ...string) {
		out = fmt.Appendf(out, "::%s file=%s", level, githubProperty.Replace(terminal.Safe(r.Name)))
		if at.line > 0 {
			out = fmt.Appendf(out, ",line=%d,col=%d,endColumn=%d", at.line, at.column, at.column+utf8.RuneCountInString(at.marked))
		}
		for i := range lines {
			lines[i] = terminal.Safe(lines[i])
		}
		out = fmt.Appendf(out, ",title=%s::%s\n", githubProperty.Replace(terminal.Safe(title)), githubMessage.Replace(strings.Join(lines, "\n")))
	}
	if r.Err != nil {
		annotate("error", outUnreadable.In(p.Lang), place{}, lang.OfError(r.Err).In(p.Lang))
		return out
	}
	for _, e := range fold(r, max(p.Repeats, 1)) {
		lines := []string{e.Text}
		if quotation := e.before + e.marked + e.after; quotation != "" {
			lines = append(lines, quotation)
		}
		for _, d := range p.details(e, r.Input) {
			lines = append(lines, strings.TrimPrefix(d.label.In(p.Lang)+": "+d.words, ": "))
		}
		annotate(githubLevels[e.Severity], title(e.Finding), e.place, lines...)
	}
	if r.countsAs() == check.Unchecked {
		annotate("warning", p.verdict(r.Report), place{}, p.verdict(r.Report)+p.outcome(r))
	}
	return out
}
