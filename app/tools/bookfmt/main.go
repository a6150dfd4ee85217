// Command bookfmt aligns the tables of a folder of books (by default ahbdocs) and prints their faults.
package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"

	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
)

func main() {
	dir := "ahbdocs"
	if len(os.Args) > 1 {
		dir = os.Args[1]
	}
	files, _ := filepath.Glob(filepath.Join(dir, "*", "*-*", "*.md"))
	var faults []error
	for _, file := range files {
		if err := align(file); err != nil {
			faults = append(faults, err)
		}
	}
	faults = append(faults, library.New(os.DirFS(dir)).Verify()...)
	for _, fault := range faults {
		fmt.Fprintln(os.Stderr, fault)
	}
	if len(faults) > 0 {
		os.Exit(1)
	}
}

// align leaves a file that it cannot parse alone: Verify names the fault.
func align(file string) error {
	src, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	out := src
	if conditions, err := markdown.ReadConditions(file, src); err == nil {
		out = markdown.WriteConditions(conditions)
	} else if b, err := markdown.ReadBook(file, src); err == nil {
		out = markdown.WriteBook(b)
	}
	if bytes.Equal(out, src) {
		return nil
	}
	return os.WriteFile(file, out, 0o644)
}
