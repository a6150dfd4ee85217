package validator

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

func (a *App) say(t lang.T, args ...any) string {
	if len(args) == 0 {
		return t.In(a.lang)
	}
	return t.Format(a.lang, args...)
}

func (a *App) words(t lang.T, args ...any) g.Node { return g.Text(a.say(t, args...)) }

func button(content ...g.Node) g.Node { return h.Button(h.Type("button"), g.Group(content)) }

// link leads to a page of the site, given by its path under the root.
func link(doc string, content ...g.Node) g.Node { return h.A(h.Href("./"+doc), g.Group(content)) }

func flag(name string, on bool) g.Node { return h.Aria(name, strconv.FormatBool(on)) }

// classes joins those that are not empty.
func classes(names ...string) g.Node {
	return h.Class(strings.Join(strings.Fields(strings.Join(names, " ")), " "))
}

func when(condition bool, name string) string {
	if condition {
		return name
	}
	return ""
}

// capital is for our own words, which all begin with a letter of ASCII.
func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

func (a *App) severityName(s check.Severity) string { return capital(a.say(severities[rank(s)].one)) }

// count writes a number with its thousands set apart.
func (a *App) count(n int) string { return a.number(decimal.Number{Units: int64(n)}) }

func (a *App) number(n decimal.Number) string {
	point, thousands := ",", "."
	if a.lang == lang.English {
		point, thousands = thousands, point
	}
	whole, fraction, _ := strings.Cut(n.Format('.'), ".")
	return labels.Thousands(whole, thousands) + when(fraction != "", point+fraction)
}

// moment writes an instant as German clocks show it.
func (a *App) moment(unix int64, p legaltime.Precision) string {
	layout, zone := a.say(pageDateLayout), pageWinterTime
	if legaltime.Summer(unix) {
		zone = pageSummerTime
	}
	t := legaltime.German(time.Unix(unix, 0))
	switch p {
	case legaltime.Second:
		return t.Format(layout+", 15:04:05 ") + a.say(zone)
	case legaltime.Minute:
		return t.Format(layout+", 15:04 ") + a.say(zone)
	case legaltime.Day:
		return t.Format(layout)
	case legaltime.Month:
		return t.Format(a.say(pageMonthLayout))
	default:
		return t.Format("2006")
	}
}

// shown writes characters one for one, with a visible sign for each that is invisible or reorders text.
func shown(chars []message.Char) string {
	var b strings.Builder
	for _, c := range chars {
		switch r := c.Rune; {
		case r == '\n':
			b.WriteRune('↵')
		case r < ' ':
			b.WriteRune('␀' + r)
		case r > 0xFFFF:
			b.WriteRune(r)
		case r >= 0x7F && !strconv.IsGraphic(r): // as unicode.IsGraphic, with tables that the lean engine has anyway
			b.WriteRune('\uFFFD')
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
