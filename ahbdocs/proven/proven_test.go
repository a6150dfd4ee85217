package proven

import (
	"strings"
	"testing"
)

func TestAnEntrySurvivesItsFile(t *testing.T) {
	entries := []Entry{
		{KeyOf("FV2610/X-1", "7", "true"), "formula", true, Side{Clean, true, "11001"}, Side{Accompanied, false, "11002"}, "with [8]"},
		{KeyOf("FV2610/X-1", "1P", ""), "package", false, Side{Clean, false, "11001"}, Side{NoScene, false, "11001"}, ""},
	}
	read, err := parse(Format(entries))
	if err != nil || len(read) != 2 || read[entries[0].Key] != entries[0] || read[entries[1].Key] != entries[1] {
		t.Errorf("read %v, %v", read, err)
	}
	if !entries[0].Shown() || entries[1].Shown() {
		t.Error("only the first entry holds and fires")
	}
	for _, damage := range [][2]string{{"accompanied", "so-so"}, {"\t11001\tno-scene\t11001", ""}} {
		if _, err := parse(strings.Replace(Format(entries), damage[0], damage[1], 1)); err == nil {
			t.Errorf("no error without %q", damage[0])
		}
	}
}
