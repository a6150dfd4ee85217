package validator

import (
	"encoding/json"
	"errors"
	"html"
	"io/fs"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
	shell "ahbcheck/web/validator"
)

var books = library.New(ahbdocs.FS)

// bench stands in for the shell: it holds the files and applies edits.
type bench struct {
	*App
	contents [][]byte
	early    []string
	last     Frame
}

func newBench(contents ...[]byte) *bench {
	b := &bench{contents: contents}
	b.App = New(books, b)
	listing := "files"
	for i := range contents {
		listing += action("", i+1, "file")
	}
	b.do(listing, "open 1")
	return b
}

func (b *bench) Read(file int) ([]byte, error) {
	if b.contents[file-1] == nil {
		return nil, errors.New("large")
	}
	return b.contents[file-1], nil
}

func (b *bench) MakeRoom(int) {}

func (b *bench) Progress(int, int) {}

func (b *bench) Show(_, html string) { b.early = append(b.early, html) }

func (b *bench) do(script ...string) Frame {
	b.last = b.Do(strings.Join(script, "\n"))
	if f := b.last; len(f.Edits) > 0 {
		for _, e := range slices.Backward(f.Edits) {
			b.contents[f.File-1] = slices.Concat(b.contents[f.File-1][:e.Offset], []byte(e.With), b.contents[f.File-1][e.Offset+e.Length:])
		}
		b.do("edited", action("caret", f.Edits[0].Offset+len(f.Edits[0].With)-f.Behind, 1))
	}
	return b.last
}

var tags = regexp.MustCompile(`<[^>]*>`)

func (b *bench) want(t *testing.T, panel, part string) {
	t.Helper()
	if got := html.UnescapeString(tags.ReplaceAllString(b.last.Panels[panel], "")); !strings.Contains(got, part) {
		t.Errorf("%s lacks %q: %s", panel, part, got)
	}
}

