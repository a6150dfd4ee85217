// Package general embeds the tables of the rules that hold for all books; docs/across.md describes them.
//
// They are part of the program, and not of a library of books, since packages below the books read them
// and the browser needs them for its first verdict. For the same reason this package has a reader of its own,
// which knows no escapes. A test holds it to the reader of the books.
package general

import (
	"embed"
	"strings"
)

// files are those that a check reads. The others have variables of their own, so that the linker can leave them
// out of what the browser loads first.
//
//go:embed calendar.de.md envelope.de.md files.de.md invoices.de.md roles.de.md times.de.md values.de.md
var files embed.FS

// Names says where the codes of the code lists stand.
//
//go:embed names.de.md
var Names string

// Receivers says how the receivers of each Sparte and edition answer.
//
//go:embed receivers.de.md
var Receivers string

// Rows returns the Cells of <name>.de.md. It panics if that is none of files.
func Rows(name string) [][]string {
	src, err := files.ReadFile(name + ".de.md")
	if err != nil {
		panic(err)
	}
	return Cells(string(src))
}

// Cells returns those of the table in a file's text, without its headings.
func Cells(src string) (rows [][]string) {
	const headingLines = 2
	for line := range strings.Lines(src) {
		if line = strings.TrimSpace(line); !strings.HasPrefix(line, "|") {
			continue
		}
		cells := strings.Split(line[1:len(line)-1], "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		rows = append(rows, cells)
	}
	return rows[headingLines:]
}
