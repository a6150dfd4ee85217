package check_test

import (
	"fmt"
	"reflect"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/limits"
)

func TestCapsOnlyShortenLists(t *testing.T) {
	const head = "UNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R%d'UNH+1+ORDERS:D:09B:UN:1.2b'BGM+7+D%d'" +
		"DTM+137:202305020800?+00:303'DTM+203:202305312200?+00:303'IMD++Z01'IMD++Z11'RFF+Z13:17301'" +
		"NAD+MS+4399902157025::9'NAD+MR+9900357000003::293'NAD+DP'"
	checker := check.New(library.New(ahbdocs.FS))
	for name, c := range map[string]struct {
		tail          string // with one fault
		times, listed int
	}{
		"faults of the reader": {"LOC+172+51238696781'UNS+S'UNT+99+1'", 300, limits.FaultsPerCode},
		"repeats of a rule":    {"LOC+172+51238696782'UNS+S'UNT+13+1'", 300, limits.ErrorsPerRule},
	} {
		var input []byte
		for i := range c.times {
			input = fmt.Appendf(input, head+"%sUNZ+1+R%d'", i, i, c.tail, i)
		}
		var units [][]check.Unit
		for _, all := range []bool{false, true} {
			report, err := checker.Check(input, check.Options{ListAll: all})
			if err != nil {
				t.Fatal(err)
			}
			listed := 0
			for _, f := range report.Findings {
				if f.Severity == check.Error {
					listed++
				}
			}
			if unlisted := report.Unlisted[check.Error]; listed+unlisted != c.times || all && unlisted > 0 || !all && listed != c.listed {
				t.Errorf("%s, all %t: %d errors are listed, and %d are not", name, all, listed, unlisted)
			}
			units = append(units, report.Units)
		}
		if last := units[0][c.times-1]; last.Errors != 1 || !reflect.DeepEqual(units[0], units[1]) {
			t.Errorf("%s: the cap changes the counts of the units; the last is %+v", name, last)
		}
	}
}
