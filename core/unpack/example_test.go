package unpack_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"log"
	"testing/fstest"

	"ahbcheck/core/unpack"
)

func ExampleFiles() {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	if err := w.AddFS(fstest.MapFS{"a.edi": {Data: []byte("UNA:+.? '")}, "b.edi.gz": {Data: []byte("\x1f\x8b")}}); err != nil {
		log.Fatal(err)
	}
	if err := w.Close(); err != nil {
		log.Fatal(err)
	}

	for file := range unpack.Files("inbox.zip", archive.Bytes()) {
		if file.Err != nil {
			fmt.Printf("%s: %v\n", file.Name, file.Err)
			continue
		}
		fmt.Printf("%s: %s\n", file.Name, file.Data)
	}
	// Output:
	// inbox.zip/a.edi: UNA:+.? '
	// inbox.zip/b.edi.gz: the gzip data is damaged or cut off (unexpected EOF)
}
