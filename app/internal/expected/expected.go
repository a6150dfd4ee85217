// Package expected tells a tester where a fault has been put, and what a receiver must answer to it. Command and page
// say that alike.
package expected

import (
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
	"ahbcheck/core/rejection"
)

// OnFault returns two sentences: the place with the finding's words, and the answer.
func OnFault(desk *rejection.Desk, text []byte, f *check.Finding, o check.Options) []lang.T {
	place := inSegment.With(f.Code, f.Segment, f.Line, f.Text)
	if f.Segment == 0 {
		place = inFile.With(f.Code, f.Text)
	}
	codes, err := rejectionsOf(desk, text, o)
	switch {
	case err != nil:
		return []lang.T{place, noAnswer.With(lang.OfError(err))}
	case codes == nil && f.Severity == check.Error:
		return []lang.T{place, noCode}
	case codes == nil:
		return []lang.T{place, onlyWarning}
	}
	return []lang.T{place, mustAnswer.With(lang.Both(func(l lang.Lang) string {
		var words []string
		for _, code := range codes {
			words = append(words, code.In(l))
		}
		return strings.Join(words, ", ")
	}))}
}

// rejectionsOf writes the answer of a strict receiver, and reads its error codes.
func rejectionsOf(desk *rejection.Desk, text []byte, o check.Options) (codes []lang.T, err error) {
	file, err := desk.Read(text, o)
	if err != nil {
		return nil, err
	}
	answer, err := desk.Answer(file, rejection.AnswerOptions{Now: o.Now, Sparten: o.Sparten})
	if err != nil {
		return nil, err
	}
	seen := map[string]bool{"": true}
	for segment := range message.Read(answer.Text).Root().Segments() {
		typ, code := "CONTRL", ""
		switch segment.Tag() {
		case "ERC":
			typ, code = "APERAK", segment.Value(0, 0)
		case "UCI", "UCM", "UCS", "UCD":
			code, _ = segment.Get("DE0085") // each of these has it
		}
		if !seen[code] {
			r, _ := reason.Find(typ, code)
			meaning := lang.Both(func(l lang.Lang) string { return strings.TrimSuffix(r.Meaning.In(l), ".") })
			seen[code], codes = true, append(codes, lang.T{DE: "%s %s (%s)", EN: "%s %s (%s)"}.With(typ, code, meaning))
		}
	}
	return codes, nil
}

var (
	inSegment   = lang.T{DE: "%s in Segment %d, Zeile %d: %s", EN: "%s in segment %d, line %d: %s"}
	inFile      = lang.T{DE: "%s: %s", EN: "%s: %s"}
	mustAnswer  = lang.T{DE: "Der Empfänger muss antworten mit: %s.", EN: "The receiver must answer with: %s."}
	noAnswer    = lang.T{DE: "Der Empfänger kann nicht antworten: %s", EN: "The receiver cannot answer: %s"}
	noCode      = lang.T{DE: "Dafür sehen weder CONTRL noch APERAK eine Ablehnung vor.", EN: "Neither CONTRL nor APERAK provides a rejection for this."}
	onlyWarning = lang.T{
		DE: "Das ist eine Warnung: Der Empfänger muss weder mit CONTRL noch mit APERAK ablehnen.",
		EN: "This is a warning: the receiver need not reject it, by CONTRL or by APERAK.",
	}
)
