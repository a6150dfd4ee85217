package german

import (
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/market/legaltime"
)

// Words that any kind of sentence uses. Those that carry a value push it on the draft's stack.
var (
	comma    = opt(say(","))
	when     = say("wenn|falls|sofern")
	article  = say("der|die|das|dem|den|des")
	thisSame = or(
		say("dieser|diesem|dieses|diese|derselben|demselben|desselben|selben"),
		seq(say("der|dem|des"), say("gleichen")))

	groupName   = token(`SG ?[1-9]\d?`)
	elementName = token(`DE ?\d{4}`)
	tagName     = only(token(`[A-Z]{3}`), func(tag string) bool { return directory.Layout("", tag) != nil })

	integer = push(token(`\d{1,5}`))
	decimal = take(token(`-?(0|[1-9]\d{0,8})(,\d+)?`), func(d *draft, n string) { d.push(strings.Replace(n, ",", ".", 1)) })
	numeral = or(integer, numerals("", "ein|eine|einem|einer"))
	// frequency is "zweimal", "zwei Mal" or "2 mal".
	frequency = or(seq(integer, opt(say("x")), opt(token("-")), say("mal")), numerals("mal", "einmal"))

	relation = or(
		means(say("<=|≤|kleiner gleich|kleiner oder gleich|kleiner als oder gleich|nicht größer|nicht größer als"), "<="),
		means(say(">=|≥|größer gleich|größer oder gleich|größer als oder gleich|nicht kleiner|nicht kleiner als"), ">="),
		means(say("<|kleiner|kleiner als"), "<"),
		means(say(">|größer|größer als"), ">"))
	atMost  = say("max.|max|maximal|höchstens|bis zu|maximal bis zu")
	atLeast = say("mindestens|mindesten|mind.|min.")
	// amount is the relation in "mehr als zwei" or "genau 11".
	amount = or(means(say("mehr als"), ">"), means(say("weniger als"), "<"), means(say("genau"), "="),
		means(atLeast, ">="), means(atMost, "<="))

	shape = push(token(`n ?\d{1,2}( ?- ?n ?\d{1,2})*`))

	idFormat = or(
		means(say("Marktlokations-ID|MaLo-ID"), "malo"), means(say("Zählpunktbezeichnung|Messlokations-ID"), "zaehlpunkt"),
		means(say("Netzlokations-ID|NeLo-ID"), "nelo"), means(say("SR-ID"), "sr"), means(say("TR-ID"), "tr"),
		seq(say("ID der|ID einer"), or(
			means(say("Marktlokation"), "malo"), means(say("Messlokation"), "zaehlpunkt"), means(say("Netzlokation"), "nelo"),
			means(say("Steuerbaren Ressource"), "sr"), means(say("Technischen Ressource"), "tr"))))

	day      = token(`\d{1,2} ?\. ?\d{1,2} ?\. ?\d{4}`)
	midnight = seq(comma, token(`0?0: ?00`), opt(say("Uhr")), opt(say("gesetzlicher")), say("deutscher Zeit"))
	// bound is a relation and an instant. A day without a time is one only where it does not
	// matter whether the day itself is included as a whole.
	bound = or(
		seq(relation, take(day, pushDay), midnight),
		seq(relation, take(token(`\d{12} ?\?? ?\+ ?00`), pushUTC)),
		seq(or(means(say(">=|≥"), ">="), means(say("<"), "<")), take(day, pushDay)))

	// digitsID is "11-stellige ID".
	digitsID = seq(take(token(`\d{1,2} ?- ?stellige`), func(d *draft, text string) {
		digits, _, _ := strings.Cut(text, "-")
		d.open.test.predicate = "length(%[1]s) = " + unblank(digits)
	}), say("ID"))

	bracket = terminal(bracketLength)
	quoted  = token(`"[^"]{1,120}"`)
)

// push reads r and pushes its text, without blanks.
func push(r rule) rule { return take(r, func(d *draft, text string) { d.push(unblank(text)) }) }

// means reads r and pushes what it stands for.
func means(r rule, meaning string) rule { return seq(r, do(func(d *draft) { d.push(meaning) })) }

func numerals(suffix, one string) rule {
	rules := []rule{means(say(one), "1")}
	for i, word := range strings.Fields("zwei drei vier fünf sechs sieben acht neun zehn") {
		rules = append(rules, means(say(word+suffix), strconv.Itoa(i+2)))
	}
	return or(rules...)
}

func unblank(s string) string { return strings.ReplaceAll(s, " ", "") }

// number returns the digits of a token such as "SG 8".
func number(text string) int {
	n, _ := strconv.Atoi(strings.TrimLeft(unblank(text), "SG"))
	return n
}

func pushDay(d *draft, text string) {
	t, err := time.Parse("2.1.2006", unblank(text))
	d.require(err == nil)
	d.push(`date("` + t.Format(time.DateOnly) + `")`)
}

func pushUTC(d *draft, text string) {
	t, err := time.Parse("200601021504", text[:12])
	t = legaltime.German(t)
	d.require(err == nil && t.Hour() == 0 && t.Minute() == 0)
	d.push(`date("` + t.Format(time.DateOnly) + `")`)
}

func bracketLength(text string) int {
	depth := 0
	for i, r := range text {
		switch {
		case r == '(':
			depth++
		case depth == 0:
			return -1
		case r == ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return -1
}
