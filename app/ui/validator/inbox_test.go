//go:build !lean

package validator

import (
	"bytes"
	"html"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"ahbcheck/testdata/testenv"
)

// inboxDay has the files of testdata/inbox, in the order of their names.
func inboxDay(t testing.TB) (contents [][]byte) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "testdata", "inbox", "*.edi"))
	for _, path := range paths {
		contents = append(contents, testenv.ReadFile(t, path))
	}
	return contents
}

// inboxBench shows the inbox on a day when the answer to the second Anmeldung is overdue.
func inboxBench(contents ...[]byte) *bench {
	b := newBench(contents...)
	b.inbox.clock = func() time.Time { return time.Date(2026, 12, 10, 12, 0, 0, 0, time.UTC) }
	b.rest("inbox")
	return b
}

// rest carries out a script and all the work that follows it. Like the shell, it keeps the panels that a frame leaves alone.
func (b *bench) rest(script ...string) {
	panels := b.do(script...).Panels
	for b.last.More {
		for name, content := range b.do("idle").Panels {
			panels[name] = content
		}
	}
	b.last.Panels = panels
}

func (b *bench) lacks(t *testing.T, panel, part string) {
	t.Helper()
	if got := html.UnescapeString(b.last.Panels[panel]); strings.Contains(got, part) {
		t.Errorf("%s has %q: %s", panel, part, got)
	}
}

var openers = regexp.MustCompile(`data-do="inbox open (\d+ \d+)"`)

// wantRows takes the rows in view as pairs of file and index.
func (b *bench) wantRows(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, match := range openers.FindAllStringSubmatch(b.last.Panels["inbox-body"], -1) {
		got = append(got, match[1])
	}
	if !slices.Equal(got, want) {
		t.Errorf("the rows are %q, want %q", got, want)
	}
}

func TestInboxShowsBusinessTerms(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.want(t, "inbox-head", "6 Dateien · 5 Fälle")
	for _, part := range []string{
		"Lieferbeginn55001", "von 9900357000004 LFan 9900259000002 NB", "51238696781", "01.12.2026, 09:00Beginn 01.01.2027",
		"19,00\u00A0€von 119,00\u00A0€", "1.200,50\u00A0€", "zu 008", "Überfälligfällig bis 02.12.2026, 11:00", "AngenommenAnderer Betrag als in der Rechnung",
	} {
		b.want(t, "inbox-body", part)
	}
	if body := b.last.Panels["inbox-body"]; strings.Contains(body, "<b>") || !strings.Contains(body, "&lt;b&gt;Bau") {
		t.Errorf("a customer's name is no longer text: %s", body)
	}
	b.rest("lang en", "inbox search Lindenallee")
	b.wantRows(t, "1 0")
	b.want(t, "inbox-body", "found in NAD: Z04 Müller Eva")
	b.want(t, "spoken", "1 of 8 transactions")
}

func TestInboxLeadsToAVorgangAndBack(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest("inbox process Lieferbeginn", "inbox sort state")
	b.wantRows(t, "1 1", "1 0", "2 0", "3 0")
	b.rest("inbox open 1 1")
	if line := b.last.Line; b.last.File != 1 || line.Row < 11 || b.last.Panels["inbox-body"] != "" {
		t.Errorf("file %d is open at %+v, beside %q", b.last.File, line, b.last.Panels["inbox-body"])
	}
	b.rest("inbox")
	b.wantRows(t, "1 1", "1 0", "2 0", "3 0")
	if !regexp.MustCompile(`data-do="inbox open 1 1"[^>]* data-here`).MatchString(b.last.Panels["inbox-body"]) {
		t.Error("the row that was left is not marked")
	}
	if b.rest("inbox open 5 1"); b.last.Line.Text != "DOC+380+008'" {
		t.Errorf("the second document of a REMADV opens at %q", b.last.Line.Text)
	}
}

func TestARowOpensInThePlainViewUntilTheUserPrefersAnother(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest("inbox open 4 0")
	b.want(t, "side", "Nummer 007")
	b.rest("inbox", "inbox series 6 0", "inbox", "inbox open 1 0")
	b.want(t, "side", "Technische Angaben")
	b.rest("tab findings", "inbox", "inbox open 4 0")
	b.lacks(t, "side", "Technische Angaben")
}

func TestAnOpenFileShowsItsCase(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest("inbox open 5 0")
	b.want(t, "tabs", "Fall: Netznutzungsabrechnung · 51238696781AngenommenAnderer Betrag als in der Rechnung")
	b.rest("open 1", "segment 7")
	b.want(t, "tabs", "Fall: Lieferbeginn · 51238696781Angenommen")
	b.rest("segment 13")
	b.want(t, "tabs", "Fall: Lieferbeginn · 41373559241Überfällig")
	b.rest("inbox case 1 1")
	b.want(t, "inbox-body", "Warnung: Antwort überfällig.")

	for _, change := range []string{"edited", "files 1 a 2 b", "files 1 a 2 b 3 c 4 d 5 e 6 f"} {
		b.rest("inbox")
		b.rest("inbox open 1 1")
		b.want(t, "tabs", "Fall:")
		b.rest(change)
		b.lacks(t, "tabs", "Fall:")
	}
}

