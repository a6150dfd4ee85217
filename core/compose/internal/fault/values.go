package fault

import (
	"slices"
	"strings"
	"time"
)

// values makes a way of a function that proposes wrong values. What names the book stays.
func values(propose func(field) []string) func(place) [][]byte {
	return func(p place) (all [][]byte) {
		if p.isService() || p.Tag() == "RFF" && p.Value(0, 0) == "Z13" {
			return nil
		}
		for _, f := range p.fields() {
			for _, value := range propose(f) {
				all = append(all, p.set(f.Element, f.Component, value))
			}
		}
		return all
	}
}

func (f field) isFree() bool { return f.value != "" && f.codes == nil }

func only(condition bool, values ...string) []string {
	if !condition {
		return nil
	}
	return values
}

func emptied(f field) []string { return only(f.value != "", "") }

func filled(f field) []string { return only(f.value == "", "1") }

func tooLong(f field) []string {
	return only(f.isFree(), f.value+strings.Repeat("0", max(f.Format.Max+1-len(f.value), 1)))
}

func unknownCodeFor(f field) []string {
	return only(f.value != "" && (f.codes != nil || len(f.value) <= 3), "Q99"[:min(f.Format.Max, 3)], "QQ")
}

func otherCodes(f field) []string {
	const most = 6
	others := slices.DeleteFunc(slices.Clone(f.codes), func(code string) bool { return code == f.value })
	return only(f.value != "", others[:min(len(others), most)]...)
}

func nextDigit(f field) []string {
	return only(f.isFree() && f.ID != "2380" && bump(f.value) != f.value, bump(f.value))
}

// bump raises the last digit of a value by one.
func bump(value string) string {
	i := strings.LastIndexAny(value, "0123456789")
	if i < 0 {
		return value
	}
	return value[:i] + string('0'+(value[i]-'0'+1)%10) + value[i+1:]
}

func misspelt(f field) []string {
	if !f.isFree() {
		return nil
	}
	return []string{f.value + "x", "-" + f.value, f.value + ".1234567", strings.ToValidUTF8(f.value[:len(f.value)/2], "")}
}

func noDate(f field) []string {
	if f.ID != "2380" || len(f.value) < len("CCYYMM") {
		return nil
	}
	return []string{f.value[:4] + "13" + f.value[6:]}
}

// nextCentury gives a time that lies in the future whenever the message is checked.
func nextCentury(f field) []string {
	rest, isDate := strings.CutPrefix(f.value, "20")
	return only(f.ID == "2380" && isDate, "21"+rest)
}

func otherTimes(f field) (all []string) {
	const layout, day = "200601021504", 24 * time.Hour
	digits := min(len(f.value), len(layout))
	t, err := time.Parse(layout[:digits], f.value[:digits])
	if f.ID != "2380" || err != nil || digits < len("CCYYMMDD") {
		return nil
	}
	for _, by := range []time.Duration{15 * time.Minute, -15 * time.Minute, time.Hour, -time.Hour, day, -day, 364 * day, -364 * day, -728 * day} {
		all = append(all, t.Add(by).Format(layout[:digits])+f.value[digits:])
	}
	return all
}
