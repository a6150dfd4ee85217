package xlsx

import (
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"

	"ahbcheck/core/market/decimal"
)

// Cell is text, a number or a time. The zero value is empty.
type Cell struct {
	style style
	value string
}

// style is a place in cellXfs of the styles. Those of text come first.
type style int

const (
	textStyle style = iota + 1
	wrappedStyle
	headingStyle
	countStyle
	moneyStyle
	timeStyle
)

// Text is a cell that never becomes a number or a formula, not even when it is edited.
func Text(text string) Cell { return Cell{textStyle, text} }

// Wrapped is a table of Text, whose rows grow to show all of it.
func Wrapped(rows [][]string) [][]Cell {
	cells := make([][]Cell, len(rows))
	for i, row := range rows {
		for _, text := range row {
			cells[i] = append(cells[i], Cell{wrappedStyle, text})
		}
	}
	return cells
}

// Count is a whole number.
func Count(n int) Cell { return Cell{countStyle, strconv.Itoa(n)} }

// Money is a number that is shown with two decimals.
func Money(n decimal.Number) Cell { return Cell{moneyStyle, n.Format('.')} }

// Time is what the clock shows in t's own zone, since Excel knows no zones. A time outside Excel's calendar
// becomes text, and the zero time an empty cell.
func Time(t time.Time) Cell {
	const daysBefore1970, secondsADay = 25569, 24 * 60 * 60
	if t.IsZero() {
		return Cell{}
	} else if t.Year() <= 1900 || t.Year() > 9999 {
		return Text(t.Format("2006-01-02 15:04"))
	}
	_, offset := t.Zone()
	days := daysBefore1970 + float64(t.Unix()+int64(offset))/secondsADay
	return Cell{timeStyle, strconv.FormatFloat(days, 'f', -1, 64)}
}

// write writes the cell with its name, such as B2.
func (c Cell) write(xml *strings.Builder, name string) {
	xml.WriteString(`<c r="` + name + `" s="` + strconv.Itoa(int(c.style)) + `"`)
	if c.style <= headingStyle {
		xml.WriteString(` t="inlineStr"><is><t xml:space="preserve">` + escaped(c.value) + "</t></is></c>")
	} else {
		xml.WriteString("><v>" + c.value + "</v></c>")
	}
}

// escaped writes text for XML, and ends with … what is too long for a cell.
func escaped(text string) string {
	var xml strings.Builder
	units := 0
	for i, r := range text {
		if units += utf16.RuneLen(r); units >= mostUnits {
			return xml.String() + "…"
		}
		switch {
		case strings.ContainsRune("<>&\"\t\r", r):
			fmt.Fprintf(&xml, "&#%d;", r)
		case r < ' ' && r != '\n' || r == 0xFFFE || r == 0xFFFF || looksSpelled(text[i:]):
			fmt.Fprintf(&xml, "_x%04X_", r)
		default:
			xml.WriteRune(r)
		}
	}
	return xml.String()
}

// looksSpelled reports whether text starts as Excel spells the characters that XML lacks: _x0001_. Its underscore
// must then be spelled so too. No other is, since some readers leave the spelling as it stands.
func looksSpelled(text string) bool {
	const length = len("_x0001")
	return len(text) >= length && strings.HasPrefix(text, "_x") && strings.Trim(text[2:length], "0123456789ABCDEFabcdef") == ""
}
