package rejection

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

type claimCase struct {
	why, reply, original, mark string
	stance                     Stance
	words                      string
}

func (d desk) wantClaims(cases []claimCase) {
	for _, c := range cases {
		e := d.explain(c.reply, c.original)
		if len(e.Claims) != 1 {
			d.Errorf("%s: %d claims", c.why, len(e.Claims))
			continue
		}
		claim := e.Claims[0]
		said := claim.Text + strings.Join(claim.Rules, "\n")
		if got := marked(e, claim); got != c.mark || claim.Stance != c.stance || !strings.Contains(said, c.words) {
			d.Errorf("%s: marked %q as %q; want %q as %q, with %q in:\n%s", c.why, got, claim.Stance, c.mark, c.stance, c.words, said)
		}
	}
}

// The counters are written from the remarks in the CONTRL MIG. The original is valid, so no finding of ours helps.
func TestCounters(t *testing.T) {
	two := strings.Replace(order, "UNH+M7", "UNH+M6+ORDERS:D:09B:UN:1.2b'BGM+7+X'UNT+3+M6'UNH+M7", 1)
	newDesk(t).wantClaims([]claimCase{
		{"UNH is segment 1", contrlOf(ucm + "'UCS+1+15'"), order, "UNH+M7+ORDERS:D:09B:UN:1.2b", Disagree, ""},
		{"UNA and UNB do not count", contrlOf(ucm + "'UCS+2+15'"), order, "BGM+7+DOC1", Disagree, ": Muss"},
		{"each message counts anew", contrlOf(ucm + "'UCS+11+35'"), two, "LOC+172+51238696781", Disagree, ""},
		{"UNT counts", contrlOf(ucm + "'UCS+13+16'"), order, "UNT+13+M7", Disagree, ""},
		{"a missing segment is named by the one before it", contrlOf(ucm + "'UCS+7+13'"), order, "17301'‸", Disagree, ""},
		{"the tag is element 1", contrlOf(ucm + "'UCS+2'UCD+12+2'"), order, "7", Disagree, ""},
		{"an empty element counts", contrlOf(ucm + "'UCS+6'UCD+12+3:1'"), order, "Z11", Disagree, "7081 Z11: X"},
		{"a composite counts once", contrlOf(ucm + "'UCS+8'UCD+39+3'"), order, "4399902157025::9", Disagree, ""},
		{"components count from 1", contrlOf(ucm + "'UCS+3'UCD+39+2:2'"), order, "202305020800?+00", Disagree, "[931]"},
		{"an empty component counts", contrlOf(ucm + "'UCS+9'UCD+12+3:3'"), order, "293", Disagree, ""},
		{"a released separator does not", contrlOf(ucm + "'UCS+3'UCD+12+2:3'"), order, "303", Disagree, ""},
		{"an element that is left out", contrlOf(ucm + "'UCS+10'UCD+13+3:1'"), order, "NAD+DP‸", Disagree, ""},
		{"UCM points into UNH", contrlOf(ucm + "+12+UNH+3:5'"), order, "1.2b", Disagree, ""},
		{"UCM points into UNT", contrlOf(ucm + "+29+UNT+2'"), order, "13", Disagree, ""},
		{"UCI points into UNB", contrlOf("4+23+UNB+3:1'"), order, "4399902157025", Depends, ""},
		{"UCI points into UNZ", contrlOf("4+28+UNZ+3'"), order, "R1", Disagree, ""},
		{"UCI names UNA", contrlOf("4+20+UNA'"), order, "UNA:+.? '", Disagree, ""},
		{"other separators", contrlOf(ucm + "'UCS+9'UCD+12+3:3'"), strings.NewReplacer("?+", "+", "+", "*", ":", ";").Replace(order), "293", Disagree, ""},
	})
}

