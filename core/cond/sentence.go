package cond

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
)

// Sentence says in words what the formula states: in English for "en" (see [lang.Parse]), else in German. It is a main
// clause without a full stop, or the question itself where the formula only asks one.
func (f *Formula) Sentence(language string) string {
	l, _ := lang.Parse(language)
	w := writer{l}
	if f.root.Op == formula.Ask {
		return w.question(f.root)
	}
	s := w.statement(f.root, form{})
	first, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(first)) + s[size:]
}

type writer struct{ lang lang.Lang }

// form is how a statement is fitted into its sentence.
type form struct {
	where    string // the scope, which goes in front
	verbLast bool   // a German subordinate clause
}

func (w writer) say(t lang.T, args ...any) string { return t.Format(w.lang, args...) }

func (w writer) question(n *formula.Node) string {
	return lang.T{DE: n.Text, EN: n.English}.In(w.lang)
}

func (w writer) clause(f form, subject string, p predicateForm, args ...any) string {
	verb, rest := w.say(p.Verb), w.say(p.Rest, args...)
	var words []string
	switch {
	case w.lang == lang.English && f.where != "":
		words = []string{f.where + ",", subject, verb, rest}
	case w.lang != lang.English && f.verbLast:
		words = []string{f.where, subject, rest, verb}
	case f.where != "":
		words = []string{f.where, verb, subject, rest}
	default:
		words = []string{subject, verb, rest}
	}
	return strings.TrimSpace(strings.Join(words, " "))
}

func (w writer) statement(n *formula.Node, f form) string {
	switch n.Op {
	case formula.True:
		return w.clause(f, w.say(sayThis), sayTrue)
	case formula.False:
		return w.clause(f, w.say(sayThis), sayFalse)
	case formula.In:
		f.where = w.scope(n.Scope)
		return w.statement(n.Args[0], f)
	case formula.Not:
		return w.negation(n.Args[0], f)
	case formula.And, formula.Or, formula.Xor, formula.If, formula.All:
		return w.compound(n, f)
	case formula.Present:
		return w.clause(f, w.term(n.Args[0]).plain, sayPresent)
	case formula.Ask:
		return w.clause(f, w.answer(n), sayYes)
	case formula.Times:
		return w.clause(f, w.say(sayItem), sayOccurs, w.repetition(n))
	case formula.Compare:
		return w.comparison(n, f)
	default:
		return w.predicate(n, f)
	}
}

func (w writer) answer(n *formula.Node) string {
	return w.say(sayAnswer, w.say(sayQuoted, w.question(n)))
}

func (w writer) scope(s formula.Scope) string {
	switch s {
	case formula.InSegment:
		return w.say(sayInSegment)
	case formula.InUnit:
		return w.say(sayInUnit)
	case formula.InMessage:
		return w.say(sayInMessage)
	default:
		return w.say(sayInGroup, s.String())
	}
}

func (w writer) negation(n *formula.Node, f form) string {
	switch paths := w.presences(n); {
	case n.Op == formula.In:
		f.where = w.scope(n.Scope)
		return w.negation(n.Args[0], f)
	case n.Op == formula.Not:
		return w.statement(n.Args[0], f)
	case n.Op == formula.Present:
		return w.clause(f, w.term(n.Args[0]).plain, sayAbsent)
	case n.Op == formula.Filled:
		return w.clause(f, w.term(n.Args[0]).plain, sayEmpty)
	case n.Op == formula.Ask:
		return w.clause(f, w.answer(n), sayNo)
	case n.Op == formula.Is || n.Op == formula.IsFormat:
		opposite := *n
		opposite.Negated = !n.Negated
		return w.predicate(&opposite, f)
	case n.Op == formula.Or && paths != nil:
		return w.clause(f, w.neither(paths), sayPresent)
	}
	return w.clause(form{verbLast: f.verbLast}, w.say(sayIt), sayNotTrue) +
		w.say(sayThat, w.operand(n, form{f.where, true}))
}

// presences returns the paths of a chain that asks for nothing but their presence, else nil.
func (w writer) presences(n *formula.Node) []string {
	var paths []string
	for _, arg := range n.Args {
		if arg.Op != formula.Present {
			return nil
		}
		paths = append(paths, w.term(arg.Args[0]).plain)
	}
	return paths
}

func (w writer) compound(n *formula.Node, f form) string {
	paths := w.presences(n)
	switch {
	case n.Op == formula.Or && paths != nil:
		return w.clause(f, w.anyOf(paths), sayPresent)
	case n.Op == formula.Xor && len(paths) == 2:
		return w.clause(f, w.say(sayEither)+" "+w.anyOf(paths), sayPresent)
	case f.where != "":
		return w.say(sayWithin, f.where, w.compound(n, form{}))
	case n.Op == formula.All:
		return w.say(sayWithin, w.say(sayForAll, w.term(n.Args[0]).plain), w.statement(n.Args[1], form{}))
	case n.Op == formula.If:
		s := w.say(sayIf, w.operand(n.Args[1], f), w.statement(n.Args[0], form{verbLast: true}))
		if len(n.Args) == 3 {
			s = w.say(sayElse, s, w.statement(n.Args[2], form{}))
		}
		return s
	}
	f.verbLast = f.verbLast && n.Op != formula.Xor
	parts := make([]string, len(n.Args))
	for i, arg := range n.Args {
		parts[i] = w.operand(arg, f)
	}
	switch n.Op {
	case formula.And:
		return strings.Join(parts, " "+w.say(sayAnd)+" ")
	case formula.Or:
		return strings.Join(parts, " "+w.say(sayOr)+" ")
	default:
		return w.say(sayOneOf) + " " + w.say(sayHolds) + ": " + strings.Join(parts, "; ")
	}
}