func TestTheWayBackSeesThatADeadlineHasPassed(t *testing.T) {
	b, now := newBench(inboxDay(t)...), time.Date(2026, 12, 2, 9, 55, 0, 0, time.UTC)
	b.inbox.clock = func() time.Time { return now }
	b.rest("inbox")
	b.lacks(t, "inbox-body", "Überfällig")
	b.rest("inbox open 1 1")
	now = now.Add(10 * time.Minute)
	b.rest("inbox")
	b.want(t, "inbox-body", "1 × Überfällig3 × Fall mit Fehler oder Warnung")
}

func TestInboxOutlastsItsWorker(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest(action("inbox", "search", "eva 100%"), "inbox search eva", "inbox sort date", "inbox sort date", "inbox case 1 0", "inbox location 51238696781")
	next := inboxBench(inboxDay(t)...)
	next.rest(b.last.Resume)
	for range 3 {
		if got, want := next.last.Panels["inbox-body"], b.last.Panels["inbox-body"]; got != want || want == "" {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		b.rest("inbox back")
		next.rest("inbox back")
	}
}

func TestInboxFollowsItsFiles(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest("inbox open 5 0")
	b.contents[4] = bytes.Replace(b.contents[4], []byte("MOA+12:19'"), []byte("MOA+12:119'"), 1)
	b.rest("edited", "open 6", "inbox")
	b.lacks(t, "inbox-body", "Anderer Betrag")

	b.rest("inbox state overdue")
	b.wantRows(t, "1 1")
	b.rest("files 1 a 2 b 4 d") // without the confirmation
	b.wantRows(t, "1 0", "1 1", "2 0")
	b.rest("inbox case 1 0", "files 2 b 4 d")
	b.want(t, "inbox-body", "Diesen Fall gibt es nicht mehr")

	b.rest("inbox back", "inbox clear")
	b.rest("files 2 b 4 d 5 e 6 f", "open 5") // as the shell says that two files were dropped
	b.wantRows(t, "2 0", "4 0", "5 0", "5 1", "6 0")
	if b.rest("files 2 b 4 d 5 e 6 f 3 c", "open 3"); b.last.File != 3 {
		t.Error("a single new file does not open")
	}
	if b.rest("inbox", "files"); b.inboxShown() || strings.Contains(b.last.Resume, "inbox") {
		t.Errorf("without files, the inbox lingers: %s", b.last.Resume)
	}
}

func TestInboxSaysWhatItDoesNotKnow(t *testing.T) {
	b := newBench(inboxDay(t)...)
	b.rest("inbox", "pause")
	b.want(t, "inbox-state", "Die Prüfung wurde abgebrochen. 1 von 6 Dateien sind gelesen")
	b.lacks(t, "inbox-body", "data-case")
	if b.rest("inbox export"); b.last.Save != nil {
		t.Error("half an inbox was saved")
	}
	b.want(t, "notice", "noch nicht alle Dateien gelesen")
	b.rest("retry")
	b.want(t, "inbox-head", "5 Fälle")
	b.lacks(t, "inbox-state", "notice")

	b = inboxBench(append(inboxDay(t), nil)...)
	b.want(t, "inbox-state", "Nicht lesbar: 1 Datei.")
	b.want(t, "inbox-body", "Wartet")
	b.lacks(t, "inbox-body", "Überfällig")
	b.lacks(t, "inbox-body", "liegt nicht vor")
	b.rest("files 1 a 2 b 3 c 4 d 5 e 6 f")
	b.want(t, "inbox-body", "Überfällig")
}

func TestCaseAsATimeline(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.rest("inbox case 3 0")
	b.wantRows(t, "1 0", "2 0", "3 0")
	for _, part := range []string{
		"Lieferbeginn Angenommen", "LF 9900357000004NB 9900259000002", "von LF an NB: 55001", "von NB an LF: APERAK", "von NB an LF: 55002",
		"Antwort fällig bis 02.12.2026, 11:00", "Termin geändert: angefragt war der 01.01.2027",
	} {
		b.want(t, "inbox-body", part)
	}
	if !strings.Contains(b.last.Panels["inbox-body"], `href="./processes/lieferbeginn/"`) {
		t.Error("the case does not lead to its process")
	}
	b.rest("inbox case 1 1")
	b.want(t, "inbox-body", "Warnung: Antwort überfällig.")
	b.want(t, "inbox-body", "Die Antwort ist nicht unter den gelesenen Dateien.")
	b.rest("inbox case 4 0")
	b.want(t, "inbox-body", "Fehler: Anderer Betrag als in der Rechnung. Überweist 19")

	b.rest("inbox location 51238696781")
	for _, part := range []string{"Lokation 51238696781Müller Eva", "Lieferbeginn", "Netznutzungsabrechnung", "1-1:1.29.0", "Summe7,5"} {
		b.want(t, "inbox-body", part)
	}
	b.lacks(t, "inbox-body", "Überfällig") // that is another location's
	b.rest("inbox series 6 0")
	b.want(t, "side", "Summe7,5")
}

func TestASplitListWaitsForItsParts(t *testing.T) {
	b := inboxBench([]byte("UNH+1+UTILMD:D:11A:UN:S2.2+P1+1:C'BGM+Z05+D1'DTM+137:202612010800?+00:303'NAD+MS+9900259000002::293'NAD+MR+9900357000004::293'" +
		"IDE+Z01+L1'RFF+Z13:55065'IDE+24+A'UNT+9+1'"))
	b.rest("inbox case 1 0")
	b.want(t, "inbox-body", "Teil 1 · Vorgänge: 1")
	b.want(t, "inbox-body", "Weiterer Teil der Liste")
}

func TestInboxGroupsByCause(t *testing.T) {
	b := inboxBench(exampleNamed(t, "anforderung"), exampleNamed(t, "vorgaenge"))
	b.rest("inbox tab causes")
	b.want(t, "inbox-body", "2-mal in 1 Datei")
	gravest := b.inbox.model.Causes()[0].Name
	if b.rest("inbox example " + gravest); !strings.HasPrefix(b.last.Line.Text, "DTM+159:202404302300") {
		t.Errorf("the example is %q", b.last.Line.Text)
	}
	b.rest("inbox", "inbox cause "+gravest)
	b.wantRows(t, "2 1", "2 3")
	b.want(t, "inbox-body", "Nur mit diesem Befund: UTILMD DTM+159")
}

func TestCausesOfOneKind(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	codes := func(b *bench) string {
		return strings.Join(regexp.MustCompile(`finding \w+" data-code="[\w-]+`).FindAllString(b.last.Panels["inbox-body"], -1), "\n")
	}
	b.rest("inbox tab causes", "inbox kind across")
	b.want(t, "inbox-filters", "Zwischen Dateien (3)")
	next := inboxBench(inboxDay(t)...)
	if next.rest(b.last.Resume); strings.Count(codes(next), "case-") != 3 || strings.Count(codes(next), "finding") != 3 {
		t.Errorf("these are not the wrong payment, the overdue answer and the absent invoice:\n%s", codes(next))
	}
	if b.rest("inbox kind warning"); !strings.Contains(codes(b), "case-overdue") || strings.Contains(codes(b), "finding error") {
		t.Errorf("these are not the warnings:\n%s", codes(b))
	}
}

func TestInboxForExcel(t *testing.T) {
	b := inboxBench(inboxDay(t)...)
	b.do("inbox state faulty", "inbox sort amount", "inbox export")
	file, err := excelize.OpenReader(bytes.NewReader(b.last.Save.Data))
	if err != nil {
		t.Fatal(err)
	}
	columns, err := file.GetCols("Posteingang", excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, column := range columns {
		got[column[0]] = strings.Join(column[1:], "|")
	}
	for heading, want := range map[string]string{
		"Nummer": "Z1|007|V2", "Bezug": "007", "Betrag": "19|119|", "Kunde": "||=1+1 <b>Bau</b> GmbH", "Stand des Falls": "Angenommen|Angenommen|Überfällig",
		"Datum": "46363.375|46359.375|46357.375", "Segment": "8|2|13", // 9 o'clock in Germany
	} {
		if strings.TrimRight(got[heading], "|") != strings.TrimRight(want, "|") {
			t.Errorf("%s: got %q, want %q", heading, got[heading], want)
		}
	}
	if len(b.cellsOf(b.inbox.model.Rows[0])) != len(columns) || strings.Count(inboxHeadings.EN, "|") != len(columns)-1 {
		t.Error("headings and cells differ in number")
	}
}

func TestAKeyInALargeInboxCostsOnePage(t *testing.T) {
	b := inboxBench(slices.Repeat(inboxDay(t), 40)...)
	model := b.inbox.model
	b.rest("inbox search 9", "inbox sort date", "list inbox 1")
	if rows := len(openers.FindAllString(b.last.Panels["inbox-body"], -1)); rows != pageSize || b.inbox.model != model {
		t.Errorf("%d rows were drawn; the cases were joined anew: %t", rows, b.inbox.model != model)
	}
	b.rest("inbox case 2 0", "inbox open 2 0")
	b.rest("inbox", "inbox back")
	if b.want(t, "inbox-body", "101–200 von 320"); b.inbox.model != model {
		t.Error("the way back from a file has joined the cases anew")
	}
}