func TestNothingIsMarkedThatIsNotThere(t *testing.T) {
	newDesk(t).wantClaims([]claimCase{
		{"CONTRL of another file", contrlOf(ucm + "'UCS+2+15'"), edited("R1", "R2"), "", Lost, "another file"},
		{"APERAK of another file", aperakOf("Z10", inOrder), edited("R1", "R2"), "", Lost, "reference R1, and the original has R2"},
		{"another receiver", contrlOf(ucm + "'UCS+2+15'"), edited("9900357000003", "9900259000002"), "", Lost, "to 9900259000002"},
		{"another sender", aperakOf("Z10", inOrder), edited("4399902157025", "9900259000002"), "", Lost, "from 9900259000002"},
		{"another document", aperakOf("Z10", inOrder), edited("DOC1", "DOC2"), "", Lost, "document DOC1, and the original has DOC2"},
		{"another type", contrlOf("4'UCM+M7+MSCONS:D:04B:UN:2.4+4'UCS+2+15'"), order, "", Lost, "MSCONS"},
		{"a business answer of other partners", reply("ORDRSP:D:10A:UN:1.2b", "BGM+7+A'RFF+ON:DOC1'AJT+A01+E_0001'NAD+MS+9900259000002::293'"), order, "", Lost, "partners"},
		{"another message", contrlOf(ucm + "'UCS+2+15'"), edited("M7", "M8"), "", Lost, "no message M7"},
		{"past the message", contrlOf(ucm + "'UCS+14+15'"), order, "", Lost, "segments 1 to 13"},
		{"no number", contrlOf(ucm + "'UCS+x+15'"), order, "", Lost, `"x"`},
		{"segment 0", contrlOf(ucm + "'UCS+0+15'"), order, "", Lost, `"0"`},
		{"past the segment", contrlOf(ucm + "'UCS+12'UCD+12+9'"), order, "", Lost, "position 9"},
		{"past the composite", contrlOf(ucm + "'UCS+3'UCD+12+2:4'"), order, "", Lost, "position 2:4"},
		{"a quote that is not there", aperakOf("Z35", inOrder+"FTX+Z02+++Meldepunkt:LOC?+172?+1'"), order, "", Lost, "quoted segment"},
		{"no EDIFACT", aperakOf("Z10", inOrder), "hello", "", Lost, "no UNB"},
	})
}

func TestStances(t *testing.T) {
	wrongDigit, noIMD := edited("96781", "96782"), edited("IMD++Z11'\n", "")
	imd := rowName(newDesk(t).open(order).row(7), "IMD")
	newDesk(t).wantClaims([]claimCase{
		{"a quoted fault", aperakOf("Z35", inOrder+"FTX+Z02+++Meldepunkt:LOC?+172?+51238696782'"), wrongDigit, "51238696782", Agree, "We agree"},
		{"a quote without releases", aperakOf("Z35", inOrder+"FTX+Z02+++X:LOC+172+51238696782'"), wrongDigit, "51238696782", Agree, ""},
		{"only a code", aperakOf("Z35", inOrder), wrongDigit, "51238696782", Agree, ""},
		{"a sentence with the value", aperakOf("Z35", "FTX+ABO+++Die ID (51238696782) ist falsch.'"+inOrder), wrongDigit, "51238696782", Agree, ""},
		{"a value that is not there", aperakOf("Z35", "FTX+ABO+++41373559242'"+inOrder), wrongDigit, "UNH+M7+ORDERS:D:09B:UN:1.2b", Undecided, "no telling"},
		{"a sentence with the name", aperakOf("Z29", "FTX+ABO+++Es fehlt "+imd+"'"+inOrder), noIMD, "++Z01'‸", Agree, ""},
		{"a sentence with the start", aperakOf("Z29", "FTX+ABO+++IMD?+?+Z11 fehlt'"+inOrder), noIMD, "++Z01'‸", Agree, ""},
		{"a sentence about something else", aperakOf("Z29", "FTX+ABO+++Der Name fehlt'"+inOrder), noIMD, "UNH+M7+ORDERS:D:09B:UN:1.2b", Undecided, "no telling"},
		{"the faulty element by its number", aperakOf("Z35", inOrder+"FTX+Z02+++LOC DE3225'"), wrongDigit, "51238696782", Agree, ""},
		{"another element by its number", aperakOf("Z35", inOrder+"FTX+Z02+++LOC 3227'"), wrongDigit, "LOC+172+51238696782", Disagree, "But we do find"},
		{"a missing segment by its name", aperakOf("Z29", inOrder+"FTX+Z02+++"+imd+"'"), noIMD, "++Z01'‸", Agree, ""},
		{"a name that no book has", aperakOf("Z29", inOrder+"FTX+Z02+++Anderer Name'"), noIMD, "UNH+M7+ORDERS:D:09B:UN:1.2b", Undecided, "no telling"},
		{"a missing segment by its start", aperakOf("Z29", inOrder+"FTX+Z02+++IMD?+?+Z11'"), noIMD, "++Z01'‸", Agree, ""},
		{"another kind at the place of a fault", aperakOf("Z40", inOrder+"FTX+Z02+++X:LOC?+172'"), wrongDigit, "LOC+172+51238696782", Disagree, "But we do find"},
		{"another kind in a CONTRL", contrlOf(ucm + "'UCS+11'UCD+39+3:1'"), wrongDigit, "51238696782", Disagree, "But we do find"},
		{"a quote that is cut inside a value", aperakOf("Z35", inOrder+"FTX+Z02+++X:LOC?+172?+5123...'"), wrongDigit, "51238696782", Agree, ""},
		{"a missing variant after its neighbour", contrlOf(ucm + "'UCS+4+13'"), noIMD, "++Z01'‸", Agree, ""},
		{"a sound segment", aperakOf("Z41", inOrder+"FTX+Z02+++Datum:DTM?+137?:202305020800???+00?:303'"), wrongDigit, "DTM+137:202305020800?+00:303", Disagree, "[494]"},
		{"another element of a faulty segment", contrlOf(ucm + "'UCS+11'UCD+12+2'"), wrongDigit, "172", Disagree, ""},
		{"what is surplus must be ignored", aperakOf("Z39", inOrder+"FTX+Z02+++X:FTX?+ACB'"), edited("RFF+", "FTX+ACB'\nRFF+"), "FTX+ACB", Disagree, "must ignore"},
		{"an unknown ID", aperakOf("Z10", "FTX+ABO+++51238696781:202305312200?+00'"+inOrder), order, "51238696781", Depends, "cannot know"},
		{"an unknown ID with a wrong digit", aperakOf("Z10", "FTX+ABO+++51238696782'"+inOrder), wrongDigit, "51238696782", Depends, "But we do find"},
		{"no book", aperakOf("Z39", inOrder+"FTX+Z02+++X:BGM?+7?+DOC1'"), edited("17301", "17999"), "BGM+7+DOC1", Undecided, "not at hand"},
		{"no place", aperakOf("Z39", inOrder), order, "UNH+M7+ORDERS:D:09B:UN:1.2b", Undecided, "exact place"},
		{"a code that no book has", aperakOf("Z99", inOrder), order, "UNH+M7+ORDERS:D:09B:UN:1.2b", Undecided, "do not define"},
		{"a wrong count", contrlOf(ucm + "+29+UNT'"), strings.Replace(order, "UNT+13", "UNT+12", 1), "12", Agree, ""},
	})
}

