package importer

import (
	"maps"
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/table"
	"ahbcheck/core/lang"
)

// rivals are two readings of one table: ours of BDEW's Word file, and a mirror's. Neither is the document, and
// either may have lost rows without a trace. So each is the other's only witness.
type rivals struct {
	word, mirror *draft
	// Its Ours is the Word table.
	table.Comparison
}

// A correction changes a few rows. Readings that differ in more than a quarter, and in at least ten, are not
// both right.
const (
	correctionShare = 4
	correctionRows  = 10
)

// A mirror's table that has lost more than a tenth of its rows is no witness against the Word table.
const witnessShare = 10

// settle gives the winner, and why the other one loses.
func (v rivals) settle() (winner *draft, why lang.T) {
	wordLacks, mirrorLacks := v.lacking(ours), v.lacking(theirs)
	wordLosses, mirrorLosses := v.word.Losses(), v.mirror.Losses()
	either := func(wordWins bool) *draft {
		if wordWins {
			return v.word
		}
		return v.mirror
	}
	lostCells := importLostCells.With(max(wordLosses, mirrorLosses), min(wordLosses, mirrorLosses))
	later := compareStands(v.word, v.mirror)
	switch {
	case v.word.partial:
		return v.mirror, importLostPartial
	case wordLosses < mirrorLosses && mirrorLosses*witnessShare > v.rows():
		return v.word, lostCells
	case v.hasGap(wordLacks) != v.hasGap(mirrorLacks):
		return either(v.hasGap(mirrorLacks)), importLostRows
	case v.beyondCorrection(len(v.contested())):
		return v.mirror, importLostFarOff
	case wordLosses != mirrorLosses: // a slip in the document itself is in both
		return either(wordLosses < mirrorLosses), lostCells
	case later != 0:
		return either(later > 0), importLostDate
	case len(v.contested()) == len(mirrorLacks):
		// Readers lose rows rather than invent them, and Word shows the positions of repeated elements.
		return v.word, importLostNothingMore
	}
	return v.mirror, importLostSameStand
}

func ours(d table.Difference) string   { return d.Ours }
func theirs(d table.Difference) string { return d.Theirs }

// contested are the differences that tell something of how well the two were read.
func (v rivals) contested() []table.Difference {
	return slices.DeleteFunc(slices.Clone(v.Differences), func(d table.Difference) bool { return d.Frame && d.Theirs == "" })
}

// lacking are the rows that one side does not have.
func (v rivals) lacking(side func(table.Difference) string) []table.Difference {
	return slices.DeleteFunc(v.contested(), func(d table.Difference) bool { return side(d) != "" })
}

// hasGap reports whether no correction can have taken these rows out.
func (v rivals) hasGap(lacking []table.Difference) bool {
	return v.beyondCorrection(len(lacking)) || slices.ContainsFunc(lacking, func(d table.Difference) bool {
		return d.Required || strings.HasPrefix(d.Place, "UNT") // its reading broke off
	})
}

func (v rivals) beyondCorrection(rows int) bool {
	return rows >= correctionRows && rows*correctionShare > v.rows()
}

func (v rivals) rows() int { return v.Same + len(v.Differences) }

// compareStands is positive if a holds later corrections than b, and 0 if nothing tells them apart.
func compareStands(a, b *draft) int {
	otherDocument := a.document() != "" && b.document() != "" && a.document() != b.document()
	undated := a.stand == "" || b.stand == ""
	switch {
	case otherDocument, undated:
	case a.isFirstPrint() && b.isFirstPrint():
		return 0
	case a.isFirstPrint() && a.fromMirror(): // its date is not the document's
		return -1
	case b.isFirstPrint() && b.fromMirror():
		return 1
	}
	return strings.Compare(a.stand, b.stand)
}

// isFirstPrint reports whether the draft's date says nothing of corrections. Some flat exports give the day on
// which their edition starts, which is later than the corrections that they lack.
func (d *draft) isFirstPrint() bool {
	return d.uncorrected || d.Origin == source.Flat && d.Edition != "" && d.stand == firstDay(d.Edition)
}

// reportDifferences names each row and each condition in which a loser departs from the winner.
func (r *run) reportDifferences(loser, winner *draft) {
	says := func(rule string) lang.T {
		if rule == "" {
			return importNoRow
		}
		return importQuoted.With(rule)
	}
	report := func(place, lost, won string) {
		r.say(Superseded, loser.path, loser.label(), place, importDiffers.With(winner.Edition, says(lost), says(won), winner.Origin))
	}
	for _, d := range loser.Compare(winner.Table).Differences {
		report(d.Place, d.Ours, d.Theirs)
	}
	lost, won := loser.definitions(), winner.definitions()
	for _, name := range winner.Names() {
		if lost[name] != "" && won[name] != "" && bareWording(lost[name]) != bareWording(won[name]) {
			report("["+name+"]", lost[name], won[name])
		}
	}
}

// definitions are the wordings of a draft's conditions and the prerequisites of its packages.
func (d *draft) definitions() map[string]string {
	all := map[string]string{}
	maps.Copy(all, d.conditions)
	maps.Copy(all, d.packages)
	return all
}

// bareWording drops what only tells where a line was broken.
func bareWording(wording string) string {
	return strings.NewReplacer(" ", "", "-", "").Replace(source.OneLine(wording))
}
