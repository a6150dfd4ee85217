//go:build !lean

package validator

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/expected"
	"ahbcheck/core/codes"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/rejection"
)

// The dialog of the copy without personal data also offers a test copy, as "ahbcheck testcopy" makes it, and can put
// a fault into that.

const kindTest = "test"

// largestBroken is the size up to which faults are offered. Finding the possible ones costs some hundred checks.
const largestBroken = 20 << 10

// testCopy is the state of that choice.
type testCopy struct {
	made     *compose.TestCopy // nil after a failure
	possible []string          // the codes of the faults on offer
	fault    string
	text     []byte   // with that fault
	remarks  []lang.T // on the fault, or on a failure
}

func (a *App) newTestCopy() *testCopy {
	a.host.MakeRoom(2 * len(a.doc.input))
	composer, o := a.composer(), a.options(a.file)
	made, err := composer.Copier(o).Copy(a.doc.input)
	if err != nil {
		return &testCopy{remarks: []lang.T{lang.OfError(err)}}
	}
	t := &testCopy{made: made, text: made.Text}
	if len(made.Text) <= largestBroken {
		t.possible, _ = composer.Faults(made.Text, o) // a file that cannot get one is offered none
	}
	return t
}

// putFault takes the empty code for none.
func (a *App) putFault(t *testCopy, code string) {
	if t.made == nil {
		return
	}
	if t.fault, t.text, t.remarks = "", t.made.Text, nil; code == "" {
		return
	}
	o := a.options(a.file)
	text, found, err := a.composer().Break(t.made.Text, code, 0, o)
	if err != nil {
		t.remarks = []lang.T{lang.OfError(err)}
		return
	}
	t.fault, t.text, t.remarks = code, text, expected.OnFault(rejection.New(a.books), text, found, o)
}

func (a *App) viewFaultChoice(t *testCopy) g.Node {
	if t.possible == nil {
		return nil
	}
	options := g.Group{h.Option(h.Value(""), a.words(copyNoFault))}
	for _, code := range t.possible {
		options = append(options, h.Option(h.Value(code), g.If(code == t.fault, h.Selected()), a.words(codes.Named(code).Title)))
	}
	return h.Label(a.words(copyFault), h.Select(h.ID("copy-fault"), does("anonymize", "fault"), options))
}

func (a *App) viewTestCopy(copied message.Text, t *testCopy) g.Node {
	notice := func(tone string, sentences ...lang.T) g.Node {
		var words []string
		for _, sentence := range sentences {
			words = append(words, a.say(sentence))
		}
		return h.P(classes("notice", tone), g.Text(strings.Join(words, " ")))
	}
	if t.made == nil {
		return notice("error", t.remarks...)
	}
	var lines []string
	file := message.Read(copied.Input)
	for offset, length := range file.Places() {
		if len(lines) == previewRows {
			lines = append(lines, a.say(pageMore, a.count(file.Len()-previewRows)))
			break
		}
		lines = append(lines, shown(copied.Chars(offset, length)))
	}
	proof := notice("warning", t.made.Remarks...)
	if t.remarks != nil {
		proof = notice("warning", t.remarks...)
	} else if t.made.Same {
		proof = notice("ok", append([]lang.T{pageSameFindings}, t.made.Remarks...)...)
	}
	return g.Group{h.P(a.words(testCopyLead)), h.Pre(h.TabIndex("0"), g.Text(strings.Join(lines, "\n"))), proof}
}

var (
	copyKind     = lang.T{DE: "Art der Kopie", EN: "Kind of copy"}
	copyKindTest = lang.T{DE: "Testkopie", EN: "Test copy"}
	copyFault    = lang.T{DE: "Fehler einbauen", EN: "Put in a fault"}
	copyNoFault  = lang.T{DE: "keinen", EN: "none"}
	testCopyName = lang.T{DE: "testkopie", EN: "test-copy"}
	testCopyLead = lang.T{
		DE: "Die Testkopie hat keine Personendaten, aber das Testkennzeichen, neue Referenzen und verschobene Zeiten. Codes, Marktpartner und Mengen bleiben. Lesen Sie das Ergebnis, bevor Sie es weitergeben.",
		EN: "The test copy has no personal data, but the test mark, new references and moved dates. Codes, market partners and quantities stay. Read the result before you pass it on.",
	}
)
