package match

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/core/internal/stop"
)

// byContent scores by a table from the last value of a segment to the rows that it fits.
type byContent struct {
	tree *nest.Tree
	fits map[string][]uint16
}

func (s byContent) Score(node int32, as *compile.Variant) Score {
	if slices.Contains(s.fits[s.tree.String(node, 0, 2)], as.Row) {
		return Score{}
	}
	return Score{Errors: 1}
}

func matched(t *testing.T, books, body string, fits map[string][]uint16) (*Matcher, passtest.Case) {
	t.Helper()
	c := passtest.Prepare(t, books, body)
	m := &Matcher{Scorer: byContent{c.Tree, fits}, Stop: new(stop.Signal)}
	m.Match(c.Tree, c.Reading.Plan, c.Reading.Covers)
	return m, c
}

// rows lists the rows of the segments in a Vorgang. A segment that is hidden has a -, a misqualified one a !.
func rows(c passtest.Case) string {
	var words []string
	for _, n := range c.Tree.Nodes[c.Vorgang+1 : c.Tree.Nodes[c.Vorgang].Next] {
		mark := map[nest.Flags]string{nest.Hidden: "-", nest.Misqualified: "!"}[n.Flags]
		words = append(words, fmt.Sprint(n.Row, mark))
	}
	return strings.Join(words, " ")
}

func TestMatch(t *testing.T) {
	// In each table, row 1 of the Vorgang is RFF+Z13.
	const twins = "SG4 DTM+92:*:102 : Kann;SG4 DTM+92:*:303 : Muss"
	fits := map[string][]uint16{"a": {2}, "b": {3}, "both": {2, 3}}
	for _, c := range []struct{ name, books, body, want string }{
		{"by qualifier, in any order", "SG4 DTM+92 : Muss;SG4 DTM+93 : Muss", "DTM+93 DTM+92 ~", "3 2 1"},
		{"inside the row of its group", "SG8 SEQ+Z01 : Muss;SG10 CCI+Z30 : Muss;SG8 SEQ+Z02 : Muss;SG10 CCI+Z31 : Muss;SG10 CCI+Z30 : Muss",
			"SEQ+Z02 CCI+Z30 SEQ+Z01 CCI+Z30", "1 3 2 2 1"},
		{"by content", twins, "DTM+92::a DTM+92::b ~", "2 3 1"},
		{"of equals, the row that must be there", twins, "DTM+92::both ~", "3 1"},
		{"of equals, the row that is empty", twins, "DTM+92::b DTM+92::both ~", "3 2 1"},
		{"a tie makes room", "SG4 DTM+92:*:102 : Muss;SG4 DTM+92:*:303 : Muss", "DTM+92::both DTM+92::a ~", "3 2 1"},
		{"no row", "SG4 DTM+92 : Kann", "DTM+93 ~", "0- 1"},
		{"the row that was meant", "SG4 DTM+92 : Muss", "DTM+93 ~", "2! 1"},
	} {
		_, prepared := matched(t, c.books, c.body, fits)
		if got := rows(prepared); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestOnlyCoveredVorgaengeAreTouched(t *testing.T) {
	c := passtest.Prepare(t, "SG4 DTM+92 : Muss", "DTM+92 ~ IDE+24+B DTM+92 ~")
	second := c.Units[1].Node
	(&Matcher{Stop: new(stop.Signal)}).Match(c.Tree, c.Reading.Plan, func(node int32) bool { return node == second })
	if rows(c) != "0 0" || c.Tree.Nodes[second+1].Row != 2 {
		t.Errorf("the first has the rows %s, the second's DTM %d", rows(c), c.Tree.Nodes[second+1].Row)
	}
}

// The first segment of each body has a qualifier that no row of the table has.
func TestEachReason(t *testing.T) {
	const guard = ";[1] present(STS+7)"
	for _, c := range []struct {
		name, books, body string
		want              Reason
	}{
		{"same in the MIG", "SG4 DTM+92 : Kann;mig SG4 DTM+92|93 : D 1", "DTM+93", SameInMIG},
		{"another row of the MIG", "SG4 DTM+92 : Muss;mig SG4 DTM+92 : D 1;mig SG4 DTM+93 : D 1", "DTM+93", NoReason},
		{"no qualifier", "SG4 DTM+92 : Kann", "DTM", NoQualifier},
		{"no other in the MIG", "SG4 DTM+92 : Kann;mig SG4 DTM+92 : D 1", "DTM+99", NoOtherInMIG},
		{"two in the MIG", "SG4 DTM+92 : Kann;mig SG4 DTM+92 : D 1;mig SG4 DTM+93 : D 1", "DTM+99", NoReason},
		{"counted codes", "SG4 DTM : Kann;  2005 92 : X [1P0..1];  2005 93 : X [1P0..1];[1P] ", "DTM+99", CountedCodes},
		{"required row empty", "SG4 DTM+92 : Muss", "DTM+99", RequiredRowEmpty},
		{"required row filled", "SG4 DTM+92 : Muss", "DTM+99 DTM+92", NoReason},
		{"demanded list empty", "SG4 DTM+92|93 : Muss [1]" + guard, "DTM+99", DemandedListEmpty},
		{"demanded single code", "SG4 DTM+92 : Muss [1]" + guard, "DTM+99", NoReason},
		{"optional list", "SG4 DTM+92|93 : Kann", "DTM+99", NoReason},
		{"wrong, and a row empty", "SG4 DTM+92 : Muss;SG4 DTM+93 : Muss;mig SG4 DTM+92 : R 1;mig SG4 DTM+93 : R 1", "DTM+99 DTM+93", WrongAndRowEmpty},
		{"wrong, and two rows empty", "SG4 DTM+92 : Muss;SG4 DTM+93 : Muss", "DTM", NoReason},
		{"perhaps only unasked for", "SG4 DTM+92 : Muss;SG4 DTM+93 : Muss", "DTM+99 DTM+93", NoReason},
		{"last empty list", "SG4 DTM+92|158 : Muss;SG4 DTM+93 : Muss", "DTM+99 DTM+93", LastEmptyList},
		{"not the last", "SG4 DTM+92|158 : Muss;SG4 DTM+93 : Muss", "DTM+99", NoReason},
	} {
		m, prepared := matched(t, c.books, c.body+" ~", nil)
		first, v := prepared.Vorgang+1, prepared.Variant(t, "SG4 IDE+24")
		in := m.open(prepared.Vorgang, v)
		for _, n := range prepared.Tree.Nodes[first+1 : prepared.Tree.Nodes[prepared.Vorgang].Next] {
			*m.count(in, v.Children[n.Row-1])++
		}
		_, got := m.meant(first, in)
		if hasRow := prepared.Tree.Nodes[first].Row != 0; got != c.want || hasRow != (c.want != NoReason) {
			t.Errorf("%s: got reason %d, want %d; it has a row: %t", c.name, got, c.want, hasRow)
		}
	}
}

// These two need what the small books lack: a place for one segment, and a MIG of another version.
func TestReasonsOfThePlace(t *testing.T) {
	for e, want := range map[evidence]Reason{
		{rows: 1, holdsOne: true}:                 PlaceHoldsOne,
		{rows: 2, holdsOne: true}:                 NoReason,
		{rows: 1, migRows: 1, severalCodes: true}: ListOfCodes,
		{rows: 1, migRows: 1}:                     NoReason,
		{rows: 1, migRows: 2, severalCodes: true}: NoReason,
	} {
		if got := e.reason(); got != want {
			t.Errorf("%+v: got reason %d, want %d", e, got, want)
		}
	}
}
