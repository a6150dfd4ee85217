//go:build !lean

package validator

import (
	"slices"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/message"
)

const previewRows = 2000

// anonymousCopy is a file without personal data.
type anonymousCopy struct {
	compose.Anonymous
	same bool      // a check of it has given the findings of the file
	test *testCopy // is shown and saved in its place, if the user has chosen that
}

// anonymize shows the file without personal data; with "copy" or "save", it hands that over. "kind" and
// "fault" take the choices of the dialog.
func (a *App) anonymize(then, choice string) {
	if a.doc.anonymous == nil {
		a.host.MakeRoom(len(a.doc.input))
		made := compose.Anonymize(a.doc.text, a.doc.report)
		a.doc.anonymous = &anonymousCopy{Anonymous: made, same: a.sameFindings(made.Text)}
	}
	result := a.doc.anonymous
	copied := message.Text{Input: result.Text, Encoding: a.doc.text.Encoding}
	name := pageAnonymousName
	switch {
	case then == "kind" && choice == kindTest:
		result.test = a.newTestCopy()
	case then == "kind":
		result.test = nil
	case then == "fault" && result.test != nil:
		a.putFault(result.test, choice)
	}
	if result.test != nil {
		copied.Input, name = result.test.text, testCopyName
	}
	switch then {
	case "copy":
		a.frame.Save = &Download{Data: inUTF8(copied)}
	case "save":
		a.frame.Save = &Download{a.say(name) + ".edi", ediType, copied.Input}
	default:
		a.draw("anonymous-body", a.viewCopy(copied, result))
		a.frame.Then = when(then == "", "anonymous")
	}
}

func (a *App) viewCopy(copied message.Text, c *anonymousCopy) g.Node {
	kind := h.Label(a.words(copyKind), h.Select(h.ID("copy-kind"), does("anonymize", "kind"),
		h.Option(h.Value("plain"), a.words(pageAnonymous)),
		h.Option(h.Value(kindTest), g.If(c.test != nil, h.Selected()), a.words(copyKindTest))))
	if c.test != nil {
		return g.Group{h.P(h.Class("choices"), kind, a.viewFaultChoice(c.test)), a.viewTestCopy(copied, c.test)}
	}
	return g.Group{h.P(h.Class("choices"), kind), a.viewAnonymous(copied, c.Replaced)}
}

func inUTF8(t message.Text) []byte {
	foreign := func(b byte) bool { return b >= utf8.RuneSelf }
	if t.Encoding == message.UTF8 || t.Encoding == message.Latin1 && !slices.ContainsFunc(t.Input, foreign) {
		return t.Input
	}
	text := make([]byte, 0, len(t.Input)+len(t.Input)/8) // with room for umlauts
	for c := range t.Each(0, len(t.Input)) {
		text = utf8.AppendRune(text, c.Rune)
	}
	return text
}

func (a *App) sameFindings(input []byte) bool {
	o := a.options(a.file)
	o.Repeats = marked
	if a.doc.report.Verdict == "" {
		return false
	}
	report, err := a.checker.Check(input, o)
	return err == nil && report.Verdict == a.doc.report.Verdict &&
		slices.EqualFunc(report.Findings, a.doc.report.Findings, func(x, y check.Finding) bool {
			return x.Code == y.Code && x.Severity == y.Severity && x.Offset == y.Offset
		})
}

func (a *App) viewAnonymous(copied message.Text, replaced []compose.Range) g.Node {
	proof := h.P(h.Class("notice warning"), a.words(pageOtherFindings))
	if a.doc.anonymous.same {
		proof = h.P(h.Class("notice ok"), a.words(pageSameFindings))
	}
	lead := h.P(a.words(pageAnonymousLead, a.count(len(replaced))))
	var lines g.Group
	for i := range min(a.doc.rows(), previewRows) {
		r := a.doc.row(i)
		if r.kind != segmentRow && r.kind != textRow {
			continue
		}
		at := r.offset
		for ; len(replaced) > 0 && replaced[0].Offset < r.end(); replaced = replaced[1:] {
			from, to := max(replaced[0].Offset, at), min(replaced[0].Offset+replaced[0].Length, r.end())
			lines = append(lines, g.Text(shown(copied.Chars(at, from-at))), h.Mark(g.Text(shown(copied.Chars(from, max(to-from, 0))))))
			at = max(from, to)
		}
		lines = append(lines, g.Text(shown(copied.Chars(at, r.end()-at))+"\n"))
	}
	if more := a.doc.rows() - previewRows; more > 0 {
		lines = append(lines, a.words(pageMore, a.count(more)))
	}
	return g.Group{lead, h.Pre(h.TabIndex("0"), lines), proof}
}
