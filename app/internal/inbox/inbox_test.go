package inbox

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
	"ahbcheck/testdata/testenv"
)

var (
	books   = library.New(ahbdocs.FS)
	checker = check.New(books)
	reader  = trace.NewReader(books)
	// The answer to the Anmeldungen of testdata/inbox was due on 2 December.
	now = time.Date(2026, 12, 10, 12, 0, 0, 0, time.UTC)
)

func read(t testing.TB, name string, input []byte, o check.Options) *File {
	t.Helper()
	o.Now = now
	report, err := checker.Check(input, o)
	if err != nil {
		t.Fatal(err)
	}
	return Read(reader, Source{Name: name, Input: input, Report: report})
}

func day(t testing.TB) (files []*File) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "testdata", "inbox", "*.edi"))
	for _, path := range paths {
		files = append(files, read(t, filepath.Base(path), testenv.ReadFile(t, path), check.Options{ListAll: true}))
	}
	return files
}

func example(t testing.TB, name string) []byte {
	t.Helper()
	return testenv.ReadFile(t, testenv.Root(t), "web", "validator", "examples", name+".edi")
}

func column(rows []*Row, cell func(*Row) any) string {
	var cells []string
	for _, r := range rows {
		cells = append(cells, fmt.Sprint(cell(r)))
	}
	return strings.Join(cells, " ")
}

func id(r *Row) any { return r.ID }

func state(r *Row) any {
	if r.Case == nil {
		return "-"
	}
	return r.Case.Shown
}

func want(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %s\nwant %s", what, got, want)
	}
}

func TestARowForEachGeschaeftsvorfall(t *testing.T) {
	in := New(day(t), 0, now)
	want(t, "numbers", column(in.Rows, id), "V1 V2 A1 B1 007 Z1 Z1 M1")
	want(t, "states", column(in.Rows, state), "accepted overdue accepted accepted accepted accepted accepted done")
	aperak, payment := in.Rows[2], in.Rows[5]
	want(t, "what rows take from their case", aperak.Process+" "+payment.Location, "Lieferbeginn 51238696781")
	want(t, "a payment's amount and finding", payment.Amount.Format('.')+" "+payment.Case.Gravest.Code.Name, "19 case-amount-differs")
	if pages := aperak.Case.Processes(); len(pages) != 1 || pages[0].Page() != "processes/lieferbeginn/" {
		t.Errorf("the case's processes are %v", pages)
	}
	cases, _ := in.AtLocation("51238696781")
	if len(cases) != 3 {
		t.Errorf("the location has %d cases, and not its Anmeldung, its invoice and its values", len(cases))
	}
}

func TestFilters(t *testing.T) {
	in := New(day(t), 0, now)
	for filter, numbers := range map[Filter]string{
		{Search: "MÜLLER eva"}:                       "V1",
		{Search: "lindenallee"}:                      "V1", // no column shows it
		{Search: "lindenallee gmbh"}:                 "",   // two Vorgänge of one file are not one
		{Search: "=1+1"}:                             "V2",
		{Search: "R010800"}:                          "V1 V2 A1", // in UNB, and named by the APERAK
		{Search: "mueller koeln"}:                    "V1",
		{Search: "1.200,50"}:                         "Z1", // as the table writes it
		{Search: "1,200.50"}:                         "Z1",
		{Search: "119,00"}:                           "007 Z1",
		{Search: "1200,5"}:                           "Z1",
		{Search: "51238696781 zahlung"}:              "Z1", // the location is that of its invoice
		{Search: "07.12.2026 remadv"}:                "Z1 Z1",
		{Search: "nad"}:                              "", // tags are no values
		{Process: "Lieferbeginn"}:                    "V1 V2 A1 B1",
		{Process: "Lieferbeginn", State: "waiting"}:  "V2",
		{State: string(Faulty)}:                      "V2 007 Z1",
		{Partner: "9900357000004", Search: "mscons"}: "M1",
		{Partner: "9900000000003"}:                   "",
	} {
		want(t, fmt.Sprintf("%+v", filter), column(in.Select(filter, Order{}), id), numbers)
	}
	if hit, _ := in.Rows[0].Hit("v1 KÖLN"); hit != (Hit{"NAD", "Z04 Müller Eva Z01 Lindenallee 7 Köln 50667 DE"}) {
		t.Errorf("the hit is %+v", hit)
	}
}