func TestEitherOrderOrPastedTogether(t *testing.T) {
	original, reply := edited("96781", "96782", "IMD++Z11'\n", ""), aperakOf("Z35", inOrder+"FTX+Z02+++X:LOC?+172?+51238696782'")
	for i, inputs := range [][]string{{reply, original}, {original, reply}, {reply + original}, {original + contrlOf("7'") + "\n" + reply}} {
		e := newDesk(t).explain(inputs...)
		if len(e.Claims) != 1 || marked(e, e.Claims[0]) != "51238696782" || len(e.Unreported) != 1 || e.Unreported[0].Tag != "IMD" {
			t.Errorf("form %d: claims %+v, unreported %+v", i, e.Claims, e.Unreported)
		}
	}
}

func TestAlone(t *testing.T) {
	d := newDesk(t)
	e := d.explain(contrlOf(ucm + "'UCS+3'UCD+12+2:3'UCD+39+2:2'UCS+5+13'"))
	if c := e.Claims; len(c) != 3 || e.Verdict != check.Invalid || c[0].Stance != "" || c[0].Offset != 0 || c[1].Remedy == "" ||
		c[1].Where != "file R1, message M7, segment 3 (UNH is 1), position 2 (the tag is 1), component 2" {
		t.Errorf("explained %+v", e)
	}
	if e := d.explain(contrlOf("7'")); len(e.Claims) > 0 || e.Verdict != check.Valid || !strings.Contains(e.Summary[0], "confirms") {
		t.Errorf("a positive CONTRL gave %+v", e)
	}
	if e := d.explain(contrlOf("4'")); len(e.Claims) != 1 || e.Claims[0].Meaning != rejectNoReason.Meaning.EN {
		t.Errorf("a CONTRL without a reason gave %+v", e)
	}
	if e := d.explain(reply("ORDRSP:D:10A:UN:1.2b", "BGM+7+A'RFF+Z13:19999'AJT+A01+E_0001'")); e.Verdict != check.Open {
		t.Errorf("an answer code without book and tree gave %+v", e)
	}
	if _, err := d.Explain(d.open(order), nil, lang.English); err == nil {
		t.Error("a request was explained")
	}
}

func allBooks(t *testing.T) desk {
	t.Helper()
	return newDesk(t, imported.Books(t, "flat", "xml-rebuilt", "ebd", "word/APERAKCONTRLAHB-informatorischeLesefassung2.3k_20230331_20221001.docx",
		"word/APERAKMIG-informatorischeLesefassung2.1h_99991231_20221001.docx"))
}

