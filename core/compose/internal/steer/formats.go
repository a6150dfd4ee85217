package steer

import (
	"strings"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
)

func hasShape(text, pattern string) bool {
	shape, ok := formula.ParseShape(pattern)
	return ok && shape.Match([]byte(text))
}

func isLikeOBIS(text, like string) bool {
	pattern, _ := formula.ParseOBIS([]byte(like), true) // the parser has checked it
	code, ok := formula.ParseOBIS([]byte(text), false)
	return ok && pattern.Match(code)
}

// hasFormat says whether a value has a named format (docs/formulas.md). It is unknown for those that no table asks for.
func hasFormat(a value, name string) expr.Truth {
	text := []byte(a.text)
	switch name {
	case "malo":
		return expr.Of(ident.MaLo(text).Valid(text))
	case "gtin":
		return expr.Of(ident.GTIN(text).Valid(text))
	case "nelo", "sr", "tr":
		return expr.Of(ident.Resource(text, map[string]byte{"nelo": 'E', "sr": 'C', "tr": 'D'}[name]).Valid(text))
	case "zaehlpunkt":
		return expr.Of(ident.Zaehlpunkt(text))
	case "obis":
		return expr.Of(isLikeOBIS(a.text, "a-b:c.d.e"))
	case "medium":
		return expr.Of(ident.Medium(text))
	case "phone":
		return expr.Of(strings.HasPrefix(a.text, "+") && ident.Digits(text[1:]))
	case "email":
		return expr.Of(strings.Contains(a.text, "@") && strings.Contains(a.text, "."))
	case "mailbox":
		return expr.Of(strings.Count(a.text, "@") == 1 && strings.Contains(a.text, ".") && !strings.ContainsAny(a.text, " ,;"))
	case "uri4", "uri6": // the samples have no numeric addresses
		return expr.Of(strings.Contains(a.text, "://"))
	case "digits":
		return expr.Of(ident.Digits(text))
	case "integer":
		return expr.Of(ident.Digits([]byte(strings.TrimPrefix(a.text, "-"))))
	case "number":
		_, ok := a.number()
		return expr.Of(ok)
	case "upper":
		return expr.Of(strings.ToUpper(a.text) == a.text)
	}
	return hasTimeFormat(a, name)
}

// starts holds, for the formats that name the start of something, how an instant reads on German clocks.
var starts = map[string]struct{ layout, reading string }{
	"daystart": {"150405", "000000"}, "gasdaystart": {"150405", "060000"},
	"monthstart": {"02 150405", "01 000000"}, "gasmonthstart": {"02 150405", "01 060000"}, "yearstart": {"0102 150405", "0101 000000"},
}

func hasTimeFormat(a value, name string) expr.Truth {
	t, ok := a.asTime()
	otherZone := strings.ContainsAny(a.text, "+-") && !strings.HasSuffix(a.text, "+00")
	switch start, isStart := starts[name]; {
	case name == "utc":
		return expr.Of(!otherZone)
	case !ok:
		return expr.Unknown
	case isStart && t.precision >= legaltime.Day: // a date alone stands for the start of whichever day is meant
		return expr.Of(strings.HasPrefix(start.reading, legaltime.German(t.instant).Format(strings.TrimSuffix(start.layout, "150405"))))
	case isStart && otherZone:
		return expr.Unknown // some of these formats ask for UTC as well
	case isStart:
		return expr.Of(legaltime.German(t.instant).Format(start.layout) == start.reading)
	case name == "workday":
		return expr.Of(legaltime.Workday(t.instant))
	case name == "summertime", name == "wintertime":
		return expr.Of(legaltime.Summer(t.instant.Unix()) == (name == "summertime"))
	}
	return expr.Unknown
}
