package library_test

import (
	"fmt"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
)

func ExampleLibrary_Find() {
	books := library.New(ahbdocs.FS)
	fmt.Println(books.Find("17301", ""))
	fmt.Println(books.Find("17301", "FV2110"))
	_, err := books.Find("17301", "FV2404")
	fmt.Println(err)
	// Output:
	// {FV2304 ORDERS 1.2b 17301} <nil>
	// {FV2110 ORDERS 1.1m 17301} <nil>
	// "17301" is not in FV2404, but in FV2304, FV2110
}
