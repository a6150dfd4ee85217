//go:build !lean

package validator

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/message"
)

// plainLine is one segment in words: "Beginn zum", "01.01.2027".
type plainLine struct {
	segment        int
	tag, qualifier string
	label          string
	standard       string       // our own name for the qualifier, which is short; or ""
	values         []plainValue // one for each field that is not empty
	omitted        int          // fields beyond plainFields
	marks          []mark
}

// plainValue is one field in words.
type plainValue struct {
	elementReading
	joint     string // between the value before and this one
	caption   string // says what it is, where the label does not
	text      string
	aside     string // follows in small print: the time of day, or the number of an article
	technical bool   // it is shown only on demand: the label says it, or it speaks of the format
	severity  check.Severity
}

// plainFields bounds the fields of a segment that are worded. No segment in use has half as many.
const plainFields = 100

// shows reports whether a line has something to say without its technical values.
func (l *plainLine) shows() bool {
	return slices.ContainsFunc(l.marks, func(m mark) bool { return m.Severity != check.Note }) ||
		slices.ContainsFunc(l.values, func(v plainValue) bool { return !v.technical })
}

func (l *plainLine) valueOf(id string) string {
	for _, v := range l.values {
		if v.id == id {
			return v.Value
		}
	}
	return ""
}

var (
	// envelopeTags are the segments that only frame a message.
	envelopeTags = []string{"UNB", "UNG", "UNH", "UNS", "UNT", "UNE", "UNZ"}
	// formalities are the data elements that say what a currency is for, or which directory a message follows.
	formalities = []string{"6343", "6347", "0007", "0051", "0052", "0054"}
	// quotedCodes are the data elements whose codes people quote: a Prüfidentifikator, the reason of a refusal.
	quotedCodes = []string{"1154", "9321", "0085", "4465"}
	// vagueNames are names of rows that say less than their qualifier's does.
	vagueNames = []string{
		"Referenz", "Referenzangaben", "Identifikationsangabe", "Ortsangabe", "Name und Adresse", "Freier Text", "Geldbetrag",
		"Datum/Uhrzeit/Zeitspanne", "Dokument-/Nachricht-Einzelheiten",
	}
)

// plainLine words a segment. Its amounts are in the given currency.
func (a *App) plainLine(number int, currency string) *plainLine {
	node := a.doc.text.Segment(number)
	s := a.readSegment(rowText{Node: node})
	l := &plainLine{segment: number, tag: node.Tag(), marks: a.doc.marksOn(a.doc.row(a.doc.rowOfSegment(number)))}
	for _, f := range node.Fields()[1:] {
		switch {
		case f.Value == "":
		case len(l.values) == plainFields:
			l.omitted++
		default:
			l.values = append(l.values, a.plainValue(s, l, f))
		}
	}
	l.label = cmp.Or(strings.TrimPrefix(s.name(), "MP-ID "), l.tag)
	l.label = cmp.Or(a.standardName(l.tag), l.label)
	a.takeQualifier(s, l)
	a.wordNumbers(l, currency)
	a.wordTime(l)
	switch l.tag {
	case "NAD":
		l.arrangeAddress()
	case "PRI":
		l.arrange("5118", "5284", "6411") // the price and what it is for, and only then its kind
	}
	a.joinValues(l)
	return l
}

// plainValue words a field by itself. A code gives way to its name, but stays beside it if people quote it.
func (a *App) plainValue(s segmentReading, l *plainLine, f message.Field) plainValue {
	v := plainValue{elementReading: s.element(f), joint: " · "}
	if own := a.standardMeaning(v.id, f.Value); own != "" && (v.meaning == "" || a.lang == lang.English || v.id == "6411" || v.id == "2379") {
		v.meaning = own
	}
	v.text = cmp.Or(v.meaning, f.Value)
	fromList := v.code == nil && a.standardName(v.id+" "+f.Value) == "" && v.id != "3207"
	if v.text != f.Value && (fromList || slices.Contains(quotedCodes, v.id)) {
		v.aside = f.Value
	}
	// The market puts IDs and codes of its own where the UN directory has the name of a code list (1131).
	v.technical = slices.Contains(technical, v.id) && v.id != "1131" || slices.Contains(envelopeTags, l.tag) ||
		slices.Contains(formalities, v.id) || v.id == "5153" && f.Value == "VAT"
	for _, m := range l.marks {
		if m.Length > 0 && m.Position > 0 && m.Offset < f.Offset+f.Length && f.Offset < m.Offset+m.Length && rank(m.Severity) < rank(v.severity) {
			v.severity = m.Severity
		}
	}
	return v
}

