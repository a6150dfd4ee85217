package example

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// proposer reads off formulas which values might meet them.
type proposer struct {
	at      item
	element string   // the data element that is sought; empty for the row's own value
	plain   string   // what it would be without formulas
	firm    []string // values that a formula asks for outright
	loose   []string // values at and around a bound
}

func (p *proposer) read(root *formula.Node) {
	root.Walk(func(n *formula.Node) {
		switch {
		case n.Op == formula.Compare:
			p.comparison(n.Args[0], n.Text, n.Args[1])
			p.comparison(n.Args[1], n.Text, n.Args[0])
		case len(n.Args) == 1 && p.sought(n.Args[0]) && !n.Negated:
			p.predicate(n)
		case n.Op == formula.InList && n.Args[0].Op == formula.Part && p.sought(n.Args[0].Args[0]):
			p.listedStart(n)
		}
	})
}

func (p *proposer) sought(n *formula.Node) bool {
	if n = n.Unscoped(); p.element == "" {
		return n.Op == formula.Value
	}
	return n.Op == formula.Element && n.Text == p.element
}

func (p *proposer) predicate(n *formula.Node) {
	if n.Op == formula.IsFormat {
		if sample := p.sample(n.Text); sample != "" {
			p.firm = append(p.firm, sample)
		}
	}
	if n.Op == formula.InList {
		p.listed(n.Text)
	}
	for _, code := range n.Codes {
		switch n.Op {
		case formula.Is:
			p.firm = append(p.firm, code)
		case formula.Matches:
			p.firm = append(p.firm, p.shaped(code))
		case formula.MatchesOBIS:
			p.firm = append(p.firm, p.obis(code))
		case formula.Starts:
			p.loose = append(p.loose, code+p.plain, code+"1", code+"www.example.com")
		default:
			if strings.Contains(p.plain, code) {
				p.firm = append(p.firm, p.plain)
			}
			p.loose = append(p.loose, p.plain+code, "beispiel"+code+"example.com")
		}
	}
}

// sample returns a value of a named format: the plain one where that will do.
func (p *proposer) sample(format string) string {
	if makers[format] != nil {
		return p.at.identifier(format)
	}
	_, isNumber := decimal.Parse([]byte(p.plain), '.')
	keepIf := func(fits bool, other string) string {
		if fits {
			return p.plain
		}
		return other
	}
	switch format {
	case "mpid":
		return keepIf(isNumber && len(p.plain) == 13, marketPartner("", p.at.agency()))
	case "gtin":
		return keepIf(isNumber && len(p.plain) == 13, gtin("999000100026"))
	case "obis":
		return keepIf(strings.Contains(p.plain, ":"), "1-1:1.8.0")
	case "email", "mailbox":
		return keepIf(strings.Contains(p.plain, "@"), "info@example.com")
	case "uri4", "uri6":
		return "https://werte.example.com"
	case "phone":
		return keepIf(strings.HasPrefix(p.plain, "+"), "+493023125000")
	case "number":
		return keepIf(isNumber, "1")
	case "digits", "integer":
		return keepIf(isNumber && !strings.Contains(p.plain, "."), "1")
	case "upper":
		return strings.ToUpper(p.plain)
	}
	return map[string]string{"medium": "AUA", "country": "DE", "iban": usual["3194"]}[format]
}

func (p *proposer) shaped(pattern string) (value string) {
	shape, _ := formula.ParseShape(pattern)
	if shape.Match([]byte(p.plain)) {
		return p.plain
	}
	for _, run := range shape {
		switch length := max(run.Min, min(run.Max, 3), 1); run.Kind {
		case 'n', 'x':
			value += fmt.Sprintf("%0*d", length, 1)
		case 'a':
			value += strings.Repeat("A", length)
		default:
			value += string(run.Kind)
		}
	}
	return value
}

func (p *proposer) obis(src string) string {
	pattern, _ := formula.ParseOBIS([]byte(src), true)
	code, ok := formula.ParseOBIS([]byte(p.plain), false)
	if !ok {
		code = formula.OBIS{1, 1, 1, 8, 0}
	}
	for i, group := range pattern {
		if group != formula.AnyNumber {
			code[i] = group
		}
	}
	return fmt.Sprintf("%d-%d:%d.%d.%d", code[0], code[1], code[2], code[3], code[4])
}

// comparison proposes values for subject from what the other side is at present.
func (p *proposer) comparison(subject *formula.Node, sign string, other *formula.Node) {
	if subject.Type() == formula.Instant {
		if p.element == "2380" || p.element == "" && subject.Has(formula.Value) {
			p.times(p.at.instants(other))
		}
		return
	}
	direct := p.sought(subject)
	if !direct && (len(subject.Args) == 0 || !p.sought(subject.Args[0])) {
		return
	}
	for _, value := range p.at.terms(other) {
		switch {
		case direct && sign == "=":
			p.firm = append(p.firm, value)
		case subject.Op == formula.Arithmetic && subject.Text == "+" && sign == "=" && p.at.given != nil:
			// An example gets around such a rule by another code, but a given code must stay.
			for _, term := range p.at.terms(subject.Args[1]) {
				p.firm = append(p.firm, calculate(value, "-", term))
			}
		case subject.Op == formula.Length:
			length, _ := strconv.Atoi(value)
			length = min(max(length, 0), 512)
			p.loose = append(p.loose, (p.plain + strings.Repeat("0", length))[:length], strings.Repeat("1", length))
		case subject.Op == formula.Part:
			from, _ := strconv.Atoi(subject.Args[1].Text)
			p.loose = append(p.loose, p.plain[:min(from-1, len(p.plain))]+value+p.plain[min(from-1+len(value), len(p.plain)):])
		case direct || subject.Op == formula.Abs:
			p.loose = append(p.loose, calculate(value, "+", "1"), value, calculate(value, "-", "1"), calculate(value, "div", "2"))
		}
	}
}

func (p *proposer) times(bounds []time.Time) {
	for _, t := range bounds {
		day, month := p.at.dayStart(t), p.at.dayStart(legaltime.Truncate(t, legaltime.Month))
		p.loose = append(p.loose, p.at.formatTimes([]time.Time{
			month, legaltime.Add(month, 1, 0), legaltime.Add(month, -1, 0), t, day, legaltime.Add(day, 0, 1), legaltime.Add(day, 0, -1),
		})...)
	}
}

// calculate returns "" where there is no result.
func calculate(left, sign, right string) string {
	a, okA := decimal.Parse([]byte(left), '.')
	b, okB := decimal.Parse([]byte(cmp.Or(right, "0")), '.')
	switch sign {
	case "+":
		a = a.Add(b)
	case "-":
		a = a.Add(b.Neg())
	case "*":
		a = a.Mul(b)
	default:
		a, okB = a.Div(b)
	}
	if !okA || !okB {
		return ""
	}
	return a.Round(6).Reduced().Format('.')
}
