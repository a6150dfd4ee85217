package reports

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"strings"
	"testing"
	"unicode/utf16"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/expr"
	"ahbcheck/core/lang"
)

const message = "UNH+1+ORDERS:D:09B:UN:1.2b'\nBGM+7+Büro'\nLOC+172+51238696782'\nUNT+4+1'\n"

var english = Printer{Lang: lang.English}

func result(input string, verdict check.Verdict, findings ...check.Finding) Result {
	messages := []check.Message{{Type: "ORDERS", Version: "1.2b", Edition: "FV2304", PIDs: []string{"17301"}, Checked: []string{"syntax", "ahb"}}}
	for i := range findings {
		check.Locate([]byte(input), &findings[i])
	}
	return Result{Name: "a.edi", Input: []byte(input), Report: &check.Report{Verdict: verdict, Messages: messages, Findings: findings}}
}

func wrongDigit() check.Finding {
	offset := strings.Index(message, "5123")
	return check.Finding{
		Severity: check.Error, Code: "format", Aperak: "Z35", Segment: 3, Offset: offset, Length: 11, Text: "Wrong digit.", Doc: "ahb/x/#loc",
		Node: &book.Node{Kind: book.SegmentNode, Row: &book.Row{Segment: "LOC", Status: "X [950] [501]"}},
		Why: &check.Why{Label: "X", Parts: []*check.Why{
			{Label: "[950]", Condition: "950", Sentence: "It is an ID.", Truth: expr.False, Segments: []int{3}},
			{Label: "[501]", Condition: "501", Hint: true},
		}},
		Fix: &check.Fix{Offset: offset + 10, Length: 1, With: "1"},
	}
}

