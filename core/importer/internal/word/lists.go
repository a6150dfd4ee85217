package word

import (
	"slices"
	"strings"

	"ahbcheck/core/importer/internal/codelist"
	"ahbcheck/core/importer/internal/source"
)

// aboveVersion returns the lines of the cover that come before its version, and so before the table of contents.
func aboveVersion(blocks []block) []string {
	lines := firstPage(blocks)
	if i := slices.IndexFunc(lines, func(l string) bool { return strings.HasPrefix(l, "Version") }); i >= 0 {
		return lines[:i]
	}
	return lines
}

// listTitle returns the title of a code list, and is empty for any other document.
func listTitle(blocks []block, c cover) string {
	for _, l := range aboveVersion(blocks) {
		if title := strings.TrimPrefix(l, "EDI@Energy "); strings.HasPrefix(title, "Codeliste de") {
			return title
		} else if l != "" && l == c.title { // of an AHB or a MIG
			break
		}
	}
	return ""
}

// readLists reads the document of a code list. It scans the text again, since the raised number of a footnote would
// pass for a further digit of the code before it.
func readLists(d *document, title string, content []byte) (*source.File, error) {
	blocks, err := (&scanner{data: content, hides: isRaised}).blocks()
	if err != nil {
		return nil, err
	}
	doc := codelist.Document{Title: title, Version: d.cover.version, Stand: d.cover.published, Draft: isDraft(content)}
	for _, b := range dropHistory(blocks) {
		part := codelist.Block{Text: b.text, Level: b.heading, IsTable: b.rows != nil}
		for _, r := range b.rows {
			part.Rows = append(part.Rows, listCells(r))
		}
		doc.Blocks = append(doc.Blocks, part)
	}
	d.file.CodeTables, d.file.Notices, err = codelist.ReadDocument(doc)
	if err != nil {
		return nil, err
	}
	return d.file, nil
}

// isRaised tells the alignment and the styles that set text above the line.
func isRaised(property tag) bool {
	return slices.Contains([]string{"superscript", "Funotenzeichen", "FootnoteReference"}, property.attr("val"))
}

// isDraft goes by what can be seen on the cover. A final version may keep the word of its draft, in white on white.
func isDraft(content []byte) bool {
	isWhite := func(property tag) bool { return string(property.name) == "color" && property.attr("val") == "FFFFFF" }
	blocks, _ := (&scanner{data: content, hides: isWhite}).blocks() // the text has been scanned before
	return strings.Contains(strings.Join(aboveVersion(blocks), " "), "Konsultation")
}

func listCells(r row) []codelist.Cell {
	cells := make([]codelist.Cell, len(r))
	unmeasured := slices.ContainsFunc(r, func(c cell) bool { return c.right <= c.left })
	for i, c := range r {
		cells[i] = codelist.Cell{Text: strings.Join(c.texts(), " "), Left: c.left, Right: c.right, Merged: c.merged}
		if unmeasured {
			cells[i].Left, cells[i].Right = i, i+1
		}
	}
	return cells
}