// standardMeaning is our own name for a code that means the same in every book.
func (a *App) standardMeaning(id, code string) string {
	if typ := cmp.Or(when(id == "9321", "APERAK"), when(id == "0085", "CONTRL")); typ != "" {
		if r, known := reason.Find(typ, code); known {
			return a.say(r.Meaning)
		}
	}
	return a.standardName(id + " " + code)
}

// labelTags are the segments whose qualifier says what their value is. In the others, it is a value itself.
var labelTags = []string{"DTM", "RFF", "MOA", "QTY", "PRI", "LOC", "NAD", "FTX", "CTA", "COM", "PCD", "RNG", "IDE", "SEQ", "DOC", "FII", "PIA", "TAX", "GIN"}

// takeQualifier folds the qualifier away where the label says it, and puts it into the label where it can.
func (a *App) takeQualifier(s segmentReading, l *plainLine) {
	i := slices.IndexFunc(l.values, func(v plainValue) bool {
		return v.id == "3155" || v.Element == 0 && v.Component == 0 && v.id != "3148" && (directory.Qualifies(v.id) || slices.Contains(labelTags, l.tag)) ||
			v.node != nil && v.node == s.node.Qualifier()
	})
	if i < 0 || l.tag == "BGM" || l.tag == "LIN" || slices.Contains(envelopeTags, l.tag) {
		return
	}
	q := &l.values[i]
	l.qualifier, l.standard = q.Value, a.standardName(q.id+" "+q.Value)
	sole := q.code != nil && len(q.node.Children) == 1
	switch {
	case q.severity == check.Error:
	case !slices.Contains(labelTags, l.tag):
		// The only code that is allowed adds nothing to the label, unless it is all that there is to say.
		others := slices.ContainsFunc(l.values, func(v plainValue) bool { return !v.technical && v.Field != q.Field })
		q.technical = q.technical || sole && (others || q.text == l.label || l.tag == "CCI" && l.segment < a.doc.text.Len() && a.doc.startsWith(l.segment+1, "CAV"))
	case l.standard != "" && (q.code == nil || a.lang == lang.English || l.tag == "COM" || l.tag == "NAD" && (q.Value == "MS" || q.Value == "MR")):
		l.label, q.technical = l.standard, true
	case sole && l.tag != "COM" && !slices.Contains(vagueNames, l.label):
		q.technical = true
	case q.meaning != "":
		l.label, q.technical = q.meaning, true
	default:
		l.label, q.technical = l.label+" "+q.Value, true
	}
}

// wordNumbers writes amounts, prices, quantities and rates as the page's language does, with their units.
func (a *App) wordNumbers(l *plainLine, currency string) {
	mark := a.doc.text.SyntaxAt(int(a.doc.report.Outline[l.segment-1].Offset)).Decimal
	for i := range l.values {
		v, unit := &l.values[i], ""
		switch v.id {
		case "5004", "5118":
			unit = when(l.valueOf("6345") == "", currency)
		case "5278", "5482":
			unit = "%"
		case "5284":
			v.joint = " / "
		case "6060", "6314", "6152", "6162":
		case "6411":
			if l.tag == "QTY" && l.valueOf("6060") != "1" {
				v.text = cmp.Or(a.standardName("several "+v.Value), v.text)
			}
			if l.tag == "QTY" || l.tag == "PRI" {
				v.joint = cmp.Or(when(l.tag == "PRI" && l.valueOf("5284") == "", " / "), "\u00a0")
			}
			continue
		case "5305": // the standard rate needs no word beside its percentage
			v.technical = v.Value == "S" && l.valueOf("5278") != ""
			continue
		case "7110": // most characteristics are IDs or texts
			if !strings.Contains(strings.ToLower(l.label+v.name), "faktor") {
				continue
			}
		default:
			continue
		}
		n, ok := decimal.Parse([]byte(v.Value), mark)
		if !ok || n.Rough {
			continue
		}
		if v.text = a.number(n); v.id == "5004" || v.id == "5118" {
			v.text = a.withCents(n)
		}
		v.text += when(unit != "", "\u00a0"+unit)
	}
}