func TestText(t *testing.T) {
	missing := check.Finding{Severity: check.Question, Code: "ask", Segment: 3, Offset: strings.Index(message, "\nLOC"), Text: "Is IMD needed?",
		Ask: &check.Ask{Kind: "role", Subject: "99", Choices: []string{"NB", "LF"}}}
	got := string(english.Text(result(message, check.Invalid, missing, wrongDigit())))
	want := `a.edi:2:12: question: Is IMD needed? [ask]
  segment 2 │ BGM+7+Büro'
            │            ^
  answer:  --role 99=NB|LF

a.edi:3:9: error: Wrong digit. [format, APERAK Z35]
  segment 3 │ LOC+172+51238696782'
            │         ^~~~~~~~~~~
  rule:    LOC: X [950] [501]
           [950] false: It is an ID. (segment 3)
  fix:     replace "2" with "1"
  docs:    ahb/x/#loc

a.edi: invalid (1 error, 1 question) · ORDERS 1.2b, PID 17301, FV2304, checked: Syntax+AHB, no MIG: lengths and repetitions not checked

`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestQuotationIsTheSameInEveryForm(t *testing.T) {
	wide := func(s string) string {
		var b []byte
		for _, unit := range utf16.Encode([]rune(s)) {
			b = append(b, byte(unit), byte(unit>>8))
		}
		return string(b)
	}
	for name, c := range map[string]struct{ input, marked, place string }{
		"ISO 8859-1": {strings.ReplaceAll(message, "ü", "\xfc"), "ro", "2:9"},
		"one line":   {strings.ReplaceAll(message, "\n", ""), "ro", "1:36"},
		"CRLF":       {strings.ReplaceAll(message, "\n", "\r\n"), "ro", "2:9"},
		"wrapped":    {strings.ReplaceAll(message, "Büro", "Bür\no"), "r\no", "2:9"},
		"UTF-16":     {wide("\ufeff" + message), wide("ro"), "2:9"},
	} {
		f := check.Finding{Severity: check.Error, Segment: 2, Offset: strings.Index(c.input, c.marked), Length: len(c.marked)}
		got := string(english.Findings(result(c.input, check.Invalid, f)))
		if !strings.HasPrefix(got, "a.edi:"+c.place+":") || !strings.Contains(got, "│ BGM+7+Büro'\n            │         ^~\n") {
			t.Errorf("%s:\n%s", name, got)
		}
	}
}

func TestRepeatsAreFolded(t *testing.T) {
	var findings []check.Finding
	for segment := 1; segment <= 3; segment++ {
		findings = append(findings, check.Finding{Severity: check.Error, Rule: "r", Segment: segment, Text: "Again."})
	}
	for _, c := range []struct {
		repeats, count, shown int
		want, verdict         string
	}{
		{0, 0, 1, "3 times, also at segment 2, 3 ", "(3 errors)"},
		{2, 96, 2, "96 times, also at segment 3 ", "(96 errors)"},
		{3, 96, 3, "96 times (", "(96 errors)"},
		{3, 0, 3, "", "(3 errors)"},
	} {
		findings[0].Count = c.count
		r := result(message, check.Invalid, findings...)
		r.Report.Unlisted = map[check.Severity]int{check.Error: max(c.count-len(findings), 0)}
		got := string(Printer{Lang: lang.English, Repeats: c.repeats}.Text(r))
		if strings.Count(got, "Again.") != c.shown || strings.Count(got, "count:") != min(len(c.want), 1) ||
			!strings.Contains(got, c.want) || !strings.Contains(got, c.verdict) {
			t.Errorf("%+v:\n%s", c, got)
		}
	}
}

func TestForeignTextSteersNothing(t *testing.T) {
	const evil = "\x1b[2J\u009b\u202e\r\n::stop-commands::x<&\"%0A"
	f := wrongDigit()
	f.Text, f.Doc, f.Node.Row.Status, f.Why.Parts[0].Sentence, f.Fix.With = evil, evil, evil, evil, evil
	r := result(strings.Replace(message, "51238696782", evil, 1), check.Invalid, f)
	r.Name, r.Report.Messages[0].Type = evil, evil
	for _, r := range []Result{r, {Name: evil, Err: errors.New(evil)}} {
		for _, out := range [][]byte{english.Text(r), english.JSON(r), english.JUnit(r), english.GitHub(r)} {
			for line := range strings.SplitSeq(string(out), "\n") {
				if strings.ContainsFunc(line, terminal.Steers) || strings.HasPrefix(line, "::stop") {
					t.Errorf("unsafe line %q", line)
				}
			}
		}
		var decoded check.Report
		if err := json.Unmarshal(english.JSON(r), &decoded); err != nil || decoded.File != evil {
			t.Errorf("JSON gives the name %q, error %v", decoded.File, err)
		}
	}
}

func TestJUnit(t *testing.T) {
	document := JUnitHead
	for _, r := range []Result{
		result(message, check.Valid), result(message, check.Invalid, wrongDigit()), result(message, check.Unchecked), {Name: "<&>", Err: errors.New("gone")},
	} {
		document += string(english.JUnit(r))
	}
	var got struct {
		Cases []struct {
			Name  string `xml:"name,attr"`
			Child struct {
				XMLName xml.Name
				Text    string `xml:",chardata"`
			} `xml:",any"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(document+JUnitFoot), &got); err != nil || len(got.Cases) != 4 {
		t.Fatalf("error %v in\n%s", err, document)
	}
	for i, want := range []string{"system-out", "failure", "skipped", "error"} {
		if name := got.Cases[i].Child.XMLName.Local; name != want {
			t.Errorf("case %d holds %s, want %s", i, name, want)
		}
	}
	if !strings.Contains(got.Cases[1].Child.Text, "LOC+172+51238696782'") || got.Cases[3].Name != "<&>" {
		t.Errorf("got %+v", got)
	}
}

func TestGitHub(t *testing.T) {
	f := wrongDigit()
	f.Why, f.Fix, f.Text = nil, nil, "100% wrong."
	r := result(message, check.Invalid, f)
	r.Name = "a,b:c.edi"
	want := "::error file=a%2Cb%3Ac.edi,line=3,col=9,endColumn=20,title=format%2C APERAK Z35::100%25 wrong.%0ALOC+172+51238696782'%0Adocs: ahb/x/#loc\n"
	if got := string(english.GitHub(r)); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func FuzzQuotation(f *testing.F) {
	f.Add(message, 3, 49, 11)
	f.Add("\xff\xfeU\x00N\x00H\x00+\x00", 1, 3, 4)
	f.Add(strings.Repeat("ü", 300), 0, 201, 200)
	f.Fuzz(func(t *testing.T, input string, segment, offset, length int) {
		if offset < 0 || length < 0 || offset > len(input) || length > len(input)-offset {
			return
		}
		finding := check.Finding{Severity: check.Error, Segment: segment, Offset: offset, Length: length, Fix: &check.Fix{Offset: offset, Length: length}}
		if got := english.Findings(result(input, check.Invalid, finding)); len(got) > 4000 {
			t.Errorf("a finding takes %d bytes", len(got))
		}
	})
}
