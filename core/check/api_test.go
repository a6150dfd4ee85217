package check_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// order lacks its DTM+203, and has a wrong check digit in LOC.
const order = `UNH+1+ORDERS:D:09B:UN:1.2b'
BGM+Z14+Büro'
DTM+137:202305020800?+00:303'
IMD++Z01'
RFF+Z13:17301'
NAD+MS+4399902157025::9'
NAD+MR+9900357000003::293'
NAD+DP'
LOC+172+51238696782'
UNS+S'
UNT+11+1'`

func ExampleChecker_CheckContext() {
	checker := check.New(library.New(ahbdocs.FS))
	report, err := checker.CheckContext(context.Background(), []byte(order), check.Options{Language: lang.English})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, f := range report.Findings {
		if f.Is(check.KindMissing, check.KindFormat) {
			fmt.Printf("%d:%d %s %s absent=%t\n", f.Line, f.Column, f.Code, f.Tag, f.Absent)
		}
	}
	// Output:
	// 3:30 segment-missing DTM absent=true
	// 9:9 value-format LOC absent=false
}

// countdown is done from its nth look on, which stands in for a caller who gives up during a check.
type countdown struct {
	context.Context
	n, looks int
}

func (c *countdown) Err() error {
	if c.looks++; c.looks >= c.n {
		return context.Canceled
	}
	return nil
}

func TestCancellingStopsInsideOneMessage(t *testing.T) {
	huge := edit([]byte(order), "NAD+DP'", strings.Repeat("NAD+DP'LOC+172+51238696781'NAD+XX'", 1000)+"NAD+DP'")
	whole := &countdown{Context: t.Context(), n: 1 << 30}
	if _, err := builtin.CheckContext(whole, huge, check.Options{}); err != nil || whole.looks < 50 {
		t.Fatalf("%v after %d looks at the context", err, whole.looks)
	}
	for n := 1; n <= whole.looks; n += 5 {
		ctx := &countdown{Context: t.Context(), n: n}
		report, err := builtin.CheckContext(ctx, huge, check.Options{})
		if report != nil || !errors.Is(err, context.Canceled) || ctx.looks > n+1 {
			t.Fatalf("cancelled at look %d: error %v after %d looks", n, err, ctx.looks)
		}
	}
}

func TestACancelledContextGivesNoReport(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, input := range []string{"", "no EDIFACT", "UNH+1+NOTYPE:D:09B:UN'UNT+2+1'", order, strings.Repeat(order, 2000)} {
		if report, err := builtin.CheckContext(ctx, []byte(input), check.Options{}); report != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("%.20q: %v", input, err)
		}
	}
}

func TestALanguageIsUnderstoodOrRefused(t *testing.T) {
	for _, c := range []struct {
		options check.Options
		want    string
	}{
		{check.Options{}, "fehlt"},
		{check.Options{Lang: "EN"}, "is missing"},
		{check.Options{Lang: "en-GB"}, "is missing"},
		{check.Options{Lang: "de", Language: lang.English}, "is missing"},
		{check.Options{Lang: "fr"}, "fehlt"}, // as released
		{check.Options{Language: "DE"}, "fehlt"},
	} {
		report, err := builtin.Check([]byte(order), c.options)
		if err != nil || !strings.Contains(strings.Join(texts(report), ""), c.want) {
			t.Errorf("%+v: %v, want %q", c.options, err, c.want)
		}
	}
	if _, err := builtin.Check([]byte(order), check.Options{Language: "fr"}); err == nil || !strings.Contains(err.Error(), "fr") {
		t.Errorf("French: %v", err)
	}
}

func TestLinesAndColumnsCountCharacters(t *testing.T) {
	var wide []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + strings.Replace(order, "ü", "\u010a", 1))) { // one of its bytes is a line feed
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	oneLine := strings.ReplaceAll(order, "\n", "")
	before, _, _ := strings.Cut(oneLine, "5123")
	column := fmt.Sprint("1:", len([]rune(before))+1)
	for name, c := range map[string]struct{ input, want string }{
		"CRLF":            {strings.ReplaceAll(order, "\n", "\r\n"), "9:9"},
		"UTF-16":          {string(wide), "9:9"},
		"UTF-8":           {oneLine, column},
		"byte order mark": {"\ufeff" + oneLine, column},
		"ISO 8859-1":      {strings.ReplaceAll(oneLine, "ü", "\xfc"), column},
	} {
		got := ""
		for _, f := range mustCheck(t, builtin, []byte(c.input), check.Options{}).Findings {
			if f.Tag == "LOC" {
				got = fmt.Sprint(f.Line, ":", f.Column)
			}
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestLocateTakesAnyOrderAndAnyOffset(t *testing.T) {
	findings := []*check.Finding{{Segment: 2, Offset: 4}, {Segment: 1, Offset: 1}, {Line: 7}, {Segment: 1, Offset: 99}}
	check.Locate([]byte("ab\ncd"), findings...)
	for i, want := range [][2]int{{2, 2}, {1, 2}, {0, 0}, {0, 0}} {
		if f := findings[i]; [2]int{f.Line, f.Column} != want {
			t.Errorf("finding %d is at %d:%d, want %v", i, f.Line, f.Column, want)
		}
	}
}

func TestAbsentIsSetForSegmentsThatAreNotThere(t *testing.T) {
	whole := strings.Replace(order, "IMD", "DTM+203:202305312200?+00:303'IMD", 1)
	for name, c := range map[string]struct{ old, new, want string }{
		"a group's first segment": {"NAD+DP'", "", "NAD"},
		"the Prüfidentifikator":   {"RFF+Z13:17301'", "", "RFF"},
		"UNT":                     {"UNT+11+1'", "", "UNT"},
		"a value":                 {"+51238696782", "", ""},
		"a terminator":            {"UNS+S'", "UNS+S", ""},
	} {
		got := ""
		for _, f := range mustCheck(t, builtin, edit([]byte(whole), c.old, c.new), check.Options{}).Findings {
			if f.Absent {
				got += f.Tag
			}
		}
		if got != c.want {
			t.Errorf("without %s, %q is absent, want %q", name, got, c.want)
		}
	}
}

func TestEveryCodeHasANamedKind(t *testing.T) {
	for _, code := range codes.All() {
		f := check.Finding{Kind: code.Kind}
		if !f.Is(check.KindSyntax, check.KindEnvelope, check.KindStructure, check.KindMissing, check.KindSurplus, check.KindCode, check.KindFormat,
			check.KindRepetition, check.KindPackage, check.KindTime, check.KindConsistency, check.KindBook, check.KindQuestion) {
			t.Errorf("%s is of the kind %q", code.Name, code.Kind)
		}
	}
}
