package apply

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/role"
)

// questions turns a rule that cannot be decided into what would decide it.
type questions struct {
	*scene
	asked []counter // by rule: how often it has been looked into in this reading
}

// explore reports what keeps a rule from being decided: a question for each outside fact, and a note for
// each gap of ours. Each is said once, however many rows need it.
func (q *questions) explore(rule *compile.Rule, c compile.Case, at finding.Spot) {
	if q.reading.OtherVersion {
		return
	}
	// A rule that has been looked into a few times in a message has nothing new to ask.
	const few = 16
	if q.asked[rule.ID].add(q.stamp(nest.Root)) > few {
		q.sink.CountQuestion(at)
		return
	}
	d := doubt{rule: rule, c: c, at: at}
	if rule.Undecided {
		if f := q.raise(d, codes.RowUndecided, finding.Note, rule.Node.Doc()); f != nil {
			f.Say(textUndecided, rule.Node.Label(), rule.Node.Row.Defect)
		}
		return
	}
	q.evaluate(rule, c)
	for _, i := range q.truths.Unknown(c) {
		d.leaf = &rule.Leaves[i]
		if d.leaf.Kind == book.Unread {
			q.unread(d)
		}
		for _, lack := range q.lacks(d.leaf) {
			q.ask(d, lack)
		}
	}
}

// doubt is a rule that cannot be decided at a spot, and the leaf of it that is being looked into.
type doubt struct {
	rule *compile.Rule
	c    compile.Case
	at   finding.Spot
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

func (q *questions) unread(d doubt) {
	if f := q.raise(d, codes.ConditionUnread, finding.Note, d.leaf.Key); f != nil {
		f.Say(textUnread, d.label(), d.leaf.Number)
	}
}

func (q *questions) ask(d doubt, lack evaluate.Lack) {
	code, subject := codes.AskFact, lack.Subject
	switch lack.Kind {
	case "role":
		code = codes.AskRole
	case "sparte":
		code = codes.AskSparte
	case "list":
		code = codes.AskList
	default:
		subject = d.leaf.Key
	}
	// Most questions have been raised before, so the wording comes after that is known.
	f := q.raise(d, code, finding.Question, subject)
	if f == nil {
		return
	}
	ask := &finding.Ask{Kind: lack.Kind, Subject: subject}
	var words lang.T
	switch code {
	case codes.AskRole:
		ask.Choices, words = q.roleChoices(subject), textAskRole.With(q.partner(subject))
	case codes.AskSparte:
		ask.Choices, words = []string{"Strom", "Gas"}, textAskSparte.With(q.partner(subject))
	case codes.AskList:
		words = q.askList(subject)
	default:
		words = q.question(d.leaf.Condition)
	}
	f.Ask, f.Text = ask, words.In(q.Lang)
	if d.c == compile.Absent {
		f.Say(textDependsAbsent, d.label())
	} else {
		f.Say(textDependsPresent, d.label())
	}
}

// question words a condition so that yes makes it true: by its own question, where that does so.
func (q *questions) question(c *compile.Condition) lang.T {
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
	sentence := q.sentence(c)
	first, size := utf8.DecodeRuneInString(sentence)
	return textAskFact.With(string(unicode.ToUpper(first)) + sentence[size:])
}

func (q *questions) partner(mpid string) lang.T {
	if side := slices.Index(q.message.Partners[:], mpid); side >= 0 {
		return [...]lang.T{textSender, textReceiver}[side].With(finding.Shorten(mpid))
	}
	return lang.T{DE: finding.Shorten(mpid)}
}

func (q *questions) roleChoices(mpid string) []string {
	if roles := q.world.Roles(mpid); roles != nil {
		return roles
	}
	return role.All()
}

// raise reports a doubt about a subject. If that has been raised before, it only adds the condition.
func (q *questions) raise(d doubt, code *codes.Code, severity finding.Severity, subject string) *finding.Finding {
	fault := finding.Fault{Code: code, Severity: severity, Layer: compile.AHB, Row: d.rule.Node, At: d.at, Subject: subject}
	if d.leaf != nil {
		fault.Condition = d.leaf.Number
	}
	f := q.report(fault)
	if f != nil && d.leaf != nil {
		f.Why = q.why(d.rule, d.c)
	}
	return f
}
