package nest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
)

// shape writes a tree from a node on, with groups in brackets: "SEQ(CCI(CAV))". An implied segment is in lower
// case, a stray one has a ?, and one that has been moved a <.
func shape(t *nest.Tree, from, to int32) string {
	var words []string
	for n := from; n < to; n = t.Nodes[n].Next {
		node := t.Nodes[n]
		word := node.Tag.String()
		switch {
		case node.Flags&nest.Implied != 0:
			word = strings.ToLower(word)
		case node.Flags&nest.Stray != 0:
			word += "?"
		case node.Flags&nest.Moved != 0:
			word += "<"
		}
		if node.Next > n+1 {
			word += "(" + shape(t, n+1, node.Next) + ")"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// In UTILMD D.11A, SG4 (IDE) holds DTM, STS, FTX, SG5 (LOC), SG6 (RFF, DTM),
// SG8 (SEQ, RFF, SG10 (CCI, CAV)) and SG12 (NAD).
func TestNest(t *testing.T) {
	for _, c := range []struct {
		name, body, want string
		faults           []nest.FaultKind
	}{
		{"in order", "DTM+92 LOC+Z16 ~ DTM+171 SEQ+Z01 RFF+Z18 CCI+Z30 CAV+Z06 NAD+Z09", "DTM LOC RFF(DTM) SEQ(RFF CCI(CAV)) NAD", nil},
		{"repeated groups", "~ SEQ+Z01 CCI+Z30 CCI+Z31 CAV+1 SEQ+Z02", "RFF SEQ(CCI CCI(CAV)) SEQ", nil},
		{"too late", "FTX+ACB STS+7 ~", "FTX STS< RFF", []nest.FaultKind{nest.Late}},
		{"lost first segment", "~ SEQ+Z01 CAV+Z06 CAV+Z07", "RFF SEQ(cci(CAV CAV))", []nest.FaultKind{nest.Headless}},
		{"of no place", "~ SEQ+Z01 XYZ+1 CCI+Z30", "RFF SEQ(XYZ? CCI)", []nest.FaultKind{nest.Foreign}},
	} {
		m := passtest.Survey(t, passtest.UTILMD(c.body))
		ide := m.Units[0].Node
		var kinds []nest.FaultKind
		for _, f := range m.Tree.Faults {
			kinds = append(kinds, f.Kind)
		}
		if got := shape(m.Tree, ide+1, m.Tree.Nodes[ide].Next); got != c.want || !slices.Equal(kinds, c.faults) {
			t.Errorf("%s: got %s with faults %v, want %s with %v", c.name, got, kinds, c.want, c.faults)
		}
	}
}

func TestAnImpliedSegmentHasNoNumberOfItsOwn(t *testing.T) {
	m := passtest.Survey(t, passtest.UTILMD("~ SEQ+Z01 CAV+Z06 CAV+Z07"))
	cci := m.Units[0].Node + 3
	const cav = passtest.BeforeVorgang + 4
	if got := [3]int{m.Tree.Number(cci), m.Tree.Number(cci + 1), m.Tree.Number(cci + 2)}; got != [3]int{cav, cav, cav + 1} {
		t.Errorf("the implied CCI and the two CAV have the numbers %v", got)
	}
}

func TestSplitFindsEachValue(t *testing.T) {
	m := passtest.Survey(t, passtest.UTILMD("DTM+92:202612010700?+00::extra ~"))
	var f nest.Fields
	m.Tree.Split(m.Units[0].Node+1, &f)
	text := func(s edifact.Span) string { return string(m.Tree.Data[s.Start:s.End]) }
	if f.Present != 0b011 || f.Odd != 0b010 || text(f.Spans[0]) != "92" || text(f.Spans[1]) != "202612010700?+00" || text(f.Extra.Span) != "extra" {
		t.Errorf("present %b, odd %b: %q, %q, extra %q", f.Present, f.Odd, text(f.Spans[0]), text(f.Spans[1]), text(f.Extra.Span))
	}
}

func TestKeyIsThatOfTheCodeMeant(t *testing.T) {
	for segment, same := range map[string]bool{"SEQ+Z01": true, "SEQ+Z01+1": true, "SEQ+z01": true, "SEQ+_Z01": true, "SEQ+Z011": false, "SEQ": false} {
		m := passtest.Survey(t, passtest.UTILMD(segment))
		if got := m.Tree.Key(m.Units[0].Node+2, 0, 0) == nest.KeyOf("Z01"); got != same {
			t.Errorf("%s is Z01: %t", segment, got)
		}
	}
}

func TestAVorgangOfAListTakesItsPID(t *testing.T) {
	m := passtest.Survey(t, passtest.UTILMD("~ IDE+Z01+L RFF+Z13:55065 IDE+24+A IDE+24+B RFF+Z13:55001 IDE+24+C"))
	var got []string
	for _, u := range m.Units {
		pid := "none"
		if u.PID != nest.Root {
			pid = m.Tree.String(u.PID, 0, 1)
		}
		got = append(got, fmt.Sprint(pid, " ", u.Head != nest.Root))
	}
	if want := []string{"55999 false", "55065 true", "55065 true", "55001 false", "none false"}; !slices.Equal(got, want) {
		t.Errorf("PID and whether in a list: got %v, want %v", got, want)
	}
}

func TestATreeServesAgainWithoutAllocating(t *testing.T) {
	tree := passtest.Survey(t, passtest.UTILMD(strings.Repeat("SEQ+Z01 CCI+Z30 ", 100))).Tree
	if n := testing.AllocsPerRun(5, func() { tree.Nest(tree.Message, tree.Grammar) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