// withCents writes a number with at least two decimals.
func (a *App) withCents(n decimal.Number) string {
	_, fraction, _ := strings.Cut(n.Format('.'), ".")
	point := a.number(decimal.Number{Units: 1, Exp: -1})[1:2]
	return a.number(n) + when(fraction == "", point) + "00"[min(len(fraction), 2):]
}

// wordTime sets the time of day apart from the date, and words what is no point in time.
func (a *App) wordTime(l *plainLine) {
	i := slices.IndexFunc(l.values, func(v plainValue) bool { return v.id == "2380" })
	if i < 0 {
		return
	}
	v, format := &l.values[i], l.valueOf("2379")
	digits := func(n int) bool { return len(v.Value) == n && strings.Trim(v.Value, "0123456789") == "" }
	clock := func(at int) string { return v.Value[at:at+2] + ":" + v.Value[at+2:at+4] }
	switch {
	case v.meaning != "":
		v.text, v.aside, _ = strings.Cut(v.meaning, ", ")
	case format == "401" && digits(4):
		v.text = clock(0)
	case format == "501" && digits(8):
		v.text = clock(0) + "–" + clock(4)
	case format == "106" && digits(4):
		v.text = a.say(plainDayOfYear, v.Value[2:], v.Value[:2])
	case format != "": // a length of time, whose format is its unit; or something that only its format explains
		l.values[i+1].technical, l.values[i+1].joint = false, " "
	}
}

// arrange brings the values of some data elements to the front.
func (l *plainLine) arrange(order ...string) {
	place := func(v plainValue) uint { return uint(slices.Index(order, v.id)) } // the others' -1 is the largest
	sort.SliceStable(l.values, func(i, j int) bool { return place(l.values[i]) < place(l.values[j]) })
}

// arrangeAddress orders a party as a letter does: name, street, postcode and town, country; then its ID.
func (l *plainLine) arrangeAddress() {
	l.arrange("3036", "3124", "3042", "3251", "3164", "3207", "3039")
	person := l.valueOf("3045") == "Z01"
	for i := range l.values {
		v, before := &l.values[i], l.values[max(i-1, 0)]
		switch {
		case v.id == before.id && (v.id == "3036" && person || v.id == "3042" && v.Component == 3): // a first name; a district
			v.joint = ", "
		case v.id == before.id, v.id == "3164" && before.id == "3251":
			v.joint = " "
		case v.id == "3207" && before.id == "3164":
			v.joint = ", "
		default:
			v.joint = "\n"
		}
		v.caption = when(v.id == "3039", "MP-ID")
	}
}

// selfExplaining are the data elements that need no caption beside others.
var selfExplaining = []string{"3036", "3124", "3042", "3251", "3164", "3207", "3039", "4440", "1004", "7140", "2380", "2379", "6411", "5284"}

// joinValues lets a text run on, and gives a caption to each value that neither a name nor the label explains.
func (a *App) joinValues(l *plainLine) {
	service := strings.HasPrefix(l.tag, "UC")              // the segments of a CONTRL
	several := service || l.tag == "RNG" || l.tag == "FII" // values of equal rank, so that the label fits none
	first := true
	for i := range l.values {
		v := &l.values[i]
		if v.id == "4440" && i > 0 && l.values[i-1].id == v.id {
			v.joint = " "
		}
		switch {
		case v.technical:
			continue
		case service:
			v.caption = a.say(directory.ElementName(v.id))
		case v.meaning != "" || slices.Contains(selfExplaining, v.id) || v.name == l.label:
		case several || !first || v.Component > 1 && l.tag == "RFF":
			v.caption = v.name
		}
		if first = false; several {
			v.joint = "\n"
		}
	}
}
