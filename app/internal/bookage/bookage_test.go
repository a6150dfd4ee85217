package bookage

import (
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/core/book/library"
)

func TestWords(t *testing.T) {
	book := func(edition, pid, published string) *fstest.MapFile {
		return &fstest.MapFile{Data: []byte("---\nformat: 1\nedition: " + edition + "\ntype: ORDERS\nversion: 1\ndirectory: D09B\npid: " + pid +
			"\npublished: " + published + "\n---\n| Gruppe | Segment | DE | Code | Name | Status |\n| | BGM | | | | Muss |\n")}
	}
	books := fstest.MapFS{
		"FV2910/ORDERS-1/17001.md": book("FV2910", "17001", "2030-03-03"),
		"FV3004/ORDERS-1/17001.md": book("FV3004", "17001", "2030-02-01"),
		"FV3004/ORDERS-1/17002.md": book("FV3004", "17002", "2029-10-01"),
	}
	later := fstest.MapFS{"editions.md": {Data: []byte("---\nformat: 1\n---\n| Edition | Beginn |\n| FV3110 | 2031-10-01 |\n")}}
	const newest = "The newest edition here is FV3004, valid from 1 April 2030. Its latest document is of 1 February 2030."
	for day, more := range map[string]string{
		"2030-03-10": "",
		"2031-04-01": "",
		"2031-04-02": " It is over a year old, and has probably been replaced.",
		"2031-10-01": " The edition in force, FV3110, is missing.",
	} {
		now, _ := time.Parse(time.DateOnly, day)
		age, err := Of(library.New(books, later), now)
		if got := age.Words().EN; err != nil || got != newest+more || age.Outdated() != (more != "") {
			t.Errorf("%s: got %q, outdated %t, %v", day, got, age.Outdated(), err)
		}
	}
}
