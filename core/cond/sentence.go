package cond

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ahbcheck/internal/formula"
	"ahbcheck/internal/text"
)

// Sentence says in words what the formula states: in English for "en", else in German. It is a main
// clause without a full stop, or the question itself where the formula only asks one.
func (f *Formula) Sentence(lang string) string {
	w := writer{text.Lang(lang)}
	if f.root.Op == formula.Ask {
		return w.question(f.root)
	}
	s := w.statement(f.root, form{})
	first, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(first)) + s[size:]
}

type writer struct{ lang text.Lang }

// form is how a statement is fitted into its sentence.
type form struct {
	where    string // the scope, which goes in front
	verbLast bool   // a German subordinate clause
}

func (w writer) say(t text.T, args ...any) string { return t.Format(w.lang, args...) }

func (w writer) question(n *formula.Node) string {
	return text.T{DE: n.Text, EN: n.English}.In(w.lang)
}

func (w writer) clause(f form, subject string, p text.Predicate, args ...any) string {
	verb, rest := w.say(p.Verb), w.say(p.Rest, args...)
	var words []string
	switch {
	case w.lang == text.English && f.where != "":
		words = []string{f.where + ",", subject, verb, rest}
	case w.lang != text.English && f.verbLast:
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
		return w.clause(f, w.say(text.SayThis), text.SayTrue)
	case formula.False:
		return w.clause(f, w.say(text.SayThis), text.SayFalse)
	case formula.In:
		f.where = w.scope(n.Scope)
		return w.statement(n.Args[0], f)
	case formula.Not:
		return w.negation(n.Args[0], f)
	case formula.And, formula.Or, formula.Xor, formula.If, formula.All:
		return w.compound(n, f)
	case formula.Present:
		return w.clause(f, w.term(n.Args[0]).plain, text.SayPresent)
	case formula.Ask:
		return w.clause(f, w.answer(n), text.SayYes)
	case formula.Times:
		return w.clause(f, w.say(text.SayItem), text.SayOccurs, w.repetition(n))
	case formula.Compare:
		return w.comparison(n, f)
	default:
		return w.predicate(n, f)
	}
}

func (w writer) answer(n *formula.Node) string {
	return w.say(text.SayAnswer, w.say(text.SayQuoted, w.question(n)))
}

func (w writer) scope(s formula.Scope) string {
	switch s {
	case formula.InSegment:
		return w.say(text.SayInSegment)
	case formula.InUnit:
		return w.say(text.SayInUnit)
	case formula.InMessage:
		return w.say(text.SayInMessage)
	default:
		return w.say(text.SayInGroup, s.String())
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
		return w.clause(f, w.term(n.Args[0]).plain, text.SayAbsent)
	case n.Op == formula.Filled:
		return w.clause(f, w.term(n.Args[0]).plain, text.SayEmpty)
	case n.Op == formula.Ask:
		return w.clause(f, w.answer(n), text.SayNo)
	case n.Op == formula.Is || n.Op == formula.IsFormat:
		opposite := *n
		opposite.Negated = !n.Negated
		return w.predicate(&opposite, f)
	case n.Op == formula.Or && paths != nil:
		return w.clause(f, w.neither(paths), text.SayPresent)
	}
	return w.clause(form{verbLast: f.verbLast}, w.say(text.SayIt), text.SayNotTrue) +
		w.say(text.SayThat, w.operand(n, form{f.where, true}))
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
		return w.clause(f, w.anyOf(paths), text.SayPresent)
	case n.Op == formula.Xor && len(paths) == 2:
		return w.clause(f, w.say(text.SayEither)+" "+w.anyOf(paths), text.SayPresent)
	case f.where != "":
		return w.say(text.SayWithin, f.where, w.compound(n, form{}))
	case n.Op == formula.All:
		return w.say(text.SayWithin, w.say(text.SayForAll, w.term(n.Args[0]).plain), w.statement(n.Args[1], form{}))
	case n.Op == formula.If:
		s := w.say(text.SayIf, w.operand(n.Args[1], f), w.statement(n.Args[0], form{verbLast: true}))
		if len(n.Args) == 3 {
			s = w.say(text.SayElse, s, w.statement(n.Args[2], form{}))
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
		return strings.Join(parts, " "+w.say(text.SayAnd)+" ")
	case formula.Or:
		return strings.Join(parts, " "+w.say(text.SayOr)+" ")
	default:
		return w.say(text.SayOneOf) + " " + w.say(text.SayHolds) + ": " + strings.Join(parts, "; ")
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
		return w.clause(f, w.term(left.Args[0]).plain, text.SayCountOccurs, w.often(n.Text, times))
	}
	p, object := text.SayCompare[n.Text], w.term(right)
	// "gleich" would need the dative of an article.
	switch article := object != w.name(object.plain); {
	case left.Type() == formula.Instant:
		p = text.SayCompareTimes[n.Text]
	case article && n.Text == "=":
		p = text.SayIs
	case article && n.Text == "!=":
		p = text.SayIsNot
	}
	return w.clause(f, w.term(left).plain, p, object.plain)
}

