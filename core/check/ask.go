package check

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/role"
)

// doubt reports what keeps a rule from being decided: a question for each outside fact, and a note for
// each gap of ours. Each is said once, however many rows need it.
func (r *run) doubt(rule *compile.Rule, c compile.Case, at spot) {
	if r.trial != nil || r.approximate {
		return
	}
	// A rule that has been looked into a few times in a message has nothing new to ask.
	const few = 16
	if r.doubts[rule.ID].add(r.mark(nest.Root)) > few {
		if unit := r.unitOf(at); unit >= 0 {
			r.result.units[unit].Questions++
		}
		return
	}
	d := doubt{rule: rule, c: c, at: at}
	if rule.Undecided {
		if f := r.raise(d, codes.RowUndecided, Note, rule.Node.Doc()); f != nil {
			r.say(f, checkUndecided, rule.Node.Label(), rule.Node.Row.Defect)
		}
		return
	}
	r.evaluate(rule, c)
	for _, i := range r.truths.Unknown(c) {
		d.leaf = &rule.Leaves[i]
		if d.leaf.Kind == book.Unread {
			r.unread(d)
		}
		for _, lack := range r.trace(d.leaf).Lacks {
			r.ask(d, lack)
		}
	}
}

type doubt struct {
	rule *compile.Rule
	c    compile.Case
	at   spot
	leaf *compile.Leaf
}

// label names the row in doubt; a qualifier as it is written in a message.
func (d doubt) label() string {
	row := d.rule.Node
	if row.Kind == book.CodeNode && row.Parent == row.Qualifier() && row.Parent.Fields[0] == 0 {
		return row.Row.Segment + "+" + row.Row.Code
	}
	return row.Label()
}

// raise reports a doubt about a subject. If that has been raised before, it only adds the condition.
func (r *run) raise(d doubt, code *codes.Code, severity Severity, subject string) *Finding {
	f := r.report(fault{code: code, severity: severity, layer: compile.AHB, row: d.rule.Node, at: d.at, subject: subject})
	if count := r.sink.counts[ruleKey{code: code, severity: severity, subject: subject}]; d.leaf != nil && count != nil && count.first != nil {
		count.first.Conditions = union(count.first.Conditions, []string{d.leaf.Number})
	}
	if f != nil && d.leaf != nil {
		f.Why = r.why(d.rule, d.c)
	}
	return f
}

func (r *run) unread(d doubt) {
	if f := r.raise(d, codes.ConditionUnread, Note, d.leaf.Key); f != nil {
		r.say(f, checkUnread, d.label(), d.leaf.Number)
	}
}

func (r *run) ask(d doubt, lack evaluate.Lack) {
	ask, code := &Ask{Kind: lack.Kind, Subject: lack.Subject}, codes.AskFact
	var words lang.T
	switch lack.Kind {
	case "role":
		code, ask.Choices, words = codes.AskRole, r.roleChoices(lack.Subject), checkAskRole.With(r.partner(lack.Subject))
	case "sparte":
		code, ask.Choices, words = codes.AskSparte, []string{"Strom", "Gas"}, checkAskSparte.With(r.partner(lack.Subject))
	case "list":
		code, words = codes.AskList, checkAskList.With(shorten(lack.Subject))
	default:
		ask.Subject, words = d.leaf.Key, r.question(d.leaf.Condition)
	}
	f := r.raise(d, code, Question, ask.Subject)
	if f == nil {
		return
	}
	f.Ask, f.Text = ask, words.In(r.lang)
	if d.c == compile.Absent {
		r.say(f, checkDependsAbsent, d.label())
	} else {
		r.say(f, checkDependsPresent, d.label())
	}
}

// question words a condition so that yes makes it true: by its own question, where that does so.
func (r *run) question(c *compile.Condition) lang.T {
	var asks []*formula.Node
	positive := true
	c.Root.Walk(func(n *formula.Node) {
		switch n.Op {
		case formula.Ask:
			asks = append(asks, n)
		case formula.Not, formula.Xor:
			positive = positive && !n.Has(formula.Ask)
		case formula.If:
			positive = positive && (!n.Args[0].Has(formula.Ask) || len(n.Args) == 2 && n.Has(formula.Times))
		default:
		}
	})
	if positive && len(asks) == 1 {
		return lang.T{DE: asks[0].Text, EN: asks[0].English}
	}
	sentence := r.sentence(c)
	first, size := utf8.DecodeRuneInString(sentence)
	return checkAskFact.With(string(unicode.ToUpper(first)) + sentence[size:])
}

func (r *run) partner(mpid string) lang.T {
	if side := slices.Index(r.partners[:], mpid); side >= 0 {
		return [...]lang.T{checkSender, checkReceiver}[side].With(shorten(mpid))
	}
	return lang.T{DE: shorten(mpid)}
}

func (r *run) roleChoices(mpid string) []string {
	if roles := r.rolesByDirection(mpid); roles != nil {
		return roles
	}
	return role.All()
}
