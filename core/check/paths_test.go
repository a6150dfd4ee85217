package check_test

import (
	"fmt"
	"strings"
	"testing"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/passtest"
)

// The check compiles a path into a search of its own, which must select what package formula says. Here a
// table demands an FTX if the check counts as many segments as the tree of the message finds.
func TestTheCheckSelectsWhatAPathMeans(t *testing.T) {
	const table = `SG4 DTM+92:*:102 : Kann
SG4 DTM+93:*:102 : Kann
SG4 FTX+ACB : Muss [1]
SG8 SEQ+Z01 : Kann
SG10 CCI+++ZB4 : Kann
SG10 CAV+* : Kann
SG10 CCI+++Z15 : Kann
SG10 CAV+* : Kann
SG8 SEQ+Z02 : Kann
SG8 RFF+Z18:* : Kann
SG10 CCI+++ZB4 : Kann
SG10 CAV+* : Kann
[1] in message: count(%s) = %d`
	input := passtest.UTILMD("DTM+92:20261201:102 DTM+93:20261202:102 ~ SEQ+Z01 CCI+++ZB4 CAV+A CCI+++Z15 CAV+B SEQ+Z02 RFF+Z18:1 CCI+++ZB4 CAV+C")
	for path, want := range map[string]int{
		"DTM": 3, "DTM+92|93": 2, "DTM+::102": 2, "SG0 DTM": 1, "SG4 DTM": 2, "SG8 SEQ": 2, "SG8 RFF": 1, "CAV+*": 3, "SEQ++*": 0,
		"SEQ+Z01 / CAV": 2, "SEQ+Z01 / CCI+++ZB4 / CAV": 1, "CCI+++ZB4 / CAV": 2, "RFF+Z18 / CAV": 1, "SG4 DTM / CAV": 3, "DTM / CAV": 3,
		"SEQ+Z01 / RFF": 0, "SEQ / SEQ": 2,
	} {
		books := library.New(passtest.Books(strings.Split(fmt.Sprintf(table, path, want), "\n")))
		file, report, err := check.New(books).Read(input, check.Options{Now: passtest.Now})
		if err != nil {
			t.Fatal(err)
		}
		if found, err := file.Root().Find(path); err != nil || len(found) != want {
			t.Errorf("%s: the tree has %d segments, want %d (%v)", path, len(found), want, err)
		}
		if got := brief(report); got != "segment-missing@4[1]" {
			t.Errorf("%s: the check does not count %d segments, and finds %q", path, want, got)
		}
	}
}
