package reason_test

import (
	"fmt"
	"testing"

	"ahbcheck/core/codes"
	"ahbcheck/core/codes/reason"
)

func ExampleFind() {
	r, _ := reason.Find("APERAK", "Z39")
	fmt.Println(r.Meaning.EN)
	// Output: A code is not allowed in this use case.
}

func TestFindingsNameOnlyCodesThatRestOnTheMessage(t *testing.T) {
	for _, c := range codes.All() {
		code := reason.OfFinding(c.Aperak, c.Kind)
		if r, known := reason.Find("APERAK", code); !known || r.Kind == "" {
			t.Errorf("%s is answered with %s, which is unknown or rests on the receiver's data", c.Name, code)
		}
	}
}