func exampleNamed(t testing.TB, name string) []byte {
	t.Helper()
	data, err := fs.ReadFile(shell.FS, "examples/"+name+".edi")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestExamplesAreWhatTheirTitlesSay(t *testing.T) {
	want := map[string]string{
		"anforderung-fehlerhaft": "Ungültig4 Fehler", "vorgaenge": "Ungültig3 Fehler", "lastgang": "Offen",
		"antwort": "Offen2 Fragen", "ablehnung": "Ungültig2 Fehler", "anforderung": "Gültig", "rueckmeldung": "Ungültig2 Fehler",
	}
	for _, e := range Examples("") {
		name := strings.TrimSuffix(filepath.Base(e.Path), ".edi")
		b := newBench(exampleNamed(t, name))
		b.want(t, "verdict", want[name])
		if b.early[0] != b.last.Panels["verdict"] || want[name] == "" {
			t.Errorf("%s: the verdict that is shown first is %s", name, b.early[0])
		}
	}
}

func corpus(t *testing.T) map[string][]byte {
	t.Helper()
	all := map[string][]byte{}
	for _, pattern := range []string{"/testdata/cases/*.edi", "/ahbdocs/findings/*.edi", "/../shared/messages/vendor/*/*1.*"} {
		files, _ := filepath.Glob(testenv.Root(t) + pattern)
		for _, file := range files {
			data := testenv.ReadFile(t, file)
			all[file] = data
		}
	}
	return all
}

func TestRowsShowAllOfTheInputAndEveryFinding(t *testing.T) {
	blank := strings.NewReplacer(" ", "", "\t", "", "\r", "", "\n", "", "\x00", "", "\uFEFF", "", "\xFF\xFE", "")
	for name, input := range corpus(t) {
		b := newBench(input)
		input, _ = decode(input)
		var rows []byte
		for i := range b.doc.rows() {
			r := b.doc.row(i)
			rows = append(rows, input[r.offset:r.end()]...)
		}
		if blank.Replace(string(rows)) != blank.Replace(string(input)) {
			t.Errorf("%s: the rows hold %q", name, rows)
		}
		for i, gr := range b.doc.groups {
			f := b.do(action("finding", i))
			if first := gr.first(); placed(first) && first.Severity != check.Note && !strings.Contains(f.Line.Description, first.Text) {
				t.Errorf("%s: %s leads to the row %q, which does not show it", name, first.Code, f.Line.Text)
			}
		}
	}
}

func TestQuestionsAboutOneMissingSegmentShareARow(t *testing.T) {
	input := exampleNamed(t, "anforderung")
	report, err := check.New(books).Check(input, check.Options{Outline: true})
	if err != nil {
		t.Fatal(err)
	}
	const before = 5
	line := report.Outline[before-1]
	for i, node := range []int{6, 6, 7} {
		report.Findings = append(report.Findings, check.Finding{Severity: check.Question, Rule: strconv.Itoa(i), Segment: before, Tag: "IMD", Absent: true,
			Offset: int(line.Offset), Node: report.Outline[node].Node})
	}
	d := newDocument(result{input: input, report: report})
	d.layOut(message.Read(d.input))
	var questions []int
	for _, r := range d.extras {
		if r.kind == ghostRow {
			questions = append(questions, len(d.marksOn(r)))
		}
	}
	if !slices.Equal(questions, []int{2, 1}) {
		t.Errorf("the rows of missing segments hold %v questions", questions)
	}
}

func TestJSONIsThatOfTheReport(t *testing.T) {
	for name, input := range corpus(t) {
		report, err := check.New(books).Check(input, check.Options{})
		if err != nil {
			t.Fatal(err)
		}
		report.File = "a\"\\\n\x7f\u202e😀"
		encoded, _ := json.Marshal(report)
		var got, want any
		if err := errors.Join(json.Unmarshal(appendReport(nil, report.File, report, ""), &got), json.Unmarshal(encoded, &want)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v\ngot  %v\nwant %v", name, err, got, want)
		}
	}
}

func TestJSONOfAReplyIsThatOfItsExplanation(t *testing.T) {
	b := newBench(exampleNamed(t, "rueckmeldung"))
	var got struct{ Replies []any }
	var want any
	explanation := *b.doc.exchanges[0].Explanation
	explanation.File = "file"
	encoded, _ := json.Marshal(explanation)
	if err := errors.Join(json.Unmarshal(b.do("report json").Save.Data, &got), json.Unmarshal(encoded, &want)); err != nil || !reflect.DeepEqual(got.Replies, []any{want}) {
		t.Errorf("%v\ngot  %v\nwant %v", err, got.Replies, want)
	}
}

func TestResumeBringsANewWorkerToTheSamePlace(t *testing.T) {
	b := newBench(exampleNamed(t, "anforderung"), exampleNamed(t, "antwort"))
	before := b.do("edition FV2110", "assume a%20b:7 no", "open 2", "partner role 9900357000003 BIKO", "row 4 6 0", "idle")
	next := newBench(b.contents...)
	after := next.do(before.Resume, "idle")
	if after.Resume != before.Resume || after.Line.Row != 4 || after.Line.Column != 6 || after.Panels["files"] != before.Panels["files"] {
		t.Errorf("before:\n%s\nafter:\n%s", before.Resume, after.Resume)
	}
	if answer, ok := next.files[0].assume["a b:7"]; answer || !ok {
		t.Errorf("assumptions: %v", next.files[0].assume)
	}
}

func TestWithoutAReportThereIsTextButNoVerdict(t *testing.T) {
	b := newBench(exampleNamed(t, "anforderung"), nil)
	b.do("pause", "edited")
	b.want(t, "verdict", "Kein Ergebnis")
	b.want(t, "lines", "LOC+172+51238696781'")
	b.do("open 2")
	b.want(t, "verdict", "Grenze von 512 MiB")
}

func TestEndlessTextIsCut(t *testing.T) {
	b := newBench([]byte(strings.Repeat("no EDIFACT\n", 2*textRows)))
	if f := b.do("row 999999 0 0"); f.Rows != textRows+1 {
		t.Errorf("%d rows", f.Rows)
	}
	b.want(t, "lines", "weitere 55.000 Bytes")
}

func TestAFixFromAnOutdatedListRepairsItsOwnFaultOrNothing(t *testing.T) {
	original := exampleNamed(t, "ablehnung")
	b := newBench(slices.Clone(original))
	buttons := regexp.MustCompile(`data-do="(fix [^"]+)"`).FindAllStringSubmatch(b.last.Panels["side"], -1)
	if len(buttons) != 2 {
		t.Fatalf("the buttons are %q", buttons)
	}
	for i, want := range []*strings.Replacer{
		strings.NewReplacer("O'Neill", "O?'Neill"),
		strings.NewReplacer("O'Neill", "O?'Neill", "NB23050302", "NB23050301"),
	} {
		b.do(buttons[i][1])
		b.do(buttons[i][1])
		if got := string(b.contents[0]); got != want.Replace(string(original)) {
			t.Errorf("after button %d, twice: %s", i, got)
		}
	}
}

func FuzzDo(f *testing.F) {
	const script = "step 1\nwhy 0\nenter\nmove 1 3 1\ndraft 40 1\nrow 5 9 0\ncode Z\nenter\nmove -1 0 0\nfix\nfix 0 all\nunit 1\ntab values\nvalues\nseries 9\n" +
		"claim 0 0\nclaim 9 -1\nunreported 1 5 x\nanswer\ntab replies\nview 99999 -4\nlist units 7\nanonymize fault x\nanonymize\ndownload\nreport html\nreport csv\nreport json\npaper\ncaret -5 1\nsegment 99\nall\ndraft -3 0\nenter\nmove 1 0 1\nfiles\nstep 1"
	for _, e := range Examples("") {
		input := exampleNamed(f, strings.TrimSuffix(filepath.Base(e.Path), ".edi"))
		f.Add(input, script)
		for _, gr := range newBench(slices.Clone(input)).doc.groups {
			f.Add(input, "fix "+gr.name()+" all\ninsert "+gr.name()+" 0\n"+script)
		}
	}
	f.Add([]byte("\xff\xfeU\x00N\x00H\x00+\x001"), script)
	f.Fuzz(func(t *testing.T, input []byte, script string) {
		b := newBench(append([]byte{}, input...))
		for line := range strings.Lines(script) {
			if strings.HasPrefix(line, "files ") {
				continue // only the shell lists files, and only those that it has
			}
			if f := b.do(line); f.Line != nil && (f.Line.Row >= f.Rows || f.Line.Offset > len(b.contents[0])) {
				t.Fatalf("after %q the caret is outside: %+v", line, f.Line)
			}
		}
	})
}
