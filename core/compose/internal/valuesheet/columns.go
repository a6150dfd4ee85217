package valuesheet

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ahbcheck/core/internal/dates"
)

// The words by which headings are known. One that ends in * may begin a longer word, and one that starts with
// it may end one.
const (
	timeWords     = "*datum *date zeit* *zeit time* *time tag day monat month "
	startWords    = "von ab *beginn beginn* anfang* start* from begin "
	endWords      = "bis *ende ende* endzeit* enddat* endtime end to until "
	valueWords    = "*wert *werte value* *menge *verbrauch energie* energy arbeit *arbeit *leistung power quantity amount consumption *bezug *einspeisung erzeugung lastgang zählerstand reading "
	locationWords = "*lokation *lokations location malo melo zählpunkt* meldepunkt "
	productWords  = "produkt product obis* "
	meterWords    = "zähler zählernummer gerätenummer meter "
	unitWords     = "einheit maßeinheit unit "
	kindWords     = "qualifier *status qualität quality "
	// These hold numbers or dates, but neither the value nor its time.
	otherWords = "nr no nummer number id index pos position zeile row segment differenz difference dtm "
	sumWords   = "*summe summe* gesamt* total* sum subtotal mittelwert durchschnitt average maximum minimum "
)

const maxColumns = 256

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

func mentions(text, known string) bool {
	for _, word := range wordsOf(text) {
		for k := range strings.FieldsSeq(known) {
			if word == k || k[0] == '*' && strings.HasSuffix(word, k[1:]) || k[len(k)-1] == '*' && strings.HasPrefix(word, k[:len(k)-1]) {
				return true
			}
		}
	}
	return false
}

func namesValues(heading string) bool {
	return !mentions(heading, otherWords+kindWords) && (mentions(heading, valueWords) || unitIn(heading) != "" || obisIn(heading) != "")
}

// obisIn returns the OBIS code in a heading, such as 1-1:1.29.0.
func obisIn(heading string) string {
	for word := range strings.FieldsFuncSeq(heading, func(r rune) bool { return !strings.ContainsRune(digits+"-:.", r) }) {
		if strings.Map(withoutDigits, word) == "-:.." && len(strings.FieldsFunc(word, unicode.IsPunct)) == 5 {
			return word
		}
	}
	return ""
}

func withoutDigits(r rune) rune {
	if r >= '0' && r <= '9' {
		return -1
	}
	return r
}

// layout says what the columns are for. One that the file lacks is -1.
type layout struct {
	moments     []moment
	unnamedTime bool // there is one time, and no heading says whether it is the start or the end
	values      []int
	zone        int

	location, product, meter, unit, kind int
}

// moment is the columns that give one time of each value.
type moment struct {
	column, clock int // clock is -1 if the time of day stands with the date
	end, utc      bool
}

// content is what most cells of a column hold.
type content int

const (
	other     content = iota
	dateCells         // perhaps with a time of day
	clocks
	zones
	numbers
)

func contentOf(cell string) content {
	s, isStamp := readStamp(cell)
	switch _, isZone := dates.ReadZone(cell); {
	case isStamp && s.Dated:
		return dateCells
	case isStamp:
		return clocks
	case isZone && !isNumber(cell):
		return zones
	case isNumber(cell):
		return numbers
	}
	return other
}

func (t *table) contents() (all []content) {
	sample := t.rows[:min(len(t.rows), sampled)]
	width := len(slices.MaxFunc(sample, func(a, b row) int { return len(a.cells) - len(b.cells) }).cells)
	for _, r := range t.headings {
		width = max(width, len(r.cells))
	}
	for column := range min(width, maxColumns) {
		var counts [numbers + 1]int
		for _, r := range sample {
			if cell := r.cell(column); cell != "" {
				counts[contentOf(cell)]++
			}
		}
		most := other
		for c, count := range counts {
			if count > 0 && count >= counts[most] {
				most = content(c)
			}
		}
		all = append(all, most)
	}
	return all
}

