package valuesheet

import (
	"strconv"
	"strings"
	"unicode"
)

const digits = "0123456789"

func isDigits(s string) bool { return s != "" && strings.Trim(s, digits) == "" }

// unitOf returns a text that is nothing but a unit in capitals, and else "".
func unitOf(text string) string {
	switch unit := strings.ToUpper(strings.Trim(text, "[]() ")); unit {
	case "KWH", "WH", "MWH", "GWH", "KW", "W", "MW", "KVARH", "KVAR", "M3":
		return unit
	case "M³":
		return "M3"
	}
	return ""
}

// unitIn returns the unit that a heading names.
func unitIn(heading string) string {
	for word := range strings.FieldsFuncSeq(heading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }) {
		if unit := unitOf(word); unit != "" && word != "KW" { // that is the Kalenderwoche
			return unit
		}
	}
	return ""
}

// quantity is a cell of the column of values.
type quantity struct{ text, unit string }

// readQuantity reads a cell whose decimal mark is a point or a comma; the other may part the thousands.
func readQuantity(cell string, mark byte) (q quantity, ok bool) {
	if end := strings.LastIndexAny(strings.TrimSuffix(cell, "m3"), digits) + 1; unitOf(strings.TrimSpace(cell[end:])) != "" {
		cell, q.unit = cell[:end], unitOf(strings.TrimSpace(cell[end:]))
	}
	cell, negative := strings.CutPrefix(strings.Replace(cell, "−", "-", 1), "-")
	if !negative {
		cell = strings.TrimPrefix(cell, "+")
	}
	cell, power, scientific := strings.Cut(strings.ToUpper(cell), "E")
	whole, fraction, _ := strings.Cut(cell, string(mark))
	whole, ok = withoutThousands(whole)
	if !ok || !isDigits(whole+fraction) {
		return q, false
	}
	if scientific {
		// A spreadsheet writes a large number so when it has cut its digits off, and a small one in full.
		shift, err := strconv.Atoi(power)
		if err != nil || shift > len(fraction) || shift < -20 {
			return q, false
		}
		all, point := strings.Repeat("0", 20)+whole+fraction, 20+len(whole)+shift
		whole, fraction = all[:point], all[point:]
	}
	if q.text = strings.TrimLeft(whole, "0"); q.text == "" {
		q.text = "0"
	}
	if fraction = strings.TrimRight(fraction, "0"); fraction != "" {
		q.text += "." + fraction
	}
	if negative && q.text != "0" {
		q.text = "-" + q.text
	}
	return q, true
}

// withoutThousands takes the marks out of 1.234.567, if each stands before three digits.
func withoutThousands(whole string) (string, bool) {
	at := strings.IndexAny(whole, ".,' \u00A0\u202F’")
	if at < 0 {
		return whole, true
	}
	groups := strings.Split(whole, string([]rune(whole[at:])[0]))
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	return strings.Join(groups, ""), at >= 1 && at <= 3 && whole[0] != '0'
}

func isNumber(cell string) bool {
	_, withPoint := readQuantity(cell, '.')
	_, withComma := readQuantity(cell, ',')
	return withPoint || withComma
}

// numbers reads a column. All its cells have the same decimal mark, so one such as 0,5 tells what 1.234 means.
func (t *table) numbers(column int) ([]quantity, error) {
	byPoint, byComma := make([]quantity, len(t.rows)), make([]quantity, len(t.rows))
	var onlyPoint, onlyComma, either, unmarked *row
	for i := range t.rows {
		r := &t.rows[i]
		var point, comma bool
		byPoint[i], point = readQuantity(r.cell(column), '.')
		byComma[i], comma = readQuantity(r.cell(column), ',')
		first := &unmarked
		switch {
		case r.cell(column) == "":
			return nil, atLine(r.line, noValue)
		case !point && !comma:
			return nil, atLine(r.line, badNumber.With(short(r.cell(column))))
		case !comma:
			first = &onlyPoint
		case !point:
			first = &onlyComma
		case byPoint[i] != byComma[i]:
			first = &either
		}
		if *first == nil {
			*first = r
		}
		if onlyPoint != nil && onlyComma != nil {
			return nil, atLine(r.line, twoMarks.With(short(onlyPoint.cell(column)), onlyPoint.line, short(onlyComma.cell(column)), onlyComma.line))
		}
	}
	switch {
	case onlyPoint != nil:
		return byPoint, nil
	case onlyComma != nil, either == nil:
		return byComma, nil
	// Three decimals are usual. A spreadsheet that parts its cells by semicolons does so because its decimal
	// mark is the comma.
	case t.separator == ';' && strings.Contains(either.cell(column), ",") && !t.anyHas(column, "."):
		return byComma, nil
	case t.separator == ',' && unmarked == nil && !t.anyHas(column, ","):
		return byPoint, nil
	}
	cell := either.cell(column)
	large, small := strings.NewReplacer(".", "", ",", "").Replace(cell), cell[:strings.LastIndexAny(cell, digits)+1]+"0"
	return nil, atLine(either.line, unclearNumber.With(short(cell), short(large), short(small)))
}

func (t *table) anyHas(column int, mark string) bool {
	for _, r := range t.rows {
		if strings.Contains(r.cell(column), mark) {
			return true
		}
	}
	return false
}
