package check_test

import (
	"bytes"
	"fmt"
	"reflect"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/limits"
)

func TestOfAllRepeatsOnlyTheFirstHaveTheirWhy(t *testing.T) {
	const times, wrong, right = 300, "51238696782", "51238696781"
	var input []byte
	for i := range times {
		input = fmt.Appendf(input, "UNH+%d+ORDERS:D:09B:UN:1.2b'BGM+7+D%[1]d'DTM+137:202305020800?+00:303'DTM+203:202305312200?+00:303'"+
			"IMD++Z01'IMD++Z11'RFF+Z13:17301'NAD+MS+4399902157025::9'NAD+MR+9900357000003::293'NAD+DP'LOC+172+%s'UNS+S'UNT+13+%[1]d'", i, wrong)
	}
	checker, memory := check.New(library.New(ahbdocs.FS)), new(check.Memory)
	// Once the first are mended, later ones take their place, also those that a memory has kept.
	for _, input := range [][]byte{input, bytes.Replace(input, []byte(wrong), []byte(right), 20)} {
		report, err := checker.Check(input, check.Options{ListAll: true, Memory: memory})
		if err != nil {
			t.Fatal(err)
		}
		var errors []check.Finding
		for _, f := range report.Findings {
			if f.Severity == check.Error {
				errors = append(errors, f)
			}
		}
		if want := bytes.Count(input, []byte(wrong)); len(errors) != want {
			t.Fatalf("%d errors, want %d", len(errors), want)
		}
		for i, f := range errors {
			if (f.Why != nil) != (i < limits.ErrorsPerRule) || f.Text != errors[0].Text || !reflect.DeepEqual(f.Conditions, errors[0].Conditions) {
				t.Fatalf("repeat %d: %+v", i, f)
			}
		}
	}
}