// operand words a part of a longer statement, in brackets where its end would not be clear.
func (w writer) operand(n *formula.Node, f form) string {
	inner := n.Unscoped()
	if inner.Op == formula.Not {
		inner = inner.Args[0].Unscoped()
	}
	open := []formula.Op{formula.And, formula.Or, formula.Xor, formula.If, formula.All}
	if slices.Contains(open, inner.Op) && (inner.Op != formula.Or || w.presences(inner) == nil) {
		return "(" + w.statement(n, f) + ")"
	}
	return w.statement(n, f)
}

func (w writer) comparison(n *formula.Node, f form) string {
	left, right := n.Args[0], n.Args[1]
	if times, err := strconv.Atoi(right.Text); left.Op == formula.Count && right.Op == formula.Number && err == nil {
		return w.clause(f, w.term(left.Args[0]).plain, sayCountOccurs, w.often(n.Text, times))
	}
	p, object := sayCompare[n.Text], w.term(right)
	// "gleich" would need the dative of an article.
	switch article := object != w.name(object.plain); {
	case left.Type() == formula.Instant:
		p = sayCompareTimes[n.Text]
	case article && n.Text == "=":
		p = sayIsValue
	case article && n.Text == "!=":
		p = sayIsNot
	}
	return w.clause(f, w.term(left).plain, p, object.plain)
}

func (w writer) predicate(n *formula.Node, f form) string {
	subject := w.term(n.Args[0]).plain
	switch n.Op {
	case formula.Filled:
		return w.clause(f, subject, sayFilled)
	case formula.Unique:
		return w.clause(f, subject, sayUnique)
	case formula.Is:
		if n.Negated && len(n.Codes) > 1 {
			return w.clause(f, subject, sayIsValue, w.neither(n.Codes))
		} else if n.Negated {
			return w.clause(f, subject, sayIsNot, n.Codes[0])
		}
		return w.clause(f, subject, sayIsValue, w.anyOf(n.Codes))
	case formula.IsFormat:
		return w.clause(f, subject, sayIsValue, w.format(n))
	case formula.Matches:
		return w.clause(f, subject, sayShape, w.anyOf(n.Codes))
	case formula.MatchesOBIS:
		return w.clause(f, subject, sayOBIS, w.anyOf(n.Codes))
	case formula.InList:
		return w.clause(f, subject, sayInList, w.say(sayQuoted, n.Text))
	default:
	}
	quoted := make([]string, len(n.Codes))
	for i, code := range n.Codes {
		quoted[i] = w.say(sayQuoted, code)
	}
	p := [...]predicateForm{sayContains, sayStarts, sayEnds}[n.Op-formula.Contains]
	return w.clause(f, subject, p, w.anyOf(quoted))
}

func (w writer) format(n *formula.Node) string {
	name := sayFormats[n.Text]
	if n.Negated {
		// Every German name begins with "ein" or "eine".
		name = lang.T{DE: "k" + name.DE, EN: sayIsNot.Rest.Format(lang.English, name.EN)}
	}
	return name.In(w.lang)
}

func (w writer) anyOf(items []string) string {
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " " + w.say(sayOr) + " " + items[last]
}

func (w writer) neither(items []string) string {
	return w.say(sayNeither) + " " + strings.Join(items, " "+w.say(sayNor)+" ")
}

func (w writer) often(sign string, n int) string {
	times := w.say(sayNTimes, strconv.Itoa(n))
	switch n {
	case 1:
		times = w.say(sayOnce)
	case 2:
		times = w.say(sayTwice)
	}
	return w.say(sayCount[sign], times)
}

func (w writer) repetition(n *formula.Node) string {
	s := w.bounds(n.Min, n.Max)
	switch {
	case n.Scope == formula.InMessage:
		s = w.say(sayPer, s, sayMessage)
	case n.Scope != formula.Default:
		s = w.say(sayPer, s, n.Scope.String())
	case len(n.Args) > 0 && n.Args[0].Type() == formula.Selection:
		s = w.say(sayPer, s, w.term(n.Args[0]).plain)
	case len(n.Args) > 0:
		s = w.say(sayPerValue, s, w.term(n.Args[0]).of)
	}
	switch {
	case n.Equations() != nil:
		s = w.say(sayMatched, s, w.equations(n.Equations()))
	case len(n.Args) > 1:
		s = w.say(sayBy, s, w.term(n.Args[1]).of)
	}
	return s
}

func (w writer) equations(all []*formula.Node) string {
	var parts []string
	for _, n := range all {
		own, theirs := w.term(n.Args[0]).plain, n.Args[1]
		if theirs.Op == formula.Outer {
			parts = append(parts, w.say(sayIts, own, w.term(theirs.Args[0]).plain))
		} else {
			parts = append(parts, own+" = "+w.term(theirs).plain)
		}
	}
	return strings.Join(parts, w.say(sayAndBy))
}

func (w writer) bounds(least, most int) string {
	switch {
	case least == most:
		return w.often("=", least)
	case least == 0 && most < 0:
		return w.say(sayAnyTimes)
	case most < 0:
		return w.often(">=", least)
	case least == 0:
		return w.often("<=", most)
	}
	return w.say(sayRange, least, most)
}
