package finding_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

func newLog(t *testing.T, list *finding.List, tables int) (finding.Log, int32) {
	t.Helper()
	m := passtest.Survey(t, passtest.UTILMD("DTM+92:x ~"))
	return finding.NewLog(list, m, tables), m.Units[0].Node
}

func TestAFindingIsPlacedAtItsValueOrInItsGap(t *testing.T) {
	log, ide := newLog(t, finding.NewList(lang.English, 0), 1)
	data := string(log.Message.Tree.Data)
	f := log.Report(finding.Fault{Code: codes.DateInvalid, Severity: finding.Error, At: finding.AtField(ide+1, 1)})
	if data[f.Offset:][:f.Length] != "x" || f.Element != "2380" || f.Segment != passtest.BeforeVorgang+2 || f.Unit != 0 || f.Absent {
		t.Errorf("%+v", f)
	}
	f = log.Report(finding.Fault{Code: codes.SegmentMissing, Severity: finding.Error, At: finding.AtGap(nest.STS, ide+3, ide)})
	if !strings.HasPrefix(data[f.Offset:], "UNT") || f.Length != 0 || f.Tag != "STS" || f.Unit != 0 || !f.Absent {
		t.Errorf("%+v", f)
	}
}

func TestHowAFaultBearsOnTheOutcome(t *testing.T) {
	for name, c := range map[string]struct {
		fault   finding.Fault
		verdict finding.Verdict
		counts  finding.Counts
	}{
		"an error":           {finding.Fault{Code: codes.DateInvalid, Severity: finding.Error}, finding.Invalid, finding.Counts{Errors: 3}},
		"of another version": {finding.Fault{Code: codes.DateInvalid, Severity: finding.Error, OtherVersion: true}, finding.Valid, finding.Counts{Warnings: 3}},
		"a follow-on fault":  {finding.Fault{Code: codes.DateInvalid, Severity: finding.Error, FollowOn: true}, finding.Valid, finding.Counts{}},
		"a question":         {finding.Fault{Code: codes.AskRole, Severity: finding.Question}, finding.Open, finding.Counts{Questions: 3}},
		"a rule left out":    {finding.Fault{Code: codes.ConditionUnread, Severity: finding.Note}, finding.Open, finding.Counts{}},
		"no table":           {finding.Fault{Code: codes.TableAbsent, Severity: finding.Note}, finding.Unchecked, finding.Counts{}},
	} {
		log, ide := newLog(t, finding.NewList(lang.English, 1), 1) // the cap of one changes no count
		c.fault.At = finding.AtSegment(ide)
		for range 3 {
			log.Report(c.fault)
		}
		if log.Outcome.Verdict != c.verdict || log.Outcome.Units[0] != c.counts {
			t.Errorf("%s: %+v", name, log.Outcome)
		}
	}
}

func TestTwoTablesJudgeOneHeader(t *testing.T) {
	for code, want := range map[*codes.Code][2]bool{codes.DateInvalid: {true, false}, codes.SegmentSurplus: {false, true}} {
		log, _ := newLog(t, finding.NewList(lang.English, 9), 2)
		fault := finding.Fault{Code: code, Severity: finding.Warning, At: finding.AtSegment(log.Message.UNH() + 1)}
		if got := [2]bool{log.Report(fault) != nil, log.Report(fault) != nil}; got != want {
			t.Errorf("%s is listed for the first and the second table: %v", code.Name, got)
		}
	}
}

// faulty returns a part with so many repeats of one error.
func faulty(t *testing.T, list *finding.List, repeats int) *finding.Part {
	t.Helper()
	log, ide := newLog(t, list, 1)
	for range repeats {
		log.Report(finding.Fault{Code: codes.DateInvalid, Severity: finding.Error, At: finding.AtSegment(ide)})
	}
	return new(list.Cut())
}

func TestAKeptPartSufficesWhileItHasTheFindingsThatAreDue(t *testing.T) {
	earlier := finding.NewList(lang.English, 3)
	faulty(t, earlier, 2)
	kept := faulty(t, earlier, 2) // it has one of its two worded
	for before, want := range map[int][2]bool{1: {false, false}, 2: {true, false}, 3: {true, true}} {
		list := finding.NewList(lang.English, 3)
		faulty(t, list, before)
		if got := [2]bool{list.Suffices(kept, false), list.Fork().Suffices(kept, true)}; got != want {
			t.Errorf("after %d repeats, with its words and without: %v", before, got)
		}
	}
}

func TestMergeHidesWhichWorkerHadWhichMessage(t *testing.T) {
	for _, workers := range []int{1, 2, 3} {
		lists := make([]*finding.List, workers)
		for i := range lists {
			lists[i] = finding.NewList(lang.English, 2)
		}
		var parts []*finding.Part
		for message := range 5 {
			parts = append(parts, faulty(t, lists[(message+1)%workers], 1))
			parts[message].Message = message
		}
		var got []string
		merged, _ := lists[0].Merge(parts)
		for _, f := range merged {
			got = append(got, fmt.Sprint(f.Code == codes.FaultsCapped, f.Message, f.Count))
		}
		if want := []string{"false 0 5", "false 1 0", "true -1 0"}; !slices.Equal(got, want) {
			t.Errorf("%d workers: got %q, want %q", workers, got, want)
		}
	}
}

func TestASubjectIsSaidOnceWithAllItsConditions(t *testing.T) {
	list := finding.NewList(lang.English, 9)
	log, ide := newLog(t, list, 1)
	for i, condition := range []string{"1", "2", "1"} {
		log.Report(finding.Fault{Code: codes.AskRole, Severity: finding.Question, At: finding.AtSegment(ide + int32(i)), Subject: "99", Condition: condition})
	}
	if all, _ := list.Merge([]*finding.Part{new(list.Cut())}); len(all) != 1 || !slices.Equal(all[0].Conditions, []string{"1", "2"}) {
		t.Errorf("%+v", all)
	}
}

func TestFaultsOfRulesPastTheCapAreCounted(t *testing.T) {
	const rules = 3 * limits.Findings
	list := finding.NewList(lang.English, 0)
	for tag := range edifact.Tag(rules) {
		list.Add(codes.SegmentUnknown, finding.Error, tag)
	}
	listed, unlisted := list.Merge([]*finding.Part{new(list.Cut())})
	if last := listed[len(listed)-1]; len(listed) != limits.Findings+1 || last.Code != codes.FaultsCapped || unlisted[finding.Error] != rules-limits.Findings {
		t.Errorf("%d findings are listed, and %v are not", len(listed), unlisted)
	}
}
