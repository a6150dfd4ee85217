//go:build !lean

package validator

import (
	"fmt"
	"html"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

var listsValues = regexp.MustCompile(`data-do="(plain list \d+)"`)

// withoutTags drops the tags, as the pattern tags does at many times the cost.
func withoutTags(markup string) string {
	var text strings.Builder
	for markup != "" {
		before, rest, _ := strings.Cut(markup, "<")
		text.WriteString(before)
		_, markup, _ = strings.Cut(rest, ">")
	}
	return html.UnescapeString(text.String())
}

// plainLines returns what the plain view says about each segment that it leads to.
func (b *bench) plainLines() map[int]string {
	lines := map[int]string{}
	for _, rest := range strings.Split(b.last.Panels["side"], `data-do="segment `)[1:] {
		segment, _, _ := strings.Cut(rest, `"`)
		line, _, _ := strings.Cut("<"+rest, "</button>")
		number, _ := strconv.Atoi(segment)
		lines[number] += withoutTags(line)
	}
	return lines
}

// wantEveryValue holds the view to the input. Without the technical details, it has every name, ID and text as
// it is written; with them, every value. And it shows each finding that the editor marks.
func wantEveryValue(t *testing.T, name string, b *bench) {
	t.Helper()
	b.do("tab plain")
	brief := b.plainLines()
	b.do("plain technical")
	for _, m := range listsValues.FindAllStringSubmatch(b.last.Panels["side"], -1) {
		b.do(m[1])
	}
	if strings.Contains(b.last.Panels["side"], "pager") {
		return
	}
	all, text := b.plainLines(), withoutTags(b.last.Panels["side"])
	file := message.Read(b.doc.input)
	for number := 1; number <= file.Len(); number++ {
		s := file.Segment(number)
		for _, f := range s.Fields()[1:min(len(s.Fields()), plainFields)] {
			value := withoutTags(render(plainText(f.Value)))
			if !strings.Contains(all[number], value) {
				t.Errorf("%s: %s is shown as %q, without %q", name, s, all[number], value)
			}
			free := slices.Contains([]string{"1004", "1131", "1154", "3036", "3039", "3042", "3148", "3164", "3225", "3412", "4440", "7140", "7402"}, s.Describe(f).ID)
			if free && b.doc.segmentRow(number) != nil && b.doc.text.Segment(number).Describe(f).Code == nil && b.doc.typeAt(number) != "MSCONS" && !strings.Contains(brief[number], value) {
				t.Errorf("%s: %s is shown briefly as %q, without %q", name, s, brief[number], value)
			}
		}
	}
	for i := range b.doc.rows() {
		if r := b.doc.row(i); r.kind == segmentRow || r.kind == ghostRow && file.Len() > 0 {
			for _, m := range b.doc.marksOn(r) {
				if !strings.Contains(text, strings.ReplaceAll(m.Text, "\x00", "\uFFFD")) { // as HTML has it
					t.Errorf("%s: the view lacks the finding %q", name, m.Text)
				}
			}
		}
	}
}

func TestPlainViewHasEveryValueOfFaultyAndUnknownMessages(t *testing.T) {
	for name, input := range corpus(t) {
		wantEveryValue(t, name, newBench(input))
	}
}

func FuzzPlainView(f *testing.F) {
	for _, name := range []string{"vorgaenge", "ablehnung", "rueckmeldung"} {
		f.Add(exampleNamed(f, name))
	}
	f.Add(testenv.ReadFile(f, "testdata", "invoice.edi"))
	f.Fuzz(func(t *testing.T, input []byte) {
		wantEveryValue(t, "the input", newBench(append([]byte{}, input...)))
	})
}

func TestPlainViewHasEveryValueOfTheTablesExamples(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	keys, err := books.Keys()
	if err != nil {
		t.Fatal(err)
	}
	composer, tables := compose.New(books), map[string]int{}
	for _, key := range keys {
		if key.Edition != "FV2610" || key.PID == "" {
			continue
		}
		if tables[key.Type]++; tables[key.Type]%5 != 1 { // the first of each type, and every fifth
			continue
		}
		example, err := composer.Example(key)
		if err != nil {
			t.Fatal(err)
		}
		wantEveryValue(t, key.PID, benchWith(books, example.Text))
	}
	if len(tables) != 17 {
		t.Errorf("the types are %v", tables)
	}
}

func (b *bench) wantLines(t *testing.T, want ...string) {
	t.Helper()
	var lines []string
	for _, line := range b.plainLines() {
		lines = append(lines, strings.TrimSpace(strings.ReplaceAll(line, "\u00a0", " ")))
	}
	for _, line := range want {
		if !slices.Contains(lines, line) {
			t.Errorf("no line is %q: %q", line, lines)
		}
	}
}

func TestPlainInvoiceWithoutABook(t *testing.T) {
	b := newBench(testenv.ReadFile(t, "testdata", "invoice.edi"))
	b.do("tab plain")
	b.want(t, "side", "kein Handbuch")
	b.want(t, "side", "Fälliger Betrag 1.204,48\u00a0EUR")
	b.want(t, "side", "PositionMengeDauerPreisSteuerBetrag")
	b.wantLines(t, "Absender Netz <b>Nord</b> GmbH\nAm Deich 7\n26122 Oldenburg, Deutschland\nMP-ID 9900321000005", "Empfänger Muster, Erika\nMP-ID 9903790000002",
		"Fällig am 01.11.2026 00:00 MEZ", "Abgerechnet ab 01.09.2026 00:00 MESZ", "12.345,6 kWh", "0,0815 EUR", "1.006,17 EUR", "30 Tage", "73,00 EUR / Jahr",
		"19 %", "Rechnungsbetrag 1.204,48 EUR", "Steuerbetrag 192,31 EUR")
	if side := b.last.Panels["side"]; strings.Contains(side, "<b>Nord") || strings.Contains(side, "UNOC") {
		t.Errorf("the view has a user's markup, or the envelope: %s", side)
	}
	b.do("lang en")
	b.wantLines(t, "Due on 1 Nov 2026 00:00 CET", "12,345.6 kWh", "73.00 EUR / year", "Invoice total 1,204.48 EUR")
}

func TestPlainHeadlineSaysWhoWantsWhat(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	b := benchWith(books, []byte("UNH+1+UTILMD:D:11A:UN:S2.2'BGM+E01+1'DTM+137:202610150815?+00:303'NAD+MS+9900321000005::293'NAD+MR+9903790000002::293'"+
		"IDE+24+V1'DTM+92:202612312300?+00:303'LOC+Z16+51238696781'RFF+Z13:55001'UNT+10+1'"))
	b.do("tab plain")
	headline, _, _ := strings.Cut(b.last.Panels["side"], "</header>")
	for _, want := range []string{"Anmeldung", "Lieferant 9900321000005 an Netzbetreiber 9903790000002", "Lokation 51238696781", " 01.01.2027"} {
		if !strings.Contains(withoutTags(headline), want) {
			t.Errorf("the headline lacks %q: %s", want, withoutTags(headline))
		}
	}
}

func TestPlainViewShowsFindingsAndWhatIsMissing(t *testing.T) {
	b := newBench(exampleNamed(t, "anforderung-fehlerhaft"))
	b.do("tab plain")
	side := b.last.Panels["side"]
	if !strings.Contains(side, `class="mark error">51238696782<`) {
		t.Errorf("the wrong ID is not marked: %s", side)
	}
	b = newBench([]byte(regexp.MustCompile(`DTM\+137.*\n`).ReplaceAllString(string(exampleNamed(t, "anforderung")), "")))
	b.do("tab plain", "segment 1")
	b.want(t, "side", "Nachrichtendatum fehlt")
	click := regexp.MustCompile(`class="missing error".*?data-do="([^"]+)"`).FindStringSubmatch(b.last.Panels["side"])
	if click == nil || !b.do(click[1]).Line.Empty {
		t.Errorf("%q does not lead to the missing segment", click)
	}
	if side := b.last.Panels["side"]; !strings.Contains(side, `class="missing error" aria-current`) {
		t.Errorf("the view does not follow the caret to it: %s", side)
	}
}

func TestPlainViewWordsARepeatedFindingOnce(t *testing.T) {
	b := newBench(regexp.MustCompile(`NAD\+MS.*\n`).ReplaceAll(exampleNamed(t, "anforderung"), []byte("${0}"+strings.Repeat("XYZ+1'\n", 3))))
	b.do("tab plain")
	if side := b.last.Panels["side"]; strings.Count(side, "wie oben") != 2 {
		t.Errorf("of three equal findings, two must point to the first: %s", withoutTags(side))
	}
}

func TestPlainHeadlineHasTheAnswer(t *testing.T) {
	b := newBench(exampleNamed(t, "rueckmeldung"))
	b.do("tab plain")
	b.want(t, "side", "Von 9900357000003 an 4399902157025Antwort Ein Wert hat nicht die Form")
	b.want(t, "side", "Rückmeldung: APERAK Z41")
}

func TestPlainViewSumsUpMeasuredValues(t *testing.T) {
	var values []string
	for i := range 8 {
		values = append(values, fmt.Sprintf("QTY+220:%d.5'DTM+163:202206010%d00?+00:303'DTM+164:202206010%d00?+00:303'", i, i, i+1))
	}
	b := newBench([]byte("UNH+1+MSCONS:D:04B:UN:2.4'UNS+D'NAD+DP'LOC+172+DE1'LIN+1'PIA+5+1-1?:1.29.0:SRW'" + strings.Join(values, "") + "UNT+31+1'"))
	b.do("tab plain", "segment 1")
	b.want(t, "side", "01.06.2022, 02:00 MESZ – 01.06.2022, 10:00 MESZWahre Werte8Summe32,0")
	if line := b.plainLines()[28]; line != "" {
		t.Errorf("the last value is listed unasked: %s", line)
	}
	b.do("plain list 7")
	b.wantLines(t, "Wahrer Wert 7,5")
	if b.do("plain series 0"); !strings.Contains(b.last.Panels["side"], "<svg") {
		t.Error("there is no plot")
	}
}

func TestPlainViewTurnsPages(t *testing.T) {
	const n = 1000
	repeat := func(format string) string {
		var b strings.Builder
		for i := range n {
			fmt.Fprintf(&b, format, i+1)
		}
		return b.String()
	}
	for name, c := range map[string]struct{ input, always string }{
		"positions": {"UNH+1+INVOIC:D:06A:UN:9.9'BGM+380+R1'" + repeat("LIN+1++N%d.'QTY+47:1'MOA+203:1'") + "UNS+S'MOA+77:1000'UNT+1+1'", "1.000,00"},
		"Vorgänge":  {"UNH+1+UTILMD:D:11A:UN:S9.9'BGM+E01+R1'" + repeat("IDE+24+N%d.'DTM+92:20270101:102'") + "UNT+1+1'", "R1"},
		"messages":  {repeat("UNH+1+ORDERS:D:09B:UN:9.9'BGM+7+N%d.'UNS+S'UNT+4+1'"), ""},
		"unknown":   {"UNH+1+OTHER:D:09B:UN'" + repeat("ABC+N%d.'XYZ+1'") + "UNT+1+1'", ""},
	} {
		b := newBench([]byte(c.input))
		b.do("tab plain", "segment 1")
		seen, numbers := 0, regexp.MustCompile(`>N(\d+)\.<`)
		next := regexp.MustCompile(`-next" data-do="([^"]+)" aria-label`)
		for pages := 0; ; pages++ {
			side := b.last.Panels["side"]
			for _, m := range numbers.FindAllStringSubmatch(side, -1) {
				if seen++; m[1] != strconv.Itoa(seen) {
					t.Fatalf("%s: entry %d is %s", name, seen, m[1])
				}
			}
			if b.want(t, "side", c.always); len(b.plainLines()) > plainPage+10 || pages > n {
				t.Fatalf("%s: page %d has %d lines", name, pages, len(b.plainLines()))
			}
			turn := next.FindStringSubmatch(side)
			if turn == nil {
				break
			}
			b.do(turn[1])
		}
		if seen != n {
			t.Errorf("%s: the pages have %d entries", name, seen)
		}
		b.do(action("caret", strings.Index(c.input, "N500."), 1))
		b.want(t, "side", "N500.")
	}
}

func TestPlainViewPrintsWithoutButtonsAndGivesTheReportBack(t *testing.T) {
	b := newBench(exampleNamed(t, "vorgaenge"))
	b.do("paper")
	f := b.do("tab plain", "plain print")
	if f.Then != "print" || f.Printable || strings.Contains(f.Panels["paper"], "<button") {
		t.Errorf("then %q, printable %v: %s", f.Then, f.Printable, f.Panels["paper"])
	}
	for _, u := range b.doc.report.Units {
		b.want(t, "paper", u.ID)
	}
	for _, finding := range b.doc.report.Findings {
		if finding.Severity == check.Error {
			b.want(t, "paper", finding.Text)
		}
	}
	if f = b.do("paper"); !f.Printable || strings.Contains(f.Panels["paper"], "plain-view") {
		t.Errorf("the report is not back: %s", f.Panels["paper"])
	}
}