func TestEveryCodeOfTheBooksHasWords(t *testing.T) {
	d, met := allBooks(t), map[string]bool{}
	for _, typ := range []string{contrl, aperak} {
		keys, _ := d.books.KeysOf(typ)
		for _, key := range keys {
			b, err := d.books.Book(key)
			if err != nil {
				t.Fatal(err)
			}
			for _, row := range b.Rows {
				if row.Code == "" || row.Element != "0085" && row.Element != "9321" {
					continue
				}
				met[row.Code] = true
				if r, _ := reason.Find(typ, row.Code); r.Cause.EN == "" || r.Remedy.EN == "" {
					t.Errorf("%s %s has no words", typ, row.Code)
				}
			}
		}
	}
	if want := len(reason.All(contrl)) + len(reason.All(aperak)); len(met) != want {
		t.Errorf("the books have %d codes, and the words %d", len(met), want)
	}
}

func TestVendorAperaks(t *testing.T) {
	d := newDesk(t)
	files, _ := filepath.Glob(testenv.Shared(t, "messages/vendor") + "/APERAK-*/*.edi")
	for _, file := range files {
		input, _ := os.ReadFile(file)
		e := d.explain(string(input))
		if len(e.Claims) != strings.Count(string(input), "ERC+") || slices.ContainsFunc(e.Claims, func(c *Claim) bool { return c.Cause == "" }) {
			t.Errorf("%s: %+v", file, e.Claims)
		}
	}
	if len(files) != 44 {
		t.Errorf("%d files", len(files))
	}
}

func TestBusinessRejection(t *testing.T) {
	d := allBooks(t)
	examples := map[string]string{}
	for _, pid := range []string{"55016", "55017", "55018"} {
		e, err := compose.New(d.books).Example(book.Key{Edition: "FV2610", Type: "UTILMD", Version: "S2.2", PID: pid})
		if err != nil {
			t.Fatal(err)
		}
		examples[pid] = string(e.Text)
	}
	request := d.open(examples["55016"])
	vorgang := request.Report.Units[0].ID
	before, after, _ := strings.Cut(strings.ReplaceAll(examples["55018"], vorgang, "V2"), "RFF+TN:")
	_, after, _ = strings.Cut(after, "'")
	refusal := before + "RFF+TN:" + vorgang + "'" + after
	e := d.explain(examples["55016"], refusal)
	if c := e.Claims[0]; len(c.Path) == 0 || !strings.HasPrefix(c.Meaning, "Ablehnung") || !strings.HasPrefix(c.Doc, "ahb/FV2610/ebd/E_0614/#a") ||
		marked(e, c) != "IDE+24+"+vorgang || c.Stance != Depends || e.Verdict != check.Invalid {
		t.Errorf("a refusal gave %+v", c)
	}
	if e := d.explain(refusal, order); e.Claims[0].Stance != Lost {
		t.Errorf("a refusal of another request gave %+v", e.Claims[0])
	}
	if e := d.explain(examples["55017"]); e.Verdict != check.Valid || e.Claims[0].Severity != check.Note {
		t.Errorf("a consent gave %+v", e.Claims[0])
	}
}

func FuzzExplain(f *testing.F) {
	f.Add(contrlOf(ucm+"'UCS+3'UCD+12+2:3'UCS+5+13'"), order)
	f.Add(contrlOf("4+20+UNA'")+order, "")
	f.Add(contrlOf(ucm+"+29+UNT+2'"), order[:200])
	f.Add(aperakOf("Z35", "FTX+ABO+++7'"+inOrder+"RFF+TN:V1'FTX+Z02+++Meldepunkt:LOC?+172?+51238696782'"), edited("96781", "96782"))
	f.Add(reply("ORDRSP:D:10A:UN:1.2b", "BGM+7+A'RFF+ON:DOC1'RFF+Z13:19301'AJT+Z15+S_0092'"), order)
	f.Add(aperakOf("Z29", inOrder+"RFF+TN:V1'FTX+Z02+++Vorgang'"), edited("ORDERS:D:09B:UN:1.2b", "UTILMD:D:11A:UN:S1.1a", "NAD+DP", "IDE+24+V1'RFF+Z13:55062"))
	shared := newDesk(f)
	f.Fuzz(func(t *testing.T, first, second string) {
		d := desk{t, shared.Desk}
		a, b := d.open(first), d.open(second)
		for _, original := range []*File{b, nil} {
			e, err := d.Explain(a, original, lang.German)
			for i := 0; err == nil && i < len(e.Claims); i++ {
				if c := e.Claims[i]; c.Offset < 0 || c.Length < 0 || c.Offset+c.Length > 0 && c.Offset+c.Length > len(e.Original.Input) {
					t.Errorf("a claim lies outside the original: %+v", c)
				}
			}
		}
		if answer, err := d.Answer(b, AnswerOptions{Now: now, Acknowledge: true}); err == nil {
			d.wantSound("the answer", d.open(string(answer.Text)))
		}
	})
}
