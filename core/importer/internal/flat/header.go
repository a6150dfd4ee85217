package flat

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
)

// identifiers are the components of UNH S009, each with the shape of its code. The type comes last, since
// the directory's release can help to tell it.
var identifiers = []struct {
	element string
	shape   *regexp.Regexp
}{
	{"0052", regexp.MustCompile(`^D$`)},
	{"0054", regexp.MustCompile(`^(\d\d[AB]|3)$`)},
	{"0051", regexp.MustCompile(`^UN$`)},
	{"0057", source.VersionShape},
	{"0065", regexp.MustCompile(`^[A-Z]{3,6}$`)},
}

// mendHeader restores the codes that say which message a table is for. Exports that were scraped from the
// documents swap them with their names, join the two, or cut them where the narrow column wraps.
func mendHeader(f *source.File, t *source.Table) {
	codes := map[string]string{}
	for _, id := range identifiers {
		is := func(row book.Row) bool { return row.Segment == "UNH" && row.Element == id.element }
		for i := range t.Rows {
			if !is(t.Rows[i]) {
				continue
			}
			row := &t.Rows[i]
			code, name := findCode(row.Code, row.Name, id.shape)
			if id.element == "0065" {
				code = completeType(code, "D"+codes["0054"])
			}
			if code == "" {
				continue
			}
			if code != row.Code {
				f.Say(source.Mended, t.PID, "UNH "+id.element, source.WasMended.With(source.OneLine(row.Code), code))
			}
			row.Code, row.Name, codes[id.element] = code, name, code
			// The rest of a wrapped cell may have become a row of its own. As a code it would be demanded.
			for i+1 < len(t.Rows) && is(t.Rows[i+1]) && strings.TrimSpace(t.Rows[i+1].Status) == "" {
				f.Say(source.Mended, t.PID, "UNH "+id.element, wrappedRest.With(source.OneLine(t.Rows[i+1].Code+" "+t.Rows[i+1].Name)))
				t.Rows = slices.Delete(t.Rows, i+1, i+2)
			}
			break
		}
	}
	t.Type = codes["0065"]
}

// findCode looks for a code of this shape in the two cells of a row: as a whole cell, else as a cell's first
// word. It returns it with the words that are left, or nothing.
func findCode(codeCell, nameCell string, shape *regexp.Regexp) (code, name string) {
	cells := [2]string{source.OneLine(codeCell), source.OneLine(nameCell)}
	for i, cell := range cells {
		if whole := strings.ReplaceAll(cell, " ", ""); shape.MatchString(whole) {
			return whole, cells[1-i]
		}
	}
	for i, cell := range cells {
		if first, rest, _ := strings.Cut(cell, " "); shape.MatchString(first) {
			return first, strings.TrimSpace(rest + " " + cells[1-i])
		}
	}
	return "", ""
}

// completeType gives a type that was cut off its end, if only one starts so, or only one of this release.
func completeType(start, release string) string {
	types := slices.DeleteFunc(directory.Types(), func(typ string) bool { return !strings.HasPrefix(typ, start) })
	if len(types) > 1 {
		types = slices.DeleteFunc(types, func(typ string) bool { return directory.Release(typ) != release })
	}
	if start == "" || len(types) != 1 {
		return start
	}
	return types[0]
}
