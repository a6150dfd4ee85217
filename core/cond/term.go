package cond

import (
	"strconv"
	"strings"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
)

// phrase is a term as a subject, and as it follows a noun: "der Wert", "des Werts".
type phrase struct{ plain, of string }

func (p phrase) then(tail string) phrase { return phrase{p.plain + " " + tail, p.of + " " + tail} }

// name makes a phrase of something that has no article.
func (w writer) name(s string) phrase { return phrase{s, w.say(sayOf, s)} }

func (w writer) noun(n nounForms) phrase {
	if w.lang == lang.English {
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
		return w.noun(sayValue)
	case formula.Created:
		return w.noun(sayCreated)
	case formula.Index:
		if n.Scope == formula.Default {
			return w.noun(sayIndex).then(w.say(sayGroup))
		}
		return w.noun(sayIndex).then(n.Scope.String())
	case formula.Number, formula.Literal, formula.Date, formula.Duration:
		return w.name(w.constant(n))
	case formula.Arithmetic:
		return w.bracketed(n, 0).then(w.say(sayArithmetic[n.Text]) + " " + w.bracketed(n, 1).plain)
	case formula.Either:
		var terms []string
		for _, arg := range n.Args {
			terms = append(terms, w.term(arg).plain)
		}
		return w.name(strings.Join(terms, w.say(sayOrElse)))
	default:
		return w.call(n)
	}
}

func (w writer) constant(n *formula.Node) string {
	german := w.lang != lang.English
	switch {
	case n.Op == formula.Literal:
		return w.say(sayQuoted, n.Text)
	case n.Op == formula.Duration && n.Min == 1:
		return "1 " + w.say(sayUnits[n.Text][0])
	case n.Op == formula.Duration:
		return strconv.Itoa(n.Min) + " " + w.say(sayUnits[n.Text][1])
	case n.Op == formula.Date && german:
		return w.say(sayMidnight, n.Text[8:]+"."+n.Text[5:7]+"."+n.Text[:4])
	case n.Op == formula.Date:
		return w.say(sayMidnight, n.Text)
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
		return arg.then(w.say(sayHere))
	case formula.Outer:
		return arg.then(w.say(sayOuter))
	case formula.Previous:
		return arg.then(w.say(sayPrevious))
	case formula.Round:
		return arg.then(w.say(sayRounded, n.Args[1].Text))
	case formula.Property:
		return w.noun(sayProperty).then(w.say(sayPropertyOf, w.constant(n.Args[2]), w.constant(n.Args[1]), arg.of))
	case formula.Part:
		from, _ := strconv.Atoi(n.Args[1].Text)
		length, _ := strconv.Atoi(n.Args[2].Text)
		return arg.then(w.say(sayPartPlace, from, from+length-1))
	default:
	}
	if n.Op == formula.Time && first.Op == formula.Value {
		return w.noun(sayTime)
	}
	return w.noun(head(n)).then(arg.of)
}

func head(n *formula.Node) nounForms {
	if instant := n.Type() == formula.Instant; instant && n.Op == formula.Least {
		return sayEarliest
	} else if instant && n.Op == formula.Greatest {
		return sayLatest
	}
	return [...]nounForms{
		formula.Count: sayNumberOf, formula.Distinct: sayDistinct, formula.Sum: saySum,
		formula.Least: sayLeast, formula.Greatest: sayGreatest, formula.Abs: sayAbs,
		formula.Length: sayLength, formula.Decimals: sayDecimals, formula.Time: sayTime,
		formula.DayStart: sayDayStart, formula.MonthStart: sayMonthStart, formula.YearStart: sayYearStart,
		formula.Role: sayRole, formula.Sparte: saySparte, formula.Cluster: sayCluster,
	}[n.Op]
}

// element names the segment that holds the element first, and then those that lead to it.
func (w writer) element(n *formula.Node) string {
	s := n.ElementName()
	if n.Occurrence > 0 {
		s = w.say(sayNth, n.Text, n.Occurrence)
	}
	join := sayElementIn
	for i := len(n.Path) - 1; i >= 0; i-- {
		s, join = w.say(join, s, w.step(n.Path[i])), sayUnder
	}
	return s
}

func (w writer) path(steps []formula.Step) string {
	s := w.step(steps[0])
	for _, step := range steps[1:] {
		s = w.say(sayWith, s, w.step(step))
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
		s = w.say(sayTopLevel, s)
	}
	if step.Filter != nil {
		s = w.say(sayWhere, s, w.statement(step.Filter, form{verbLast: true}))
	}
	return s
}
