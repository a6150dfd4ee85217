package mdtable

import (
	"strconv"
	"strings"
)

// A table that is cut off between two rows is still a table, with fewer rules. So the head names the last row:
// "ends: UNT 0062". Unlike a count or a checksum, that stays true when someone changes, adds or removes other
// rows, and releases that do not know the key pass over it.
const endsKey = "ends"

// EndsLine is the line of the head that names the last of so many rows, or empty if there is none. A name that
// several rows share comes with their number: "DTM 2379 (3)".
func EndsLine(rows int, name func(row int) string) string {
	if rows == 0 || OneLine(name(rows-1)) == "" {
		return ""
	}
	last := OneLine(name(rows - 1))
	if n := countNamed(last, rows, rows, name); n > 1 || strings.HasSuffix(last, ")") {
		last += " (" + strconv.Itoa(n) + ")"
	}
	return endsKey + ": " + HeadValue(last) + "\n"
}

// NamesEnd reports whether the head names the last row. Files of the first release and hand-written ones do not.
func (d *Document) NamesEnd() bool { return d.Head[endsKey] != "" }

// CheckEnd returns a fault if the table lacks the row that EndsLine has named.
func (d *Document) CheckEnd(rows int, name func(row int) string) error {
	last, wanted := d.Head[endsKey], 1
	if i := strings.LastIndex(last, " ("); i >= 0 && strings.HasSuffix(last, ")") {
		if n, err := strconv.Atoi(last[i+len(" (") : len(last)-len(")")]); err == nil {
			last, wanted = last[:i], n
		}
	}
	if !d.NamesEnd() || countNamed(last, wanted, rows, name) >= wanted {
		return nil
	}
	return d.Fault(d.lastLine, "the file is cut off: by its head it ends with the row %q. Import or copy it again; "+
		"if you took that row out yourself, delete the line \"ends:\" too", d.Head[endsKey])
}

// CutOff is the fault of a file that shows in another way that its end is missing.
func (d *Document) CutOff(sign string) error {
	return d.Fault(d.lastLine, "the file is cut off: %s. Import or copy it again", sign)
}

// countNamed counts from the end, so that a whole table costs one row.
func countNamed(wanted string, most, rows int, name func(row int) string) int {
	n := 0
	for row := rows - 1; row >= 0 && n < most; row-- {
		if OneLine(name(row)) == wanted {
			n++
		}
	}
	return n
}

// endsInsideRow reports whether the file's last line is a row that lacks both the closing bar, which the
// heading has, and the end of the line. What is left of its last cell could still be a rule.
func endsInsideRow(heading, last string) bool {
	closed := func(row string) bool {
		body, hasBar := strings.CutSuffix(strings.TrimSpace(row), "|")
		released := (len(body)-len(strings.TrimRight(body, `\`)))%2 == 1
		return hasBar && body != "" && !released
	}
	return strings.HasPrefix(last, "|") && closed(heading) && !closed(last)
}
