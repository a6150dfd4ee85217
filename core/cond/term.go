package cond

import (
	"strconv"
	"strings"

	"ahbcheck/internal/formula"
	"ahbcheck/internal/text"
)

// phrase is a term as a subject, and as it follows a noun: "der Wert", "des Werts".
type phrase struct{ plain, of string }

func (p phrase) then(tail string) phrase { return phrase{p.plain + " " + tail, p.of + " " + tail} }

// name makes a phrase of something that has no article.
func (w writer) name(s string) phrase { return phrase{s, w.say(text.SayOf, s)} }

func (w writer) noun(n text.Noun) phrase {
	if w.lang == text.English {
		return w.name(n.EN)
	}
	return phrase{n.DE, n.Genitive}
}

func (w writer) term(n *formula.Node) phrase {
	switch n.Op {
	case formula.Segments:
		return w.name(w.path(n.Path))
	case formula.Element:
		return w.name(w.element(n))
	case formula.Value:
		return w.noun(text.SayValue)
	case formula.Created:
		return w.noun(text.SayCreated)
	case formula.Index:
		if n.Scope == formula.Default {
			return w.noun(text.SayIndex).then(w.say(text.SayGroup))
		}
		return w.noun(text.SayIndex).then(n.Scope.String())
	case formula.Number, formula.Literal, formula.Date, formula.Duration:
		return w.name(w.constant(n))
	case formula.Arithmetic:
		return w.bracketed(n, 0).then(w.say(text.SayArithmetic[n.Text]) + " " + w.bracketed(n, 1).plain)
	default:
		return w.call(n)
	}
}

func (w writer) constant(n *formula.Node) string {
	german := w.lang != text.English
	switch {
	case n.Op == formula.Literal:
		return w.say(text.SayQuoted, n.Text)
	case n.Op == formula.Duration && n.Min == 1:
		return "1 " + w.say(text.SayUnits[n.Text][0])
	case n.Op == formula.Duration:
		return strconv.Itoa(n.Min) + " " + w.say(text.SayUnits[n.Text][1])
	case n.Op == formula.Date && german:
		return w.say(text.SayMidnight, n.Text[8:]+"."+n.Text[5:7]+"."+n.Text[:4])
	case n.Op == formula.Date:
		return w.say(text.SayMidnight, n.Text)
	case german:
		return strings.Replace(n.Text, ".", ",", 1)
	}
	return n.Text
}

func (w writer) bracketed(n *formula.Node, i int) phrase {
	if n.NeedsBrackets(i) {
		return w.name("(" + w.term(n.Args[i]).plain + ")")
	}
	return w.term(n.Args[i])
}

// call words an operation on one term.
func (w writer) call(n *formula.Node) phrase {
	first := n.Args[0]
	arg := w.term(first)
	if first.Op == formula.Arithmetic {
		arg = w.name("(" + arg.plain + ")")
	}
	switch n.Op {
	case formula.In:
		return arg.then(w.scope(n.Scope))
	case formula.This:
		return arg.then(w.say(text.SayHere))
	case formula.Outer:
		return arg.then(w.say(text.SayOuter))
	case formula.Previous:
		return arg.then(w.say(text.SayPrevious))
	case formula.Round:
		return arg.then(w.say(text.SayRounded, n.Args[1].Text))
	case formula.Part:
		from, _ := strconv.Atoi(n.Args[1].Text)
		length, _ := strconv.Atoi(n.Args[2].Text)
		return arg.then(w.say(text.SayPartPlace, from, from+length-1))
	default:
	}
	if n.Op == formula.Time && first.Op == formula.Value {
		return w.noun(text.SayTime)
	}
	return w.noun(head(n)).then(arg.of)
}

func head(n *formula.Node) text.Noun {
	if instant := n.Type() == formula.Instant; instant && n.Op == formula.Least {
		return text.SayEarliest
	} else if instant && n.Op == formula.Greatest {
		return text.SayLatest
	}
	return [...]text.Noun{
		formula.Count: text.SayNumberOf, formula.Distinct: text.SayDistinct, formula.Sum: text.SaySum,
		formula.Least: text.SayLeast, formula.Greatest: text.SayGreatest, formula.Abs: text.SayAbs,
		formula.Length: text.SayLength, formula.Decimals: text.SayDecimals, formula.Time: text.SayTime,
		formula.DayStart: text.SayDayStart, formula.MonthStart: text.SayMonthStart, formula.YearStart: text.SayYearStart,
		formula.Role: text.SayRole, formula.Sparte: text.SaySparte, formula.Cluster: text.SayCluster,
	}[n.Op]
}

// element names the segment that holds the element first, and then those that lead to it.
func (w writer) element(n *formula.Node) string {
	s := n.ElementName()
	if n.Occurrence > 0 {
		s = w.say(text.SayNth, n.Text, n.Occurrence)
	}
	join := text.SayElementIn
	for i := len(n.Path) - 1; i >= 0; i-- {
		s, join = w.say(join, s, w.step(n.Path[i])), text.SayUnder
	}
	return s
}

func (w writer) path(steps []formula.Step) string {
	s := w.step(steps[0])
	for _, step := range steps[1:] {
		s = w.say(text.SayWith, s, w.step(step))
	}
	return s
}

func (w writer) step(step formula.Step) string {
	topLevel := step.Group == formula.NoGroup
	if topLevel {
		step.Group = 0
	}
	s := strings.ReplaceAll(step.Pattern(), "|", "/")
	if topLevel {
		s = w.say(text.SayTopLevel, s)
	}
	if step.Filter != nil {
		s = w.say(text.SayWhere, s, w.statement(step.Filter, form{verbLast: true}))
	}
	return s
}
