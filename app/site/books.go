package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/internal/home"
	"ahbcheck/core/book/library"
)

// openBooks comes first, so that a fault in a book leaves the last build as it is.
func openBooks(s *site) error {
	layers := []fs.FS{ahbdocs.FS}
	if s.downloaded {
		layers = home.Layers()
	}
	for _, dir := range s.books {
		if _, err := os.ReadDir(dir); err != nil {
			return fmt.Errorf("--books: %w", err)
		}
		layers = append(layers, os.DirFS(dir))
	}
	s.library = library.New(layers...)
	_, _ = fmt.Fprintln(s.progress, "reading the books")
	return errors.Join(s.library.Verify()...)
}
