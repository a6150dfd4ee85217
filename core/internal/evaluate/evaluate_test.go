package evaluate_test

import (
	"slices"
	"testing"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/core/internal/stop"
)

const table = "SG4 DTM+92|93:*:102 : Kann;SG4 STS+7 : Kann;SG8 SEQ+Z01+* : Kann;SG9 QTY+31:* : Kann;SG10 CCI+Z30|Z31 : Kann"

// Two Vorgänge. Formulas stand at the QTY of the first one's second SEQ.
const (
	body = "DTM+92:20261201:102 DTM+93:20261231:102 ~ SEQ+Z01+1 QTY+31:4 CCI+Z30 SEQ+Z01+2 QTY+31:1.50 CCI+Z31 IDE+24+V2 STS+7 ~"
	qty  = 8 // segments after IDE
)

// world knows the role of the sender and one list.
type world struct{ evaluate.World }

func (world) Roles(mpid string) []string { return map[string][]string{passtest.Sender: {"LF"}}[mpid] }
func (world) Decided(string)             {}
func (world) List(string) *lists.List    { return nil }

func (world) Listed(list string, value []byte) expr.Truth {
	if list != "known" {
		return expr.Unknown
	}
	return expr.Of(string(value) == "1.50")
}

// bind binds a formula to the quantity in QTY, and returns the place of that value.
func bind(t *testing.T, source string) (*evaluate.Env, *evaluate.Expr) {
	t.Helper()
	c := passtest.Prepare(t, table, body)
	(&match.Matcher{Stop: new(stop.Signal)}).Match(c.Tree, c.Reading.Plan, c.Reading.Covers)
	parsed, err := formula.Parse(source)
	if err != nil {
		t.Fatal(err)
	}
	binder, node := evaluate.NewBinder(c.Reading.Plan.Root.Node, c.Tree.Grammar), c.Vorgang+qty
	x := binder.Bind(parsed, c.Variant(t, "SG9 QTY+31").Segment.Children[1])
	env := &evaluate.Env{Tree: c.Tree, World: world{}, Frame: c.Frame, Depth: 3, Segment: node, Value: evaluate.Value{Raw: c.Tree.Raw(node, 0, 1)}}
	env.Open[1], env.Open[2], env.Open[3] = c.Vorgang, node-1, node
	env.Forget(binder.Memos())
	return env, x
}

// The expected values are those of docs/formulas.md.
func TestTruth(t *testing.T) {
	for want, sources := range map[expr.Truth][]string{
		expr.True: {
			"present(BGM+E01)", "present(CCI+Z30)", "in message: present(STS+7)", "in SG8: present(CCI+Z31)",
			"present(SEQ+Z01[DE1050 = 1] / CCI+Z30)", "count(SEQ+Z01) = 2", "sum(QTY+31 DE6060) = 5.5", "unique(SEQ+Z01 DE1050)",
			"all(SEQ+Z01: present(CCI))", "value > 1", "decimals(value) = 2", "DE6063 is 31", "index(SG8) = 2", "previous(value) = 4",
			"time(DTM+92) + 30 days = time(DTM+93)", "value = LOC+Z16 DE3225", "if present(STS+7) then false",
			"role(NAD+MS) is LF", "role(NAD+MR) is NB or true", `value in list "known"`,
		},
		expr.False: {
			"present(STS+7)", "in SG8: present(CCI+Z30)", "present(SEQ+Z01[DE1050 = 2] / CCI+Z30)", "all(SEQ+Z01: present(CCI+Z30))",
			"value is integer", "value < 1.5", "DE6060 = LOC+Z16 DE3225", "present(DTM+92) xor present(DTM+93)",
			"role(NAD+MS) is NB", "role(NAD+MR) is NB and false",
		},
		expr.Unknown: {"role(NAD+MR) is NB", "not role(NAD+MR) is NB", `value in list "other"`, `ask de:"Ja?" en:"Yes?"`},
	} {
		for _, source := range sources {
			env, x := bind(t, source)
			first, remembered := env.Truth(x), env.Truth(x)
			env.Trace = new(evaluate.Trace) // which in a small message goes without memos and shortcuts
			if traced := env.Truth(x); first != want || remembered != want || traced != want {
				t.Errorf("%s: %v, again %v, traced %v; want %v", source, first, remembered, traced, want)
			}
		}
	}
}

func TestATraceNamesWhatDecidedAndWhatIsLacking(t *testing.T) {
	env, x := bind(t, "present(CCI+Z31) and role(NAD+MR) is NB")
	env.Trace = new(evaluate.Trace)
	env.Truth(x)
	if !slices.Contains(env.Trace.Nodes, env.Segment+1) || !slices.Equal(env.Trace.Lacks, []evaluate.Lack{{Kind: "role", Subject: passtest.Receiver}}) {
		t.Errorf("%+v", env.Trace)
	}
}

func TestASearchIsRememberedUntilForget(t *testing.T) {
	env, x := bind(t, "present(CCI+Z31)")
	env.Truth(x)
	env.Tree.Nodes[env.Segment+1].Flags |= nest.Hidden
	if env.Truth(x) != expr.True {
		t.Error("it has searched again")
	}
	if env.Forget(0); env.Truth(x) != expr.False {
		t.Error("a segment without a row satisfies a condition")
	}
}

func TestBound(t *testing.T) {
	for source, want := range map[string]struct{ least, most, depth int }{
		"times 0..3":                   {0, 3, 2},
		"times 1..n per SG4":           {1, evaluate.Unbounded, 1},
		"times 1..1 per message":       {1, 1, 0},
		"times 1..2 per each(SEQ+Z01)": {2, 4, 1},
	} {
		env, x := bind(t, source)
		env.Depth = 2 // a bound is evaluated in the row's parent
		if b, ok := env.Bound(x); !ok || b.Min != want.least || b.Max != want.most || b.Within != env.Open[want.depth] {
			t.Errorf("%s: %+v, %t", source, b, ok)
		}
	}
}
