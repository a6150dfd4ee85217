package survey_test

import (
	"slices"
	"testing"
	"time"

	"ahbcheck/core/internal/passtest"
)

func TestTheDayIsTheGermanOneOfTheDocument(t *testing.T) {
	const unb, dtm = "UNB+UNOC:3+A:500+B:500+261103:0800+R'", "DTM+137:202611302300?+00:303'"
	for _, c := range []struct {
		unb, dtm, want string
		dated          bool
	}{
		{unb, dtm, "2026-12-01", true},
		{unb, "", "2026-11-03", true},
		{"", "", "2026-12-25", true},
		{unb, "DTM+137:202613012300?+00:303'", "2026-11-03", false},
	} {
		m := passtest.Survey(t, []byte(c.unb+"UNH+1+UTILMD:D:11A:UN:S2.1'BGM+E01+1'"+c.dtm+"UNT+4+1'"))
		if got := m.Day.Format(time.DateOnly); got != c.want || m.Dated != c.dated || m.Version != "S2.1" {
			t.Errorf("%+v: got %s, dated %t, version %s", c, got, m.Dated, m.Version)
		}
	}
}

func TestEachNodeKnowsItsUnit(t *testing.T) {
	m := passtest.Survey(t, passtest.UTILMD("~ IDE+24+B ~ IDE+24+C"))
	var got []int
	for node := range m.Tree.Nodes {
		got = append(got, m.UnitOf(int32(node)))
	}
	// The message, UNB, UNH, BGM, DTM and two NAD; the Vorgänge; UNT.
	if want := []int{-1, -1, -1, -1, -1, -1, -1, 0, 0, 1, 1, 2, -1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if m.Partners != [2]string{passtest.Sender, passtest.Receiver} || len(m.Frame) != 7 {
		t.Errorf("partners %v, frame %v", m.Partners, m.Frame)
	}
}
