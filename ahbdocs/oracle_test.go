package ahbdocs_test

import (
	"os"
	"slices"
	"testing"

	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/oracle"
)

// oracleEditions says where the scraped tables of an edition lie: HKN-R 2.3b was scraped as a whole.
var oracleEditions = map[string]string{"FV2304": "FV2304", "FV2310": "FV2304", "FV2404": "FV2404"}

type difference struct {
	pid, row string // row as the book has it
	times    int
	reason   string
}

// settled lists every difference from the scraped tables. Each was looked up in the document.
var settled = []difference{
	{"19301", "SG2 AJT 1082 S_0092 X", 1, "the scraper merged the rows of S_0092 and S_0093; each is marked in one column"},
	{"19302", "SG2 AJT 1082 S_0093 X", 1, "as in 19301"},
	{"55223", "SG9 DTM 2005 159 X", 3, "the document writes Muss on the element's only code, which means X"},
	{"55235", "SG8 RFF 1153 AVE X", 1, "as in 55223"},
}

func TestBooksAgreeWithScrapedTables(t *testing.T) {
	left := slices.Clone(settled)
	tables, rows := 0, 0
	for _, b := range books(t) {
		edition := oracleEditions[b.Edition]
		if edition == "" {
			continue
		}
		file, err := os.Open(testenv.Shared(t, "oracles/ahb-csv/"+edition) + "/" + b.PID + ".csv")
		if err != nil {
			t.Fatal(err)
		}
		theirs, err := oracle.Read(file)
		_ = file.Close()
		if err != nil {
			t.Fatalf("%s: %v", file.Name(), err)
		}
		tables, rows = tables+1, rows+len(b.Rows)
		for _, d := range oracle.Diff(b.Rows, theirs) {
			i := slices.IndexFunc(left, func(s difference) bool { return s.pid == b.PID && s.row == d.Book })
			if i < 0 {
				t.Errorf("%s:%d: %s", b.File(), d.Line, d)
				continue
			}
			left[i].times--
		}
	}
	for _, s := range left {
		if s.times != 0 {
			t.Errorf("%s, %s (%s): the count in the list is off by %d", s.pid, s.row, s.reason, s.times)
		}
	}
	if tables != 45 {
		t.Errorf("compared %d tables, want 45", tables)
	}
	t.Logf("%d tables, %d rows", tables, rows)
}
