package compose_test

import (
	"fmt"
	"log"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
)

func ExampleComposer_Example() {
	books := library.New(ahbdocs.FS)
	key, err := books.Find("17301", "FV2304")
	if err != nil {
		log.Fatal(err)
	}
	example, err := compose.New(books).Example(key)
	if err != nil {
		log.Fatal(err)
	}

	report, err := check.New(books).Check(example.Text, check.Options{Now: example.Created})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Messages[0].Type, report.Messages[0].PIDs, report.Verdict)
	// Output: ORDERS [17301] valid
}
