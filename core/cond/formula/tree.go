package formula

import "slices"

// Op says what a Node is.
type Op uint8

// Statements, which are true, false or unknown.
const (
	True Op = iota
	False
	Not // Args[0]
	And // Args, two or more
	Xor // exactly one of Args
	Or
	If          // Args: guard, then, and else if there is one
	Present     // Args[0] selects segments
	Filled      // Args[0]
	All         // Args[1] holds for every segment that Args[0] selects
	Unique      // Args[0]
	Is          // Args[0] is one of Codes, or none if Negated
	IsFormat    // Args[0] has the format Text, or has not if Negated
	Compare     // Args[0] Text Args[1]
	Matches     // Args[0] has one of the shapes Codes
	MatchesOBIS // Args[0] is an OBIS code like one of Codes
	Contains    // Args[0], one of Codes
	Starts      // Args[0], one of Codes
	Ends        // Args[0], one of Codes
	InList      // Args[0] is in the code list Text
	Ask         // Text in German, English
	Times       // Min..Max per Scope, or per each Args[0], told apart by Args[1]: a term, or equations

	// In sets Scope for Args[0], which is a statement, a term or a path.
	In
	// Segments is a bare Path.
	Segments
)

// Terms, which have any number of values.
const (
	Value    Op = iota + Segments + 1
	Element     // Text is "3155", with Occurrence; of the segments on Path, if there is one
	Number      // Text, written with a point
	Literal     // Text
	Date        // Text is "2024-04-03"
	Duration    // Min of the unit Text, in the singular
	Created
	Index      // of the enclosing group Scope, or of the innermost
	Arithmetic // Args[0] Text Args[1]
	Count      // this and the following are calls with Args
	Distinct
	Sum
	Least
	Greatest
	Abs
	Round
	Length
	Decimals
	Part
	Time
	DayStart
	MonthStart
	YearStart
	Role
	Sparte
	Cluster
	This
	Outer
	Previous
	Either   // the first of Args that has a value
	Property // of the code Args[0] in the list Args[1], in the column Args[2]
)

// Scope is a group's number, or one of the constants.
type Scope int

// The scopes that are no group.
const (
	Default Scope = -iota
	InSegment
	InUnit
	InMessage
)

// Node is a statement, a term or a path. The comments on its Op say which fields are in use.
type Node struct {
	Op         Op
	Args       []*Node
	Path       []Step
	Text       string
	English    string
	Codes      []string
	Negated    bool
	Scope      Scope
	Occurrence int // of a data element in its segment, from 1; 0 for all
	Min, Max   int // Max is -1 for n
}

// NoGroup (written SG0) is the Group of a step whose segments lie directly in the message.
const NoGroup = -1

// Step is one segment pattern of a path.
type Step struct {
	Group  int // 0 if none is named; NoGroup for SG0
	Tag    string
	Values []Match
	Filter *Node // the formula in brackets, or nil
}

// Match asks for a value at one place of a segment.
type Match struct {
	Element, Component int      // from 0
	Codes              []string // nil for any value
}

// Walk calls visit for n and every node below it, filters included.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, step := range n.Path {
		if step.Filter != nil {
			step.Filter.Walk(visit)
		}
	}
	for _, arg := range n.Args {
		arg.Walk(visit)
	}
}

// Has reports whether n or a node below it is one of ops.
func (n *Node) Has(ops ...Op) bool {
	found := false
	n.Walk(func(m *Node) {
		for _, op := range ops {
			found = found || m.Op == op
		}
	})
	return found
}

// Lists returns the names of the code lists into which n looks, each once.
func (n *Node) Lists() (names []string) {
	n.Walk(func(m *Node) {
		if m.Op == Property {
			m = m.Args[1]
		} else if m.Op != InList {
			return
		}
		if !slices.Contains(names, m.Text) {
			names = append(names, m.Text)
		}
	})
	return names
}

// Unscoped returns n without the scopes in front of it.
func (n *Node) Unscoped() *Node {
	for n.Op == In {
		n = n.Args[0]
	}
	return n
}

// Equations returns those after the "by" of a repetition, and nil if it has none, or a term there. The left side of
// each is read in the repeated group; the right side reads the counted segment with outer.
func (n *Node) Equations() []*Node {
	switch {
	case n.Op != Times || len(n.Args) < 2 || n.Args[1].Type() != Statement:
		return nil
	case n.Args[1].Op == And:
		return n.Args[1].Args
	}
	return n.Args[1:]
}

// calls names the operations that are written name(arguments).
var calls = [...]string{
	Present: "present", Filled: "filled", Unique: "unique", Count: "count", Distinct: "distinct",
	Sum: "sum", Least: "min", Greatest: "max", Abs: "abs", Round: "round", Length: "length",
	Decimals: "decimals", Part: "part", Time: "time", DayStart: "daystart", MonthStart: "monthstart",
	YearStart: "yearstart", Role: "role", Sparte: "sparte", Cluster: "cluster", This: "this",
	Outer: "outer", Previous: "previous", Either: "either", Property: "property",
}

// Formats returns the names that may follow "is" as a format.
func Formats() []string {
	return []string{
		"malo", "zaehlpunkt", "nelo", "sr", "tr", "mpid", "obis", "medium", "email", "phone", "digits",
		"integer", "number", "utc", "daystart", "gasdaystart", "monthstart", "gasmonthstart", "yearstart",
		"workday", "summertime", "wintertime", "upper", "country", "gtin", "iban", "unoc", "mailbox", "uri4", "uri6",
	}
}
