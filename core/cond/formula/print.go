package formula

import (
	"strconv"
	"strings"
)

// How tightly the operations bind, loosest first.
const (
	bindsOpen = iota // runs to the closing bracket
	bindsOr
	bindsXor
	bindsAnd
	bindsNot
	bindsPredicate
	bindsSum
	bindsProduct
	bindsPrimary
)

func (n *Node) binding() int {
	switch n.Op {
	case In, If, Times:
		return bindsOpen
	case Or, Xor, And, Not:
		return bindsNot - int(n.Op-Not)
	case Is, IsFormat, Compare, Matches, MatchesOBIS, Contains, Starts, Ends, InList:
		return bindsPredicate
	case Arithmetic:
		if n.Text == "+" || n.Text == "-" {
			return bindsSum
		}
		return bindsProduct
	}
	return bindsPrimary
}

// NeedsBrackets reports whether the argument i of n is written in round brackets of its own.
func (n *Node) NeedsBrackets(i int) bool {
	inner := n.Args[i].binding()
	switch own := n.binding(); {
	case n.Op == If:
		return inner == bindsOpen && i < len(n.Args)-1 && n.Args[i].Op != Times
	case n.Op == Times:
		return i == 1 && inner < bindsSum && n.Equations() == nil
	case n.Op == In || own == bindsPrimary:
		return false
	case n.Op == Not || n.Op == Arithmetic && i == 0:
		return inner < own
	default:
		return inner <= own
	}
}

func (n *Node) arg(i int) string {
	if n.NeedsBrackets(i) {
		return "(" + n.Args[i].String() + ")"
	}
	return n.Args[i].String()
}

func (n *Node) args(separator string) string {
	parts := make([]string, len(n.Args))
	for i := range parts {
		parts[i] = n.arg(i)
	}
	return strings.Join(parts, separator)
}

// String returns n as Parse reads it.
func (n *Node) String() string {
	switch n.Op {
	case True:
		return "true"
	case False:
		return "false"
	case Not:
		return "not " + n.arg(0)
	case And, Xor, Or:
		return n.args(" " + connective(n.Op) + " ")
	case If:
		s := "if " + n.arg(0) + " then " + n.arg(1)
		if len(n.Args) == 3 {
			s += " else " + n.arg(2)
		}
		return s
	case In:
		return "in " + n.Scope.String() + ": " + n.arg(0)
	case All:
		return "all(" + n.args(": ") + ")"
	case Compare, Arithmetic:
		return n.args(" " + n.Text + " ")
	case Ask:
		return "ask de:" + quote(n.Text) + " en:" + quote(n.English)
	case Times:
		return n.times()
	}
	if n.binding() == bindsPredicate {
		return n.arg(0) + " " + n.predicate()
	}
	return n.term()
}

func (n *Node) predicate() string {
	is := "is "
	if n.Negated {
		is = "is not "
	}
	switch n.Op {
	case Is:
		return is + joinCodes(n.Codes, true)
	case IsFormat:
		return is + n.Text
	case InList:
		return "in list " + quote(n.Text)
	}
	verbs := [...]string{
		Matches: "matches", MatchesOBIS: "matches obis", Contains: "contains", Starts: "starts", Ends: "ends",
	}
	texts := make([]string, len(n.Codes))
	for i, code := range n.Codes {
		texts[i] = quote(code)
	}
	return verbs[n.Op] + " " + strings.Join(texts, "|")
}

func (n *Node) term() string {
	switch n.Op {
	case Segments:
		return pathString(n.Path)
	case Value:
		return "value"
	case Created:
		return "created"
	case Element:
		return strings.TrimPrefix(pathString(n.Path)+" "+n.ElementName(), " ")
	case Number:
		return n.Text
	case Literal:
		return quote(n.Text)
	case Date:
		return "date(" + quote(n.Text) + ")"
	case Duration:
		if n.Min == 1 {
			return "1 " + n.Text
		}
		return strconv.Itoa(n.Min) + " " + n.Text + "s"
	case Index:
		if n.Scope == Default {
			return "index"
		}
		return "index(" + n.Scope.String() + ")"
	}
	return calls[n.Op] + "(" + n.args(", ") + ")"
}

// ElementName returns "DE3155" or "DE9013#2" for an Element.
func (n *Node) ElementName() string {
	if n.Occurrence > 0 {
		return "DE" + n.Text + "#" + strconv.Itoa(n.Occurrence)
	}
	return "DE" + n.Text
}

func (n *Node) times() string {
	s := "times " + strconv.Itoa(n.Min) + ".."
	if n.Max < 0 {
		s += "n"
	} else {
		s += strconv.Itoa(n.Max)
	}
	if n.Scope != Default {
		s += " per " + n.Scope.String()
	}
	if len(n.Args) > 0 {
		s += " per each(" + n.arg(0) + ")"
	}
	if len(n.Args) > 1 {
		s += " by " + n.arg(1)
	}
	return s
}

// String returns the scope as a formula writes it.
func (s Scope) String() string {
	if s > Default {
		return "SG" + strconv.Itoa(int(s))
	}
	return [...]string{"", "segment", "unit", "message"}[-s]
}

func pathString(path []Step) string {
	parts := make([]string, len(path))
	for i, step := range path {
		parts[i] = step.Pattern()
		if step.Filter != nil {
			parts[i] += "[" + step.Filter.String() + "]"
		}
	}
	return strings.Join(parts, " / ")
}

// Pattern returns the step without its filter: "SG10 CCI+++ZB4".
func (s Step) Pattern() string {
	written := s.Tag
	if s.Group != 0 {
		written = "SG" + strconv.Itoa(max(s.Group, 0)) + " " + s.Tag
	}
	element, component := -1, 0
	for _, m := range s.Values {
		if m.Element > element {
			component = 0
		}
		written += strings.Repeat("+", m.Element-element) + strings.Repeat(":", m.Component-component)
		element, component = m.Element, m.Component
		if m.Codes == nil {
			written += "*"
		}
		written += joinCodes(m.Codes, false)
	}
	return written
}

func joinCodes(codes []string, afterIs bool) string {
	parts := make([]string, len(codes))
	for i, code := range codes {
		parts[i] = code
		if !every(code, isCode) || afterIs && looksLikeKeyword(code) {
			parts[i] = quote(code)
		}
	}
	return strings.Join(parts, "|")
}

func quote(s string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(s, `\`, `\\`), `"`, `\"`) + `"`
}
