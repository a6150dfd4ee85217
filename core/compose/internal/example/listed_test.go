package example

import (
	"regexp"
	"strings"
	"testing"

	"ahbcheck/core/book"
)

// listedShape finds product codes, article numbers, article IDs and OBIS codes. The objects of a Lokationsbündel
// are left out, since no table has them.
var listedShape = regexp.MustCompile(`[+:](999[01]\d{9}|9992000000\d{3}|\d-\d\d-\d(?:-\d+)*|\d-\d+\?:\d+\.\d+\.\d+)[-:+']`)

func expectRealCodes(t *testing.T, key book.Key, e *Example) {
	t.Helper()
	tables, err := e.root.lists.Tables()
	if err != nil {
		t.Error(err)
	}
	for _, match := range listedShape.FindAllSubmatch(e.Text, -1) {
		code, known := strings.ReplaceAll(string(match[1]), "?", ""), false
		for _, table := range tables {
			list := e.root.list(table.Name)
			known = known || list != nil && list.Known([]byte(code)) != nil
		}
		if !known {
			t.Errorf("%s: %s is in no code list", key.PID, code)
		}
	}
}
