package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Sheet is a table whose first row is its heading, which stays in view and has filters.
type Sheet struct {
	Name   string
	Widths []int // of the columns, in characters
	Rows   [][]string
}

// textFormat is Excel's number format for text, so that editing a cell keeps it so.
const textFormat = 49

// Write returns the workbook. The same sheets give the same bytes.
func Write(sheets ...Sheet) ([]byte, error) {
	file := excelize.NewFile()
	defer file.Close()
	heading, errHeading := file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	body, errBody := file.NewStyle(&excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{Vertical: "top", WrapText: true}})
	if err := errors.Join(errHeading, errBody); err != nil {
		return nil, err
	}
	for i, sheet := range sheets {
		sheet.Name = allowedName(sheet.Name)
		var err error
		if i == 0 { // a new workbook has one sheet already
			err = file.SetSheetName(file.GetSheetName(0), sheet.Name)
		} else {
			_, err = file.NewSheet(sheet.Name)
		}
		if err == nil {
			err = sheet.write(file, heading, body)
		}
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", sheet.Name, err)
		}
	}
	data, err := file.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return sortParts(data.Bytes())
}

// sortParts puts the parts of a workbook in the order of their names; excelize writes streamed sheets in
// the order of a map. The parts are not compressed anew.
func sortParts(workbook []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	slices.SortFunc(archive.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var sorted bytes.Buffer
	w := zip.NewWriter(&sorted)
	for _, part := range archive.File {
		err = errors.Join(err, w.Copy(part))
	}
	err = errors.Join(err, w.Close())
	return sorted.Bytes(), err
}

// allowedName shortens a sheet's name as Excel demands, and replaces the characters that it forbids there.
func allowedName(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, r) {
			return '_'
		}
		return r
	}, fmt.Sprintf("%.*s", excelize.MaxSheetNameLength, name))
}

// write streams the rows, which is the faster of excelize's two ways.
func (s Sheet) write(file *excelize.File, headingStyle, bodyStyle int) error {
	corner, err := excelize.CoordinatesToCellName(len(s.Widths), len(s.Rows))
	if err != nil {
		return err
	}
	if err := file.AutoFilter(s.Name, "A1:"+corner, nil); err != nil {
		return err
	}
	stream, err := file.NewStreamWriter(s.Name)
	if err != nil {
		return err
	}
	err = stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	for i, width := range s.Widths {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, float64(width)))
	}
	style := headingStyle
	for i, row := range s.Rows {
		cells := make([]any, len(row))
		for column, text := range row {
			if text != "" {
				cells[column] = excelize.Cell{StyleID: style, Value: text}
			}
		}
		err, style = errors.Join(err, stream.SetRow(fmt.Sprint("A", i+1), cells)), bodyStyle
	}
	return errors.Join(err, stream.Flush())
}
