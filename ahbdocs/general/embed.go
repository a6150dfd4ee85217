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

//go:embed *.de.md
var files embed.FS

// Rows returns the cells of the table in <name>.de.md, without its headings. It panics if there is no such file.
func Rows(name string) (rows [][]string) {
	const headingLines = 2
	src, err := files.ReadFile(name + ".de.md")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(src)) {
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
