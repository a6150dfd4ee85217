package book_test

import (
	"fmt"

	"ahbcheck/core/book"
)

func ExampleBuild() {
	root, _ := book.Build(&book.Book{
		Meta: book.Meta{Key: book.Key{Edition: "FV2304", Type: "ORDERS", Version: "1.2b", PID: "17301"}, Directory: "D09B"},
		Rows: []book.Row{
			{Group: "SG2", Segment: "NAD", Status: "Muss"},
			{Group: "SG2", Segment: "NAD", Element: "3035", Code: "MS", Status: "X"},
		},
	})
	root.Walk(func(n *book.Node) { fmt.Println(n.Label(), n.Doc()) })
	// Output:
	// ORDERS ahb/FV2304/ORDERS-1.2b/17301/
	// SG2 NAD+MS ahb/FV2304/ORDERS-1.2b/17301/#sg2-ms
	// NAD+MS ahb/FV2304/ORDERS-1.2b/17301/#sg2-nad-ms
	// NAD+MS DE3035 ahb/FV2304/ORDERS-1.2b/17301/#sg2-nad-ms-3035
	// NAD+MS DE3035 MS ahb/FV2304/ORDERS-1.2b/17301/#sg2-nad-ms-3035-ms
}

func ExampleKey() {
	mig := book.Key{Edition: "FV2204", Type: "MSCONS", Version: "2.4"}
	fmt.Println(mig.File(), mig.ConditionDoc("UB1"))
	// Output: FV2204/MSCONS-2.4/mig.md ahb/FV2204/MSCONS-2.4/conditions/#c-ub1
}