func TestSorting(t *testing.T) {
	in := New(day(t), 0, now)
	amount := func(r *Row) any {
		if r.Amount == nil {
			return r.ID
		}
		return r.Amount.Format('.')
	}
	for order, cells := range map[Order]string{
		{ByAmount, false}:   "19 119 1200.5 V1 V2 A1 B1 M1",
		{ByAmount, true}:    "1200.5 119 19 V1 V2 A1 B1 M1", // empty cells stay last
		{ByDate, true}:      "M1 19 1200.5 119 B1 A1 V1 V2",
		{ByState, false}:    "V2 119 19 1200.5 V1 A1 B1 M1",
		{ByLocation, false}: "V2 V1 A1 B1 119 19 M1 1200.5",
		{"rubbish", true}:   "V1 V2 A1 B1 119 19 1200.5 M1",
	} {
		want(t, fmt.Sprint(order), column(in.Select(Filter{}, order), amount), cells)
	}
}

func TestAKeyDoesNotSort(t *testing.T) {
	in := New(day(t), 0, now)
	in.Select(Filter{}, Order{By: ByDate})
	sorted := &in.last.sorted[0]
	if in.Select(Filter{Search: "v"}, Order{By: ByDate}); sorted != &in.last.sorted[0] {
		t.Error("a search has sorted the rows anew")
	}
}

func TestTypingFindsWhatPastingDoes(t *testing.T) {
	typed, pasted := New(day(t), 0, now), New(day(t), 0, now)
	for _, search := range []string{"", "m", "mü", "mül", "mül ", "mül 5", "mül 55002", "mül 55001", "ül 55001", "55001", "5500", "v2 5500", "x", ""} {
		for _, filter := range []Filter{{Search: search}, {Search: search + " 9", State: "accepted"}, {Search: search + " 99"}, {Search: search}} {
			pasted.last = selection{}
			want(t, fmt.Sprintf("%+v", filter), column(typed.Select(filter, Order{}), id), column(pasted.Select(filter, Order{}), id))
		}
	}
}

func TestNothingIsClaimedForWantOfAFile(t *testing.T) {
	absences := func(in *Inbox) (found []string) {
		for _, c := range in.Causes() {
			if c.Code == codeOverdue || c.Code == codeRequestAbsent {
				found = append(found, c.Code)
			}
		}
		return found
	}
	want(t, "with all files", fmt.Sprint(absences(New(day(t), 0, now))), "[case-overdue case-request-absent]")
	awaiting := New(day(t), 1, now)
	want(t, "while one is awaited", fmt.Sprint(absences(awaiting), column(awaiting.Rows, state)), "[]- - - - - - - -")
	for _, unread := range []*File{
		Read(reader, Source{Name: "large", Report: &check.Report{}, Failure: lang.T{DE: "zu groß"}}),
		read(t, "no message", []byte("Sehr geehrte Damen und Herren"), check.Options{}),
	} {
		in := New(append(day(t), unread), 0, now)
		want(t, unread.Name, fmt.Sprint(absences(in), column(in.Rows, state)), "[]accepted waiting accepted accepted accepted accepted accepted done -")
		if len(in.Unread) != 1 || unread.Failure.DE == "" || in.Rows[5].Case.Gravest == nil {
			t.Errorf("%s: it must be named with a reason, and the wrong payment must stay", unread.Name)
		}
	}
}

func TestAUseCaseWithoutAProcessIsNotDone(t *testing.T) {
	input := bytes.Replace(example(t, "anforderung"), []byte("Z13:17301"), []byte("Z13:17999"), 1)
	in := New([]*File{read(t, "a.edi", input, check.Options{})}, 0, now)
	want(t, "the state", string(in.Cases[0].Shown), "unknown")
}

