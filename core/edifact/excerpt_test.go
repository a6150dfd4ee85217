package edifact_test

import (
	"fmt"

	"ahbcheck/core/edifact"
)

func ExampleExcerpt() {
	for _, input := range []string{"M\xfcller?+", "Müller?+", "\xff\xfeM\x00\xfc\x00?\x00+\x00"} {
		fmt.Printf("%q\n", edifact.Excerpt([]byte(input), 0, len(input)))
	}
	// Output:
	// "Müller?+"
	// "Müller?+"
	// "\ufeffMü?+"
}
