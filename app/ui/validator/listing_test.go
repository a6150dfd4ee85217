package validator

import (
	"bytes"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

// counting counts the files that the page reads. Each check of a file begins with that; the check of a
// copy without personal data begins with MakeRoom.
type counting struct {
	*bench
	reads, copies int
}

func (c *counting) Read(file int) ([]byte, error) {
	c.reads++
	return c.bench.Read(file)
}

func (c *counting) MakeRoom(int) { c.copies++ }

// atRest opens files, and lets the page check them all.
func atRest(contents ...[]byte) *counting {
	c := &counting{bench: newBench(contents...)}
	for c.host = c; c.last.More; {
		c.do("idle")
	}
	c.reads = 0
	return c
}

var everyReport = []string{"report html", "report csv", "report json", "report print", "paper"}

// repeated is a message whose every Vorgang has the same error, and raises the same questions.
func repeated(times int) []byte {
	var b strings.Builder
	b.WriteString("UNH+1+UTILMD:D:11A:UN:S1.1a'BGM+Z07+1'DTM+137:202404100815?+00:303'NAD+MS+9900357000003::293'NAD+MR+9900259000002::293'")
	for i := range times {
		b.WriteString("IDE+24+V" + strconv.Itoa(i) + "'DTM+158:x:303'RFF+Z13:55062'")
	}
	return []byte(b.String() + "UNT+" + strconv.Itoa(6+3*times) + "+1'")
}

func TestSavingChecksNothingAgain(t *testing.T) {
	for name, contents := range map[string][][]byte{
		"one file":              {exampleNamed(t, "anforderung-fehlerhaft")},
		"repeats":               {repeated(30)},
		"a reply with original": {exampleNamed(t, "rueckmeldung")},
		"several files":         {exampleNamed(t, "vorgaenge"), exampleNamed(t, "antwort"), exampleNamed(t, "lastgang"), repeated(3)},
	} {
		c := atRest(contents...)
		for _, saving := range slices.Concat(everyReport, []string{"json", "answer", "download"}) {
			if f := c.do(saving); c.reads > 0 || f.Save == nil && f.Panels["paper"] == "" && saving != "answer" {
				t.Fatalf("%s: %q has read %d files, and has saved %v", name, saving, c.reads, f.Save != nil)
			}
		}
		c.do("anonymize")
		for _, saving := range []string{"anonymize save", "anonymize copy", "anonymize"} {
			if c.do(saving); c.reads > 0 || c.copies != 1 {
				t.Fatalf("%s: after %q, %d files were read and %d copies checked", name, saving, c.reads, c.copies)
			}
		}
	}
}

// The page marks only the first repeats of a fault, and a report has them all.
func TestWhatIsNotOnScreenCostsOneCheckForAllReports(t *testing.T) {
	c := atRest(repeated(marked + 5))
	if c.do(everyReport...); c.reads != 1 {
		t.Errorf("the file was read %d times", c.reads)
	}
	if saved := c.do("report csv").Save.Data; !bytes.Contains(saved, []byte("V"+strconv.Itoa(marked+4))) {
		t.Error("the report lacks the last Vorgang")
	}
}

func TestKeptListingFollowsTheLanguageAndTheEdits(t *testing.T) {
	c := atRest(exampleNamed(t, "anforderung"), exampleNamed(t, "anforderung-fehlerhaft"))
	c.do("report csv")
	english := newBench(c.contents...).do("lang en", "report csv").Save.Data
	if got := c.do("lang en", "report csv").Save.Data; !bytes.Equal(got, english) {
		t.Errorf("after a change of language:\n%s\nwant:\n%s", got, english)
	}
	c.do("open 2")
	c.contents[1] = repeated(2)
	c.do("edited")
	edited := newBench(c.contents...).do("lang en", "report csv").Save.Data
	if got := c.do("open 1", "report csv").Save.Data; !bytes.Equal(got, edited) {
		t.Errorf("after an edit:\n%s\nwant:\n%s", got, edited)
	}
}

func TestPagesOwnCheckGivesTheReportOfTheCommand(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Root(t), "ahbdocs", "findings", "*.edi")) // the pattern is sound
	inputs := [][]byte{repeated(30)}
	for _, file := range files {
		input := testenv.ReadFile(t, file)
		inputs = append(inputs, input, bytes.Repeat(input, 3))
	}
	checker, now, folded := check.New(books), time.Now(), 0
	for _, input := range inputs {
		own, err := checker.Check(input, check.Options{Now: now, Repeats: marked})
		if err != nil {
			t.Fatal(err)
		}
		got, ok := withoutRepeatedRemarks(own)
		if !ok || unlisted(own) > 0 {
			continue
		}
		folded += len(own.Findings) - len(got.Findings)
		want, err := checker.Check(input, check.Options{Now: now, ListAll: true})
		if err != nil {
			t.Fatal(err)
		}
		if got, want := appendReport(nil, "", got, ""), appendReport(nil, "", want, ""); !bytes.Equal(got, want) {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	if folded == 0 {
		t.Error("no input repeats a question or a note")
	}
}

// A file that asks for a role needs the clues of all others.
func TestManyFilesAreEachReadOnlyAFewTimes(t *testing.T) {
	const count, passes = 200, 3 // for its links, its clues and its check
	c := &counting{bench: &bench{contents: slices.Repeat([][]byte{exampleNamed(t, "antwort")}, count)}}
	c.App = New(books, c)
	listing := "files"
	for i := range count {
		listing += action("", i+1, "file")
	}
	for c.do(listing, "open 1"); c.last.More; {
		c.do("idle")
	}
	if c.reads > passes*count {
		t.Errorf("%d files were read %d times", count, c.reads)
	}
	c.want(t, "files", strconv.Itoa(count)+" Offen")
}
