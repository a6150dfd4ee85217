package apply

import (
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/core/internal/stop"
	"ahbcheck/core/market/legaltime"
)

// What the rows mean is tested through the whole check, by core/check/testdata. These tests are about the pass.

type noDates struct{}

func (noDates) Timed(int32, int64, legaltime.Precision) {}

// rig is the passes from matching on, wired for one case.
type rig struct {
	passtest.Case
	matcher *match.Matcher
	scorer  *Scorer
	walker  *Walker
}

func newRig(t *testing.T, books, body string) rig {
	t.Helper()
	r := rig{Case: passtest.Prepare(t, books, body), matcher: &match.Matcher{Stop: new(stop.Signal)}}
	setting := Setting{Now: passtest.Now, Tables: r.Books, Dates: noDates{}, Stop: r.matcher.Stop}
	r.scorer, r.walker = NewScorer(setting, r.matcher), NewWalker(setting, r.matcher)
	r.matcher.Scorer = r.scorer
	return r
}

func (r rig) walk() (faults passtest.Faults) {
	r.scorer.Begin(r.Message, r.Reading)
	r.matcher.Match(r.Tree, r.Reading.Plan, r.Reading.Covers)
	r.walker.Walk(r.Message, r.Reading, &faults)
	return faults
}

func TestAWalkReportsToItsSink(t *testing.T) {
	r := newRig(t, "SG4 DTM+92:*:102 : Muss;SG4 STS+7 : Muss", "DTM+92:20261301:102 ~")
	faults := r.walk()
	if faults.Codes() != codes.DateInvalid.Name+" "+codes.SegmentMissing.Name {
		t.Fatal(faults.Codes())
	}
	if faults[0].At != finding.AtField(r.Vorgang+1, 1) || faults[1].At != finding.AtGap(nest.STS, r.Vorgang+2, r.Vorgang) {
		t.Errorf("they are at %+v and %+v", faults[0].At, faults[1].At)
	}
	if again := r.walk(); !slices.Equal(again, faults) {
		t.Errorf("a second walk gives %s", again.Codes())
	}
}

func TestOneVorgangCanBeWalkedAlone(t *testing.T) {
	r := newRig(t, "SG4 STS+7 : Muss", "~ IDE+24+B ~ IDE+24+C ~")
	all := r.walk()
	r.Reading.Vorgaenge = []int32{r.Units[1].Node}
	if one := r.walk(); len(all) != 3 || !slices.Equal(one, all[1:2]) {
		t.Errorf("all give %q, the second alone %q", all.Codes(), one.Codes())
	}
}

func TestScore(t *testing.T) {
	const books = "SG8 SEQ+Z01+* : Muss [1];SG10 CCI+Z30 : Muss;SG10 CCI+Z31 : Muss [2];[1] not present(DTM+92);[2] role(NAD+MS) is LF;SG4 DTM+92 : Kann"
	for _, c := range []struct {
		name, body string
		want       match.Score
	}{
		{"right, but for a question", "~ SEQ+Z01+1 CCI+Z30", match.Score{}},
		{"a value and a group missing", "~ SEQ+Z01", match.Score{Errors: 2}},
		{"a follow-on fault counts", "~ SEQ CCI+Z30", match.Score{Errors: 2}},
		{"ruled out, and still looked into", "DTM+92 ~ SEQ+Z01 CCI+Z30", match.Score{Errors: 1, Warnings: 1}},
		{"two segments without a row", "~ SEQ+Z01+1 CCI+Z30 CCI+Z99 CAV+1", match.Score{Warnings: 4}},
	} {
		r := newRig(t, books, c.body)
		r.matcher.Match(r.Tree, r.Reading.Plan, r.Reading.Covers)
		r.scorer.Begin(r.Message, r.Reading)
		before, seq := slices.Clone(r.Tree.Nodes), r.Tree.Find(r.Vorgang, edifact.MakeTag("SEQ"), "")
		if got := r.scorer.Score(seq, r.Variant(t, "SG8 SEQ+Z01")); got != c.want || !slices.Equal(before, r.Tree.Nodes) {
			t.Errorf("%s: got %+v, want %+v and the same tree", c.name, got, c.want)
		}
	}
}

func TestEachExcuse(t *testing.T) {
	const books = "SG4 STS+7 : Muss;SG8 SEQ+Z01 : Kann;SG10 CCI+Z30 : Muss [2001];[2001] times 1..1 per SG4;SG4 IDE+Z01 : Kann"
	inVorgang := func(r rig) { r.walker.standIn(r.Vorgang) }
	for _, c := range []struct {
		row   string
		setUp func(r rig)
		want  excuse
	}{
		{"STS+7", inVorgang, noExcuse},
		{"STS+7", func(r rig) { r.Tree.Cut = true }, inputCutOff},
		{"SG10 CCI+Z30", func(r rig) { r.walker.standIn(r.Vorgang + 2) }, metInOtherGroup},
		{"SG6 RFF+Z13", inVorgang, noExcuse},
		{"SG6 RFF+Z13", func(r rig) { r.Reading.PID = "" }, pidReported},
		{"SG4 IDE+Z01", func(rig) {}, noExcuse},
		{"SG4 IDE+Z01", func(r rig) {
			r.Message.Tree = passtest.Survey(t, []byte("UNH+1+UTILMD:D:11A:UN:S9.9+L+2'UNT+2+1'")).Tree
		}, inEarlierPart},
		{"STS+7", func(r rig) { r.walker.presence.lostUNS = r.walker.stamp(nest.Root) }, afterLostUNS},
		{"UNT", func(rig) {}, ofEnvelope},
	} {
		r := newRig(t, books+";UNT+* : Muss", "~ SEQ+Z01 SEQ+Z01 CCI+Z30")
		r.matcher.Match(r.Tree, r.Reading.Plan, r.Reading.Covers)
		r.walker.begin(r.Message, r.Reading, nil)
		c.setUp(r)
		if got := r.walker.presence.excuseFor(r.Variant(t, c.row)); got != c.want {
			t.Errorf("%s: got excuse %d, want %d", c.row, got, c.want)
		}
	}
}

func TestStructureNeedsNoBook(t *testing.T) {
	var faults passtest.Faults
	Structure(passtest.Survey(t, passtest.UTILMD("FTX+ACB STS+7 ~ XYZ IDE+24+B")), false, &faults)
	if want := codes.SegmentOrder.Name + " " + codes.SegmentForeign.Name + " " + codes.PIDMissing.Name; faults.Codes() != want {
		t.Errorf("got %q, want %q", faults.Codes(), want)
	}
}

func TestWhatIsRightCostsNoAllocation(t *testing.T) {
	books := "SG4 DTM+92:*:102 : Muss [1];SG8 SEQ+Z01+* : Muss;SG10 CCI+Z30 : Muss [1];[1] present(SEQ+Z01)"
	allocations := func(vorgaenge int) float64 {
		const one = "DTM+92:20261201:102 ~ SEQ+Z01+1 CCI+Z30 "
		r := newRig(t, books, one+strings.Repeat("IDE+24+V "+one, vorgaenge-1))
		return testing.AllocsPerRun(3, func() {
			if faults := r.walk(); faults != nil {
				t.Fatal(faults.Codes())
			}
		})
	}
	if few, many := allocations(2), allocations(200); many > few {
		t.Errorf("%v allocations for 2 Vorgänge, %v for 200", few, many)
	}
}