func (w writer) predicate(n *formula.Node, f form) string {
	subject := w.term(n.Args[0]).plain
	switch n.Op {
	case formula.Filled:
		return w.clause(f, subject, text.SayFilled)
	case formula.Unique:
		return w.clause(f, subject, text.SayUnique)
	case formula.Is:
		if n.Negated && len(n.Codes) > 1 {
			return w.clause(f, subject, text.SayIs, w.neither(n.Codes))
		} else if n.Negated {
			return w.clause(f, subject, text.SayIsNot, n.Codes[0])
		}
		return w.clause(f, subject, text.SayIs, w.anyOf(n.Codes))
	case formula.IsFormat:
		return w.clause(f, subject, text.SayIs, w.format(n))
	case formula.Matches:
		return w.clause(f, subject, text.SayShape, w.anyOf(n.Codes))
	case formula.MatchesOBIS:
		return w.clause(f, subject, text.SayOBIS, w.anyOf(n.Codes))
	case formula.InList:
		return w.clause(f, subject, text.SayInList, w.say(text.SayQuoted, n.Text))
	default:
	}
	quoted := make([]string, len(n.Codes))
	for i, code := range n.Codes {
		quoted[i] = w.say(text.SayQuoted, code)
	}
	p := [...]text.Predicate{text.SayContains, text.SayStarts, text.SayEnds}[n.Op-formula.Contains]
	return w.clause(f, subject, p, w.anyOf(quoted))
}

func (w writer) format(n *formula.Node) string {
	name := text.SayFormats[n.Text]
	if n.Negated {
		// Every German name begins with "ein" or "eine".
		name = text.T{DE: "k" + name.DE, EN: text.SayIsNot.Rest.Format(text.English, name.EN)}
	}
	return name.In(w.lang)
}

func (w writer) anyOf(items []string) string {
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " " + w.say(text.SayOr) + " " + items[last]
}

func (w writer) neither(items []string) string {
	return w.say(text.SayNeither) + " " + strings.Join(items, " "+w.say(text.SayNor)+" ")
}

func (w writer) often(sign string, n int) string {
	times := w.say(text.SayNTimes, strconv.Itoa(n))
	switch n {
	case 1:
		times = w.say(text.SayOnce)
	case 2:
		times = w.say(text.SayTwice)
	}
	return w.say(text.SayCount[sign], times)
}

func (w writer) repetition(n *formula.Node) string {
	s := w.bounds(n.Min, n.Max)
	switch {
	case n.Scope == formula.InMessage:
		s = w.say(text.SayPer, s, text.SayMessage)
	case n.Scope != formula.Default:
		s = w.say(text.SayPer, s, n.Scope.String())
	case len(n.Args) > 0 && n.Args[0].Type() == formula.Selection:
		s = w.say(text.SayPer, s, w.term(n.Args[0]).plain)
	case len(n.Args) > 0:
		s = w.say(text.SayPerValue, s, w.term(n.Args[0]).of)
	}
	if len(n.Args) > 1 {
		s = w.say(text.SayBy, s, w.term(n.Args[1]).of)
	}
	return s
}

func (w writer) bounds(least, most int) string {
	switch {
	case least == most:
		return w.often("=", least)
	case least == 0 && most < 0:
		return w.say(text.SayAnyTimes)
	case most < 0:
		return w.often(">=", least)
	case least == 0:
		return w.often("<=", most)
	}
	return w.say(text.SayRange, least, most)
}
