package importer_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"ahbcheck/core/importer"
)

func ExampleImport() {
	out, err := os.MkdirTemp("", "books")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(out)

	report, err := importer.Import(context.Background(), []string{"testdata/example.json"}, out, importer.Options{Edition: "FV2610", Lang: "en"})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, folder := range report.Folders {
		fmt.Println(folder.Path, folder.Tables, "table,", folder.Rows, "rows")
	}
	for _, notice := range report.Notices {
		fmt.Println(notice.Kind, notice.Book, notice.Place+":", notice.Text)
	}
	// Output:
	// FV2610/ORDERS-1.4c 1 table, 5 rows
	// mended 17999 BGM: "Mus" was read as "Muss".
}
