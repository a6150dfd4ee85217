package word

import (
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// document is what the readers of both kinds of book share.
type document struct {
	file  *source.File
	cover cover
	words lexicon
}

// Read returns the AHB tables, the MIG, the decision trees or the code lists in a .docx file. The name serves only as a hint at the
// edition. A sound file that holds none of them gets an error that wraps source.ErrForeign.
func Read(name string, data []byte) (*source.File, error) {
	content, err := mainPart(data)
	if err != nil {
		return nil, err
	}
	return readText(name, content)
}

func readText(name string, content []byte) (*source.File, error) {
	blocks, err := parseBody(content)
	if err != nil {
		return nil, err
	}
	d := &document{&source.File{ValidFrom: validFrom(name)}, readCover(blocks), newLexicon(blocks)}
	d.file.FirstPublished = d.cover.firstPublished
	if title := listTitle(blocks, d.cover); title != "" {
		return readLists(d, title, content)
	}
	blocks = dropHistory(blocks)
	if readTrees(d, blocks) {
		return d.file, nil
	}
	readAHB(d, blocks)
	if len(d.file.Tables) == 0 {
		readMIG(d, blocks)
	}
	if len(d.file.Tables) > 0 {
		return d.file, nil
	}
	if len(d.file.Notices) > 0 {
		first := d.file.Notices[0]
		return nil, wordNoTable.Err(first.Place, lang.T{DE: first.German, EN: first.Text})
	}
	return nil, fmt.Errorf(`the Word file has no table headed "EDIFACT Struktur" or "Zähler Nr Bez", so it is %w`, source.ErrForeign)
}

// dropHistory empties the tables of the change history, which quote rules that no longer hold.
func dropHistory(blocks []block) []block {
	level := 0
	for i, b := range blocks {
		if b.heading > 0 && (level == 0 || b.heading <= level) {
			if level = 0; strings.Contains(b.text, "Änderungshistorie") {
				level = b.heading
			}
		}
		if b.rows != nil && (level > 0 || strings.HasPrefix(b.rows[0].text(), "Änd-ID")) {
			blocks[i].rows = []row{}
		}
	}
	return blocks
}

// newTable gives rows their head. Type, version and directory are those that UNH prescribes.
func (d *document) newTable(rows []book.Row) *source.Table {
	unh := func(element string) string {
		i := slices.IndexFunc(rows, func(r book.Row) bool { return r.Segment == "UNH" && r.Element == element && r.Code != "" })
		if i < 0 {
			return ""
		}
		return rows[i].Code
	}
	t := &source.Table{}
	t.Rows, t.Type, t.Version = rows, unh("0065"), unh("0057")
	if unh("0052") != "" && unh("0054") != "" {
		t.Directory = unh("0052") + unh("0054")
	}
	t.Origin, t.Source, t.Published, t.Sparte = source.Word, d.cover.source(), d.cover.published, d.cover.sparte()
	return t
}

// place names a row for a notice; tables and rows count from 1 in the order of the file.
type place struct{ table, row int }

func (p place) String() string { return fmt.Sprintf("table %d, row %d", p.table, p.row) }

// excerpt shortens a row's text for a notice.
func excerpt(text string) string { return fmt.Sprintf("%.80q", text) }
