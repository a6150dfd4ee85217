package rejection

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/testdata/testenv"
)

func TestAnswers(t *testing.T) {
	d := newDesk(t)
	for input, want := range map[string]string{
		order: "+1'\nUNH+1+CONTRL:D:3:UN:2.0b'\nUCI+R1+4399902157025:14+9900357000003:500+7'\nUNT+3+1'",
		edited("UNZ+1", "UNZ+2", "UNS+S", "UNS+S+1"):           "500+4+29+UNZ+2'\nUNT",
		edited("UNT+13", "UNT+1"):                              "UCM+M7+ORDERS:D:09B:UN:1.2b+4+29+UNT+2'\nUNT",
		edited("UNS+S'\n", ""):                                 "+4'\nUCS+11+13'\nUNT",
		edited("BGM+7+DOC1", "BGM+7+"+strings.Repeat("1", 71)): "UCS+2'\nUCD+39+3:1'",
		edited("NAD+DP", "NAD+DP'\nXYZ+1"):                     "UCS+11+15'",
		edited("R1", "R?+?'1", "96781", "96782"):               "RFF+ACE:R?+?'1'\nDTM+171:202305020800?+00:303'\nNAD+MS+9900357000003::293'\nNAD+MR+4399902157025::9'\nERC+Z35'",
		edited("202305312200", "202305312300"):                 ":DTM?+203?:202305312300???+00?:303'",
		edited("202305020800?+00", ""):                         ":DTM?+137?:?:303'",
		edited("IMD++Z11'\n", ""):                              "APERAK:D:07B:UN:2.1h",
	} {
		if got := d.answer(input, false); !strings.Contains(got, want) || !strings.HasPrefix(got, "UNA:+.? '\nUNB+UNOC:3+9900357000003:500+4399902157025:14+261225:1200+T") {
			t.Errorf("want %q in\n%s", want, got)
		}
	}
	for _, input := range []string{contrlOf("7'"), "hello", "UNH+1+ORDERS:D:09B:UN:1.2b'UNT+2+1'"} {
		if answer, err := d.Answer(d.open(input), AnswerOptions{}); err == nil {
			t.Errorf("%q was answered with %s", input, answer.Text)
		}
	}
}

// inherited are the findings that an answer takes over from an old or faulty original.
var inherited = []string{"version-not-in-force", "partner-id"}

func (d desk) wantSound(name string, answer *File) {
	d.Helper()
	for _, f := range answer.Report.Findings {
		if (f.Severity == check.Error || f.Severity == check.Warning) && !slices.Contains(inherited, f.Code) {
			d.Errorf("%s: %s\n%.1500s", name, f.Text, answer.Input)
			return
		}
	}
	if !answer.Report.Test {
		d.Errorf("%s: the answer is no test", name)
	}
}

// roundTrip answers a file, checks the answer, and explains it: each claim must lead back to an error.
func (d desk) roundTrip(file string) (claims int) {
	input, err := os.ReadFile(file)
	if err != nil {
		d.Fatal(err)
	}
	original := d.open(string(input))
	written, err := d.Answer(original, AnswerOptions{Now: now})
	if err != nil {
		if len(original.interchanges) > 0 && original.interchanges[0].header.Value(1, 0) != "" {
			d.Errorf("%s: %v", file, err)
		}
		return 0
	}
	if written.Text == nil {
		if original.Report.Verdict == check.Invalid && original.rank < 2 {
			d.Errorf("%s: its errors got no answer", file)
		}
		return 0
	}
	answer := d.open(string(written.Text))
	d.wantSound(file, answer)
	e, err := d.Explain(answer, original, lang.English)
	if err != nil {
		d.Fatalf("%s: %v", file, err)
	}
	errors := slices.DeleteFunc(slices.Clone(original.Report.Findings), func(f check.Finding) bool { return f.Severity != check.Error })
	if len(e.Claims)+len(e.Unreported) != len(errors) || len(e.Claims) == 0 && len(errors) > 0 && original.rank < 2 {
		d.Errorf("%s: %d errors, but %d claims and %d unreported\n%.1500s", file, len(errors), len(e.Claims), len(e.Unreported), written.Text)
	}
	for _, c := range e.Claims {
		if !slices.ContainsFunc(errors, func(f check.Finding) bool {
			return f.Offset == c.Offset && f.Length == c.Length && f.Segment == c.Segment
		}) || c.Stance != Agree {
			d.Errorf("%s: %s leads to no error: %s", file, c.Where, c.Text)
		}
	}
	return len(e.Claims)
}

func (d desk) roundTrips(pattern string, least int) {
	files, _ := filepath.Glob(pattern)
	claims := 0
	for _, file := range files {
		claims += d.roundTrip(file)
	}
	if d.Logf("%d claims in %d files", claims, len(files)); claims < least {
		d.Errorf("want at least %d claims", least)
	}
}

func TestRoundTripWithBuiltInBooks(t *testing.T) {
	newDesk(t).roundTrips(testenv.Root(t)+"/testdata/cases/*.edi", 20)
	newDesk(t).roundTrips(testenv.Root(t)+"/ahbdocs/findings/*.edi", 15)
}

func TestRoundTripWithAllBooks(t *testing.T) {
	d := allBooks(t)
	d.roundTrips(testenv.Shared(t, "cases")+"/*.edi", 25)
	d.roundTrips(testenv.Root(t)+"/ahbdocs/findings/*.edi", 15)
	d.roundTrips(testenv.Shared(t, "messages")+"/vendor/*/*.edi", 300)
}

func TestVersionsAndAcknowledgements(t *testing.T) {
	input, err := os.ReadFile(testenv.Shared(t, "cases/55001-valid.edi"))
	if err != nil {
		t.Fatal(err)
	}
	d := allBooks(t)
	answer := d.answer(string(input), true)
	if d.wantSound("the acknowledgement", d.open(answer)); !strings.Contains(answer, "APERAK:D:07B:UN:2.2'\nBGM+312+") || !strings.Contains(answer, "RFF+TN:") {
		t.Errorf("acknowledged with\n%s", answer)
	}
	if e := d.explain(answer, string(input)); e.Verdict != check.Valid || !strings.Contains(e.Summary[0], "acknowledges") {
		t.Errorf("an acknowledgement was explained as %+v", e)
	}
	if answer := d.answer(order, true); !strings.Contains(answer, "CONTRL") {
		t.Errorf("an edition without acknowledgements gave\n%s", answer)
	}
}
