package codelist

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ahbcheck/core/importer/internal/source"
)

// rounded is what a spreadsheet makes of a long number.
var rounded = regexp.MustCompile(`^\d[.,]\d+E\+\d+$`)

type csvLine struct {
	cells []string
	line  int
}

// Read returns a file whose List is the list in UTF-8, separated by commas, with a code at the start of each
// line and no heading.
func Read(_ string, data []byte) (*source.File, error) {
	data = source.UTF8(data)
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, importNoText.Err()
	}
	records, err := parse(data)
	if err != nil {
		return nil, err
	}
	f := &source.File{}
	var rows [][]string
	start := firstCode(records)
	for i, r := range records {
		if i < start || !isCode(r.cells[0]) {
			f.Say(source.Remark, "", strconv.Itoa(r.line), importNoCode.With(strings.Join(r.cells, " | ")))
			continue
		}
		if rounded.MatchString(r.cells[0]) {
			return nil, importRounded.Err(r.line, r.cells[0])
		}
		if digits := strings.ReplaceAll(r.cells[0], " ", ""); strings.Trim(digits, "0123456789") == "" {
			r.cells[0] = digits
		}
		rows = append(rows, r.cells)
	}
	if rows == nil {
		return nil, importNoCodes.Err()
	}
	var out bytes.Buffer
	err = csv.NewWriter(&out).WriteAll(rows)
	f.List = out.Bytes()
	return f, err
}

// parse returns the records that hold something, without the empty columns around them.
func parse(data []byte) ([]csvLine, error) {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma, reader.FieldsPerRecord = separator(data), -1
	// A quote that is never closed would swallow the codes after it, so only one inside a cell is let pass.
	reader.LazyQuotes = bytes.Count(data, []byte(`"`))%2 == 0
	var records []csvLine
	margin := len(data)
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if fault, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, importBadCSV.Err(fault.StartLine, fault.Err.Error())
		} else if err != nil {
			return nil, err
		}
		for i := range cells {
			cells[i] = source.OneLine(cells[i])
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if line, _ := reader.FieldPos(0); len(cells) > 0 && !strings.HasPrefix(cells[0], "sep=") {
			margin = min(margin, slices.IndexFunc(cells, func(cell string) bool { return cell != "" }))
			records = append(records, csvLine{cells, line})
		}
	}
	for i := range records {
		records[i].cells = records[i].cells[margin:]
	}
	return records, nil
}

// separator is the sign that most lines start their second cell with.
func separator(data []byte) rune {
	votes := map[byte]int{}
	for line := range bytes.Lines(data) {
		if i := bytes.IndexAny(line, ";\t,"); i >= 0 {
			votes[line[i]]++
		}
	}
	return rune(slices.MaxFunc([]byte(";\t,"), func(a, b byte) int { return votes[a] - votes[b] }))
}

// firstCode skips the titles, which have one cell where the list has more, and the heading.
func firstCode(records []csvLine) int {
	wide := 0
	for _, r := range records {
		if len(r.cells) > 1 {
			wide++
		}
	}
	start := 0
	for start < len(records) && (isHeading(records[start].cells[0]) ||
		wide > len(records)/2 && len(records[start].cells) == 1 && strings.ContainsFunc(records[start].cells[0], unicode.IsLower)) {
		start++
	}
	return start
}

func isHeading(cell string) bool {
	lower := strings.ToLower(cell)
	named := slices.ContainsFunc([]string{"code", "kennzahl", "nummer", "artikel", "liste", "kürzel"}, func(word string) bool {
		return strings.Contains(lower, word)
	})
	return named || !isCode(cell) || slices.Contains([]string{"id", "nr", "nr.", "wert", "obis", "land", "produkt"}, lower)
}

// isCode is false for a caption or a footnote. Some lists print their numbers in groups of digits.
func isCode(cell string) bool {
	return cell != "" && (!strings.Contains(cell, " ") || !strings.ContainsFunc(cell, unicode.IsLower))
}
