package check_test

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/expr"
	"ahbcheck/testdata/testenv"
)

var builtin = check.New(library.New(ahbdocs.FS))

func sample(t testing.TB, name string) []byte {
	t.Helper()
	input, err := os.ReadFile("../../testdata/cases/" + name + ".edi")
	if err != nil {
		t.Fatal(err)
	}
	return input
}

func edit(input []byte, pairs ...string) []byte {
	return []byte(strings.NewReplacer(pairs...).Replace(string(input)))
}

func mustCheck(t interface{ Fatal(...any) }, c *check.Checker, input []byte, o check.Options) *check.Report {
	o.Now, o.Lang = now, "en"
	report, err := c.Check(input, o)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func codesOf(report *check.Report) string {
	var names []string
	for _, f := range report.Findings {
		names = append(names, f.Code)
	}
	return strings.Join(names, " ")
}

func ExampleChecker_Check() {
	const message = "UNH+1+ORDERS:D:09B:UN:1.2b'BGM+Z14+1'DTM+137:202305020800?+00:303'DTM+203:202305312200?+00:303'IMD++Z01'" +
		"RFF+Z13:17301'NAD+MS+4399902157025::9'NAD+MR+9900357000003::293'NAD+DP'LOC+172+51238696782'UNS+S'UNT+12+1'"
	report, _ := check.New(library.New(ahbdocs.FS)).Check([]byte(message), check.Options{Lang: "en"})
	fmt.Println(report.Verdict)
	for _, f := range report.Findings {
		if f.Severity == check.Error {
			fmt.Println(f.Text, f.Doc)
		}
	}
	// Output:
	// invalid
	// LOC+172: the check digit of 51238696782 should be 1. ahb/FV2304/ORDERS-1.2b/17301/#sg2-dp-loc-172-3225
}

func TestAFindingSaysWhereAndWhy(t *testing.T) {
	input := sample(t, "17301-condition-true-segment-absent")
	f := mustCheck(t, builtin, input, check.Options{}).Findings[0]
	if !bytes.HasSuffix(input[:f.Offset], []byte("IMD++Z01'")) || f.Length != 0 || f.Segment != 7 || f.Aperak != "Z29" {
		t.Errorf("the place: %+v", f)
	}
	if leaf := f.Why.Parts[0]; leaf.Condition != "2" || leaf.Truth != expr.True || !slices.Equal(leaf.Segments, []int{3}) {
		t.Errorf("why: %+v", leaf)
	}
}

func TestTheFixForMidnightMakesTheMessageValid(t *testing.T) {
	input := sample(t, "17301-not-midnight")
	fix := mustCheck(t, builtin, input, check.Options{}).Findings[0].Fix
	mended := slices.Concat(input[:fix.Offset], []byte(fix.With), input[fix.Offset+fix.Length:])
	if got := mustCheck(t, builtin, mended, check.Options{}); got.Verdict != check.Valid {
		t.Errorf("%s", texts(got))
	}
	noon := edit(input, "202305312300", "202305311000")
	if fix := mustCheck(t, builtin, noon, check.Options{}).Findings[0].Fix; fix != nil {
		t.Errorf("noon lies between two midnights, but got %+v", fix)
	}
}

// copied returns the built-in ORDERS 1.2b as another edition and version.
func copied(t *testing.T, edition, version string) fs.FS {
	files := fstest.MapFS{}
	for _, name := range []string{"17301.md", "conditions.md"} {
		src, err := ahbdocs.FS.ReadFile("FV2304/ORDERS-1.2b/" + name)
		if err != nil {
			t.Fatal(err)
		}
		files[edition+"/ORDERS-"+version+"/"+name] = &fstest.MapFile{Data: edit(src, "FV2304", edition, "1.2b", version)}
	}
	return files
}

func TestWhichBook(t *testing.T) {
	c := check.New(library.New(ahbdocs.FS, copied(t, "FV2310", "1.2b"), copied(t, "FV2410", "1.4")))
	for _, want := range []struct{ date, version, option, edition, verdict, codes string }{
		{"202309302159", "1.2b", "", "FV2304", "valid", ""},
		{"202309302200", "1.2b", "", "FV2310", "valid", ""},
		{"202405020800", "1.2b", "", "FV2310", "valid", "edition-nearest"},
		{"202410080800", "1.2b", "", "FV2310", "valid", "version-not-in-force"}, // a week after 1.4 began
		{"202410090800", "1.2b", "", "FV2310", "invalid", "version-not-in-force"},
		{"202411020800", "1.2b", "FV2304", "FV2304", "valid", ""},
		{"202411020800", "1.5", "", "FV2410", "unchecked", "version-absent"},
		{"202411020800", "1.2b", "FV2410", "FV2410", "unchecked", "version-absent"},
		{"202411020800", "1.2b", "FV2404", "", "unchecked", "table-absent"},
	} {
		input := edit(sample(t, "17301-valid"), "202305020800", want.date, "1.2b", want.version)
		got := mustCheck(t, c, input, check.Options{Edition: want.option})
		if got.Messages[0].Edition != want.edition || string(got.Verdict) != want.verdict || codesOf(got) != want.codes {
			t.Errorf("%+v: got %s, %s, %s", want, got.Messages[0].Edition, got.Verdict, codesOf(got))
		}
	}
	if _, err := c.Check(nil, check.Options{Edition: "FV9999"}); err == nil || !strings.Contains(err.Error(), "FV2410") {
		t.Errorf("an unknown edition: %v", err)
	}
}

func TestAnotherVersionsErrorsAreWarnings(t *testing.T) {
	got := mustCheck(t, builtin, edit(sample(t, "17301-check-digit"), "1.2b", "1.2x"), check.Options{})
	if got.Verdict != check.Unchecked || got.Findings[1].Severity != check.Warning || codesOf(got) != "version-absent value-format" {
		t.Errorf("%s: %s", got.Verdict, texts(got))
	}
}

func TestMarketFilesWithoutTheirBookAreUncheckedAndQuiet(t *testing.T) {
	dir := os.DirFS(testenv.Shared(t, "messages/market"))
	names, _ := fs.Glob(dir, "*")
	for _, name := range names {
		input, _ := fs.ReadFile(dir, name)
		got := mustCheck(t, builtin, input, check.Options{})
		syntax := slices.ContainsFunc(got.Findings, func(f check.Finding) bool { return f.Kind == "syntax" || f.Kind == "envelope" })
		if got.Verdict != check.Unchecked || syntax || len(got.Findings) > 5 || !strings.Contains(codesOf(got), "version-absent") {
			t.Errorf("%s is %s: %s", name, got.Verdict, texts(got))
		}
	}
}

type unreachable struct{ fs.FS }

var errOffline = errors.New("offline")

func (u unreachable) Open(name string) (fs.File, error) {
	if strings.HasSuffix(name, "17301.md") {
		return nil, errOffline
	}
	return u.FS.Open(name)
}

func TestABookThatDoesNotLoadGivesNoVerdict(t *testing.T) {
	report, err := check.New(library.New(unreachable{ahbdocs.FS})).Check(sample(t, "17301-valid"), check.Options{})
	if report != nil || !errors.Is(err, errOffline) {
		t.Errorf("got %v, %v", report, err)
	}
}

func TestTheHeaderOfSeveralUseCasesIsBlamedOnce(t *testing.T) {
	got := mustCheck(t, builtin, edit(sample(t, "55062-two-pids"), "0800?+00", "0800?+01"), check.Options{})
	if codesOf(got) != "value-format" || len(got.Messages[0].PIDs) != 2 || len(got.Units) != 2 {
		t.Errorf("%+v", got)
	}
}

func TestACutFileHasOneFinding(t *testing.T) {
	input := sample(t, "55062-valid")
	for end := bytes.Index(input, []byte("IDE")); end < bytes.Index(input, []byte("UNT")); end++ {
		got := mustCheck(t, builtin, input[:end], check.Options{})
		if wrong := slices.DeleteFunc(got.Findings, func(f check.Finding) bool { return f.Severity == check.Note }); len(wrong) != 1 || wrong[0].Code != "input-cut" {
			t.Errorf("cut at %d: %+v", end, wrong)
		}
	}
}

// manyMessages returns an interchange that is large enough to be checked on several cores.
func manyMessages(t *testing.T, n int) []byte {
	var messages [3][]byte
	for i, name := range []string{"17301-valid", "17301-check-digit", "17301-offset"} {
		input := sample(t, name)
		messages[i] = input[bytes.Index(input, []byte("UNH")):bytes.Index(input, []byte("UNZ"))]
	}
	input := []byte("UNB+UNOC:3+4399902157025:14+9900357000003:500+261201:0800+R1'")
	for i := range n {
		number := fmt.Sprint(i + 1)
		input = append(input, edit(messages[i%3], "UNH+1", "UNH+"+number, "+1'", "+"+number+"'", "DOC1", "DOC"+number)...)
	}
	return fmt.Appendf(input, "UNZ+%d+R1'", n)
}

func TestManyFindingsAreCappedAlikeOnAnyNumberOfCores(t *testing.T) {
	input := manyMessages(t, 1500)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := mustCheck(t, builtin, input, check.Options{})
	runtime.GOMAXPROCS(4)
	if several := mustCheck(t, builtin, input, check.Options{}); !reflect.DeepEqual(one, several) {
		t.Error("the reports differ")
	}
	if len(one.Findings) != 201 || one.Findings[0].Code != "findings-capped" || one.Findings[1].Count != 500 || one.Units[1499].Errors != 1 {
		t.Errorf("%d findings, the first %+v", len(one.Findings), one.Findings[:2])
	}
}

func TestTheCheckAllocatesNothingPerSegment(t *testing.T) {
	allocations := func(values int) float64 {
		input := sample(t, "mscons-2.4-valid")
		value := "QTY+220:2.25'\nDTM+163:202206010015?+00:303'\nDTM+164:202206010030?+00:303'\n"
		input = edit(input, value, strings.Repeat(value, values), "UNT+20", fmt.Sprint("UNT+", 17+3*values))
		return testing.AllocsPerRun(3, func() { mustCheck(t, builtin, input, check.Options{}) })
	}
	if few, many := allocations(500), allocations(5000); many > few+20 {
		t.Errorf("%v allocations for 500 values, %v for 5,000", few, many)
	}
}

func TestAFaultySeriesLeavesLittleGarbage(t *testing.T) {
	value := "QTY+220:2.25'\nDTM+163:202206010015?+00:303'\nDTM+164:202206010030?+00:303'\n"
	input := edit(sample(t, "mscons-2.4-valid"), value, strings.Repeat(value, 9000), "UNT+20", "UNT+27017")
	report := mustCheck(t, builtin, input, check.Options{}) // loads the books
	if !slices.ContainsFunc(report.Findings, func(f check.Finding) bool { return f.Code == "series-overlap" }) {
		t.Fatalf("want an overlap, got %+v", report.Findings)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	mustCheck(t, builtin, input, check.Options{})
	runtime.ReadMemStats(&after)
	if bytes := int(after.TotalAlloc - before.TotalAlloc); bytes > 4*len(input) {
		t.Errorf("%d bytes allocated for an input of %d", bytes, len(input))
	}
}
