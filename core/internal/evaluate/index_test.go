package evaluate_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/passtest"
	"ahbcheck/core/internal/stop"
)

// Formulas at the quantity of each SEQ, of the kinds that search all the others.
var searching = []string{
	"count(SEQ+Z01[DE1050 = this(SG8 SEQ DE1050)]) > 2",
	"count(SEQ+Z01[DE1050 = this(SG8 SEQ DE1050) and QTY DE6060 = value]) > 1",
	"count(SEQ+Z01[not filled(DE1050) or DE1050 = this(SG8 SEQ DE1050)]) > 4",
	"count(SEQ+Z01[not DE1050 != this(SG8 SEQ DE1050) and present(CCI+Z30)]) > 2",
	"count(SEQ+Z01[present(QTY[DE6060 = this(DE6060)])]) > 2",
	"count(SEQ+Z01 / QTY[DE6060 = value]) > 2",
	"count(SEQ+Z01[index <= this(index(SG8))]) = value",
	"all(SEQ+Z01[index < this(index(SG8))]: QTY DE6060 = value)",
	"present(SEQ+Z01[DE1050 = this(SG8 SEQ DE1050) and index != this(index(SG8))] / CCI+Z31)",
	`present(SEQ+Z01[DE1050 = this(SG8 SEQ DE1050) and (present(CCI+Z30) or DE1050 in list "other")] / CCI+Z31)`,
	"value = max(SEQ+Z01[DE1050 = this(SG8 SEQ DE1050)] / QTY DE6060)",
	"value = SEQ+Z01[present(CCI+Z30)] DE1050",
}

// outcome is the value of a formula at one place, with the segments that a trace names.
type outcome struct {
	truth, traced expr.Truth
	nodes         string
}

// atEachQuantity evaluates a formula in each SEQ of a Vorgang. It also returns the steps that this took.
func atEachQuantity(t *testing.T, source, body string) (outcomes []outcome, steps int) {
	t.Helper()
	c := passtest.Prepare(t, table, body)
	(&match.Matcher{Stop: new(stop.Signal)}).Match(c.Tree, c.Reading.Plan, c.Reading.Covers)
	parsed, err := formula.Parse(source)
	if err != nil {
		t.Fatal(err)
	}
	binder, row := evaluate.NewBinder(c.Reading.Plan.Root.Node, c.Tree.Grammar), c.Variant(t, "SG9 QTY+31")
	x := binder.Bind(parsed, row.Segment.Children[1])
	env := &evaluate.Env{Tree: c.Tree, World: world{}, Frame: c.Frame, Depth: 3}
	env.Forget(binder.Memos())
	for i, n := range c.Tree.Nodes {
		if node := int32(i); n.Place == row.Place.ID {
			env.Open[1], env.Open[2], env.Open[3] = c.Vorgang, n.Parent, node
			env.Segment, env.Value, env.Trace = node, evaluate.Value{Raw: c.Tree.Raw(node, 0, 1)}, nil
			truth := env.Truth(x)
			env.Trace = new(evaluate.Trace)
			traced := env.Truth(x)
			outcomes = append(outcomes, outcome{truth, traced, fmt.Sprint(env.Trace.Nodes, env.Trace.Lacks)})
		}
	}
	return outcomes, env.Steps
}

// The long way, which TestTruth holds to the language, says what is right.
func TestIndexesChangeNoValueAndNoTrace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(words ...string) string { return words[random.IntN(len(words))] }
	for range 6 {
		var body strings.Builder
		for range 1 + random.IntN(40) {
			fmt.Fprint(&body, "SEQ+Z01", pick("", "+1", "+01", "+2", "+3", "+A"), " QTY+31", pick("", ":1", ":1.0", ":2", ":3"),
				pick("", "", " QTY+31:4"), pick(" ", " CCI+Z30 ", " CCI+Z31 ", " CCI+Z30 CCI+Z31 "))
		}
		for _, source := range searching {
			evaluate.SetLarge(t, math.MaxInt32)
			want, _ := atEachQuantity(t, source, body.String())
			evaluate.SetLarge(t, 1)
			if got, _ := atEachQuantity(t, source, body.String()); want == nil || !slices.Equal(got, want) {
				t.Errorf("%s in %s:\n%v, want\n%v", source, body.String(), got, want)
			}
		}
	}
}

// This is TestEveryTable for where the tables are not at hand, and with the sizes that indexes have in use.
func TestSearchesGrowWithTheGroups(t *testing.T) {
	for _, source := range searching {
		if strings.Contains(source, "in list") {
			continue // its trace goes through all candidates, to tell of each look into the list
		}
		for name, step := range map[string]int{"equal": 0, "different": 1} {
			steps := func(groups int) int {
				var body strings.Builder
				for i := range groups {
					fmt.Fprintf(&body, "SEQ+Z01+%d QTY+31:%[1]d CCI+Z30 CCI+Z31 ", 1+i*step)
				}
				_, steps := atEachQuantity(t, source, body.String())
				return steps
			}
			if small, large := steps(100), steps(1000); large > 12*small {
				t.Errorf("%s, %s values: %d steps for 100 groups, %d for 1000", source, name, small, large)
			}
		}
	}
}
