package codelist

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/lists"
)

// reading has one edition, and a code for each letter, whose name tells the origin.
func reading(origin Origin, stand, edition, codes string, complete bool) Reading {
	r := Reading{Origin: origin}
	r.Stand, r.Editions, r.Complete = stand, []string{edition}, complete
	for _, code := range codes {
		r.Rows = append(r.Rows, lists.Row{Code: string(code), Name: fmt.Sprint(origin)})
	}
	return r
}

func TestSettle(t *testing.T) {
	own := reading(BuiltIn, "2", "E1", "ab", true)
	for name, c := range map[string]struct {
		readings []Reading
		want     string // the codes with the origins of their names, the editions, and whether it is complete
	}{
		"the built-in table stays, and gains":     {[]Reading{reading(Word, "2", "E2", "ac", true), own}, "a0 b0 c1 [E1 E2] true"},
		"even if the file is not read whole":      {[]Reading{reading(Word, "2", "E2", "a", false), own}, "a0 b0 [E1 E2] true"},
		"a withdrawn code does not return":        {[]Reading{reading(Word, "1", "E1", "abc", true), own}, "a0 b0 [E1] true"},
		"a later correction replaces it":          {[]Reading{reading(Word, "3", "E2", "ac", true), own}, "a0 c1 [E1 E2] true"},
		"but not one that is read in part":        {[]Reading{reading(Word, "3", "E2", "c", false), own}, "a0 b0 c1 [E1] true"},
		"an incomplete built-in table is filled":  {[]Reading{reading(Word, "2", "E1", "c", false), reading(BuiltIn, "2", "E1", "a", false)}, "a0 c1 [E1] false"},
		"a part of a later correction unbinds":    {[]Reading{reading(Word, "3", "E1", "c", false), reading(Word, "1", "E1", "a", true)}, "a1 c1 [E1] false"},
		"an earlier import keeps its later Stand": {[]Reading{reading(Word, "1", "E2", "ab", true), reading(Stored, "3", "E1", "a", true)}, "a2 [E1 E2] true"},
	} {
		table, _ := Settle(c.readings)
		got := ""
		for _, row := range table.Rows {
			got += row.Code + row.Name + " "
		}
		if got += fmt.Sprint(table.Editions, table.Complete); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestANewVersionThatLosesMostOfASelectionIsIncomplete(t *testing.T) {
	for _, c := range []struct {
		version, lose string
		complete      bool
	}{{"1.4", "9991000002321", true}, {"1.4", "9991000002339", false}, {"1.2", "9991000002339", true}} {
		r := Held(builtInTable(t, "Technik"), Word, "")
		r.Version, r.Rows = c.version, slices.DeleteFunc(slices.Clone(r.Rows), func(row lists.Row) bool { return row.Code == c.lose })
		notices, err := r.Examine(builtIn)
		if err != nil || r.Complete != c.complete || !c.complete && !strings.Contains(notices[0].Text, "Technik-Energieflussrichtung") {
			t.Errorf("%s without %s: complete is %t: %v %v", c.version, c.lose, r.Complete, notices, err)
		}
	}
}

func TestCodesForTheESATakeTheirUseCaseFromTheBuiltInTable(t *testing.T) {
	for code, want := range map[string]string{"1.8.0": "1-b:1.8.0 Wirkarbeit Bezug, Zählerstand: Sparte=Strom; Werteart=Zählerstand; PID=13027", "9.8.0": ""} {
		r := Reading{CodeTable: *readWhole(t, strings.NewReplacer("2.5c", "2.0", "1-bx:1.8.0", "1-b:"+code).Replace(obis))[0]}
		notices, err := r.Examine(builtIn)
		if err != nil || r.Complete != (want != "") || !strings.HasSuffix(linesOf(&r.Table), want) {
			t.Errorf("%s: %v %v %s", code, err, notices, linesOf(&r.Table))
		}
	}
}