func TestVerdictOfEachVorgang(t *testing.T) {
	verdicts := func(input []byte, o check.Options) string {
		return column(read(t, "file", input, o).Rows, func(r *Row) any { return fmt.Sprint(r.Verdict, r.Errors) })
	}
	// The second and fourth end at the wrong hour, and the ID of the fifth is too short.
	input := example(t, "vorgaenge")
	want(t, "all listed", verdicts(input, check.Options{ListAll: true}), "valid0 invalid1 valid0 invalid1 invalid1")
	want(t, "repeats not listed", verdicts(input, check.Options{Repeats: 1}), "valid0 invalid1 valid0 invalid1 invalid1")
	for fault, mistyped := range map[string]string{"BGM+Z07": "BGM+XXX", "UNZ+1+": "UNZ+2+"} {
		got := verdicts(bytes.Replace(input, []byte(fault), []byte(mistyped), 1), check.Options{ListAll: true})
		want(t, mistyped+" counts for all", got, "invalid1 invalid2 invalid1 invalid2 invalid2")
	}
	withoutTable := bytes.ReplaceAll(input, []byte("Z13:55063"), []byte("Z13:55001"))
	if rows := read(t, "file", withoutTable, check.Options{ListAll: true}).Rows; slices.ContainsFunc(rows[1:], func(r *Row) bool { return r.Verdict == check.Valid }) {
		t.Errorf("a Vorgang without a table is valid: %s", verdicts(withoutTable, check.Options{ListAll: true}))
	}
	if f := read(t, "file", input, check.Options{}); !f.Rows[0].InvalidElsewhere() || f.Rows[1].InvalidElsewhere() {
		t.Error("only a valid Vorgang must point to the errors of the others")
	}
}

func TestCausesLeadToTheirRows(t *testing.T) {
	files := append(day(t), read(t, "a", example(t, "vorgaenge"), check.Options{ListAll: true}))
	in := New(files, 0, now)
	affected := map[string]string{}
	for _, c := range in.Causes() {
		rows := in.Select(Filter{Cause: c.Name}, Order{})
		if affected[c.Code+" "+c.First.Tag] = column(rows, id); len(rows) == 0 || rows[0].File != c.File {
			t.Errorf("%s: its rows are %q, and its example is in %s", c.Code, column(rows, id), c.File.Name)
		}
	}
	want(t, "the wrong payment", affected["case-amount-differs "], "Z1")
	i := slices.IndexFunc(in.Causes(), func(c Cause) bool { return c.File.Name == "a" && c.First.Tag == "DTM" })
	want(t, "the wrong hour", column(in.Select(Filter{Cause: in.Causes()[i].Name}, Order{}), id), "MABIS24041502 MABIS24041504")
}

// FuzzRead holds each file to having rows, of which the gravest has the verdict of the file.
func FuzzRead(f *testing.F) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(f), "testdata", "inbox", "*.edi"))
	for _, path := range paths {
		f.Add(testenv.ReadFile(f, path), "müller")
	}
	f.Add(example(f, "vorgaenge"), "İ mabis")
	f.Add(example(f, "rueckmeldung"), "")
	f.Fuzz(func(t *testing.T, input []byte, search string) {
		file := read(t, "file", input, check.Options{ListAll: true})
		in := New([]*File{file}, 0, now)
		for _, r := range in.Select(Filter{Search: search}, Order{By: ByState}) {
			r.Hit(search)
		}
		in.Causes()
		wantAsGraveAsItsFile(t, file)
	})
}

func wantAsGraveAsItsFile(t *testing.T, f *File) {
	t.Helper()
	gravest := check.Valid
	for _, r := range f.Rows {
		gravest = graver(gravest, r.Verdict)
	}
	if gravest != f.Verdict || len(f.Rows) == 0 {
		t.Errorf("%s is %s, but the gravest of its %d rows %s", f.Name, f.Verdict, len(f.Rows), gravest)
	}
}

func TestRowsAgreeWithTheirFiles(t *testing.T) {
	for _, pattern := range []string{"testdata/cases/*.edi", "ahbdocs/findings/*.edi"} {
		paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), pattern))
		if len(paths) == 0 {
			t.Fatal("no file matches", pattern)
		}
		for _, path := range paths {
			wantAsGraveAsItsFile(t, read(t, path, testenv.ReadFile(t, path), check.Options{ListAll: true}))
		}
	}
}
