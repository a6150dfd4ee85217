package importer

import (
	"slices"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/table"
)

func TestAWordTableThatIsNotWholeGivesWay(t *testing.T) {
	of := func(origin string, partial bool) *draft {
		return &draft{Table: &table.Table{Meta: book.Meta{Key: book.Key{PID: "55001"}, Origin: origin}}, partial: partial}
	}
	best := []*draft{of(source.XML, false), of(source.Word, false), of(source.Flat, false), of(source.Word, true)}
	for i := range best {
		drafts := slices.Clone(best[i:])
		slices.Reverse(drafts)
		r := &run{}
		if got := r.choose(drafts)[0].tables; len(got) != 1 || got[0] != best[i] || r.report.Count(Superseded) != len(drafts)-1 {
			t.Errorf("%s must win, and each loser be reported: %v", best[i].Origin, r.report.Notices)
		}
	}
}

func TestEditionAt(t *testing.T) {
	for day, want := range map[string]string{"2023-03-31": "FV2210", "2023-04-01": "FV2304", "2023-09-30": "FV2304", "2023-10-01": "FV2310", "": ""} {
		if got := editionAt(day, 0); got != want {
			t.Errorf("%s: got %s, want %s", day, got, want)
		}
	}
}
