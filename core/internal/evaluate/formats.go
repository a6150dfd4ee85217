package evaluate

import (
	"bytes"
	"time"
	"unicode"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
)

// format is a named format (docs/formulas.md). One of its tests is set.
type format struct {
	text    func(text []byte) bool
	checked func(id []byte) ident.Checked
	time    func(german time.Time) bool
	utc     bool // if the value has an offset, that must be +00
	number  bool
	// loose leaves the check digit out: a guard only asks which kind of ID another row has.
	loose bool
}

func formatNamed(name string) format {
	resource := func(letter byte) format {
		return format{checked: func(id []byte) ident.Checked { return ident.Resource(id, letter) }}
	}
	start := func(hour, day int, month time.Month) format {
		return format{utc: day == 0, time: func(t time.Time) bool {
			h, m, s := t.Clock()
			return h == hour && m|s == 0 && (day == 0 || t.Day() == day) && (month == 0 || t.Month() == month)
		}}
	}
	switch name {
	case "malo":
		return format{checked: ident.MaLo}
	case "mpid":
		return format{checked: ident.MPID}
	case "gtin":
		return format{checked: ident.GTIN}
	case "nelo":
		return resource('E')
	case "sr":
		return resource('C')
	case "tr":
		return resource('D')
	case "number":
		return format{number: true}
	case "utc":
		return format{utc: true}
	case "daystart":
		return start(0, 0, 0)
	case "gasdaystart":
		return start(gasDay, 0, 0)
	case "monthstart":
		return start(0, 1, 0)
	case "gasmonthstart":
		return start(gasDay, 1, 0)
	case "yearstart":
		return start(0, 1, time.January)
	case "workday":
		return format{time: legaltime.Workday}
	case "summertime", "wintertime":
		return format{time: func(t time.Time) bool { return legaltime.Summer(t.Unix()) == (name == "summertime") }}
	}
	return format{text: textFormat(name)}
}

// gasDay is the hour at which the gas day begins.
const gasDay = 6

func textFormat(name string) func([]byte) bool {
	switch name {
	case "zaehlpunkt":
		return ident.Zaehlpunkt
	case "obis":
		return func(s []byte) bool { _, ok := formula.ParseOBIS(s, false); return ok }
	case "medium":
		return ident.Medium
	case "email":
		return func(s []byte) bool { return bytes.IndexByte(s, '@') >= 0 && bytes.IndexByte(s, '.') >= 0 }
	case "mailbox":
		return isMailbox
	case "uri4":
		return func(s []byte) bool { host, ok := uriHost(s); return ok && !isIPv6(host) }
	case "uri6":
		return func(s []byte) bool { host, ok := uriHost(s); return ok && !isIPv4(host) }
	case "phone":
		return func(s []byte) bool { return bytes.HasPrefix(s, []byte("+")) && ident.Digits(s[1:]) }
	case "digits":
		return ident.Digits
	case "integer":
		return func(s []byte) bool { return ident.Digits(bytes.TrimPrefix(s, []byte("-"))) }
	case "upper":
		return func(s []byte) bool { return !bytes.ContainsFunc(s, unicode.IsLower) }
	case "country":
		return ident.Country
	case "iban":
		return ident.IBAN
	}
	return func(s []byte) bool { // unoc
		return !bytes.ContainsFunc(s, func(c rune) bool { return c > unicode.MaxLatin1 || unicode.IsControl(c) })
	}
}

// ownFits tests the row's own value, whose time the caller has read already.
func (e *Env) ownFits(f *format) bool {
	own := &e.Value
	if own.Format == "" || f.time == nil && !f.utc {
		return e.fits(f, &value{text: e.ownText(), node: e.Segment})
	}
	if zoned := own.Format == "303" || own.Format == "304"; f.utc && zoned && !inUTC(own.Raw) {
		return false
	}
	return f.time == nil || !own.Timed || f.fitsTime(own.Unix, own.Precision)
}

func inUTC(text []byte) bool { return len(text) >= 3 && string(text[len(text)-3:]) == "+00" }

func (e *Env) fits(f *format, v *value) bool {
	switch {
	case f.text != nil:
		return f.text(e.text(v))
	case f.checked != nil:
		checked := f.checked(e.text(v))
		return checked.Valid(e.text(v)) || f.loose && checked.Shaped
	case f.number:
		_, ok := e.number(v)
		return ok
	case f.time == nil:
		return v.kind == instant || inUTC(v.text)
	}
	t := e.instant(v)
	return t.kind == instant && f.fitsTime(t.unix, t.precision)
}

// fitsTime takes a date without a time of day for the start of whichever day is meant.
func (f *format) fitsTime(unix int64, p legaltime.Precision) bool {
	t := legaltime.German(time.Unix(unix, 0))
	return f.time(t) || p >= legaltime.Day && f.time(t.Add(gasDay*time.Hour))
}