func (t *table) layout() (*layout, error) {
	l := &layout{zone: -1, location: -1, product: -1, meter: -1, unit: -1, kind: -1}
	var dated, clocked, named, numeric []int
	for column, holds := range t.contents() {
		heading := t.heading(column)
		take := func(place *int, words string) bool {
			if !mentions(heading, words) {
				return false
			}
			if *place < 0 {
				*place = column
			}
			return true
		}
		switch {
		case holds == dateCells && !mentions(heading, otherWords+locationWords+meterWords) && !namesValues(heading):
			dated = append(dated, column)
		case holds == clocks:
			clocked = append(clocked, column)
		case holds == zones:
			l.zone = column
		case holds != numbers && take(&l.unit, unitWords), take(&l.kind, kindWords):
		case namesValues(heading):
			named = append(named, column)
		case take(&l.location, locationWords), take(&l.product, productWords), take(&l.meter, meterWords):
		case holds == numbers && mentions(heading, timeWords+startWords+endWords+"stunde hour"):
			return nil, atLine(t.rows[0].line, badTime.With(short(t.rows[0].cell(column))))
		case holds == numbers && !mentions(heading, otherWords):
			numeric = append(numeric, column)
		case l.unit < 0 && unitOf(t.rows[0].cell(column)) != "" && len(t.rows[0].cell(column)) > 1: // W is a status too
			l.unit = column
		}
	}
	if l.values = named; named == nil {
		l.values = numeric
	}
	if err := t.checkValueColumns(l.values); err != nil {
		return nil, err
	}
	return l, t.findMoments(l, dated, clocked)
}

// checkValueColumns allows several only if each names a product of its own.
func (t *table) checkValueColumns(columns []int) error {
	if columns == nil {
		return atLine(t.rows[0].line, noValues)
	}
	products := map[string]bool{"": true}
	for _, column := range columns {
		products[obisIn(t.heading(column))] = true
	}
	if len(columns) > 1 && len(products) <= len(columns) {
		return atLine(t.rows[0].line, manyValues.With(t.names(columns)))
	}
	return nil
}

func (t *table) names(columns []int) string {
	var names []string
	for _, column := range columns[:min(len(columns), 6)] {
		names = append(names, strings.TrimSpace(strconv.Itoa(column+1)+" "+short(t.heading(column))))
	}
	return strings.Join(names, ", ")
}

// findMoments pairs the dates with the times of day, and tells starts from ends.
func (t *table) findMoments(l *layout, dated, clocked []int) error {
	unclear := atLine(t.rows[0].line, manyTimes.With(t.names(slices.Concat(dated, clocked))))
	if dated == nil {
		return noTable.Err()
	} else if clocked != nil && len(dated) > 1 && len(dated) != len(clocked) {
		return unclear
	}
	starts, ends := 0, 0
	var unnamed []int
	for i := range max(len(dated), len(clocked)) {
		m := moment{column: dated[min(i, len(dated)-1)], clock: -1}
		if clocked != nil {
			m.clock = clocked[i]
		}
		heading := t.heading(m.column) + " " + t.heading(m.clock)
		if m.utc = mentions(heading, "utc gmt"); m.utc && strings.ContainsAny(heading, "123456789") {
			return atLine(t.headings[0].line, offsetInHeading.With(short(strings.TrimSpace(heading))))
		}
		switch isStart, isEnd := mentions(heading, startWords), mentions(heading, endWords); {
		case isStart == isEnd:
			unnamed = append(unnamed, i)
		case isEnd:
			m.end = true
			ends++
		default:
			starts++
		}
		l.moments = append(l.moments, m)
	}
	switch all := l.moments; {
	case len(unnamed) == 0:
	case len(all) == 1, len(all) == 2 && len(unnamed) == 2 && all[0].utc != all[1].utc:
		l.unnamedTime = true
	case len(all) == 2 && ends == 0:
		all[unnamed[len(unnamed)-1]].end = true
	case len(all) > 2:
		return unclear
	}
	return t.refuseZoneInTitle(l)
}

// refuseZoneInTitle does not guess whether a title's "UTC" speaks of the values.
func (t *table) refuseZoneInTitle(l *layout) error {
	first, _ := readStamp(t.rows[0].cell(l.moments[0].column) + " " + t.rows[0].cell(l.moments[0].clock))
	if first.Zoned || l.zone >= 0 || slices.ContainsFunc(l.moments, func(m moment) bool { return m.utc }) {
		return nil
	}
	for _, r := range t.titles() {
		if mentions(strings.Join(r.cells, " "), "utc gmt") {
			return atLine(r.line, zoneInTitle)
		}
	}
	return nil
}
