package main

import (
	"strings"
	"testing"

	"ahbcheck/testdata/testenv/imported"
)

func TestCodesOfTheListsAreNamed(t *testing.T) {
	books := imported.Current(t)
	run := func(input, command string) string {
		return ahbcheck(input, command, "--books", books, "--lang", "en", "-").stdout
	}
	example := func(pid string) string {
		return ahbcheck("", "example", "--books", books, "--edition", "FV2610", pid).stdout
	}
	order := example("55001")
	withoutDetails := strings.Replace(order, "9991000002082", "9991000002008", 1)
	for _, c := range []struct{ input, command, want string }{
		{order, "convert", `"value": "9991000002082", "name": "Produkt-Code", "meaning": "Bilanzkreis"`},
		{withoutDetails, "validate", `9991000002008 is "Messtechnische Einordnung". This is only a warning`},
		{withoutDetails, "validate", `9991000002008 is "Messtechnische Einordnung". [segment-surplus]`},
		// The row allows an article's number or its ID, and only the second list knows this one.
		{strings.Replace(example("31002"), "1-01-1-001", "1-01-1", 1), "validate", `1-01-1 is "Jahresleistungspreis`},
	} {
		if got := run(c.input, c.command); !strings.Contains(got, c.want) {
			t.Errorf("%s lacks %s:\n%s", c.command, c.want, got)
		}
	}
}
