package compile_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/testdata/testenv/imported"
)

// mostWorlds is how many sets of values a cell is tried with. Up to six conditions, that is all of them.
const mostWorlds = 729

// mostUnknown bounds the comparison of outcomes, for which both evaluators try every answer to what is unknown.
// For many unknowns the engine gives up, and asks.
const mostUnknown = 6

// A trial is one status cell as the engine and as the naive evaluator read it.
type trial struct {
	where   string
	cell    expr.Cell
	rule    *compile.Rule // nil where the engine sees nothing to decide
	terms   []*term
	numbers []string // of the conditions that have a value
}

func TestEngineAgreesWithNaiveEvaluator(t *testing.T) {
	trials, cells := trialsOf(t, library.New(os.DirFS(imported.Current(t))))
	if len(trials) < 1000 {
		t.Fatalf("only %d different cells were found", len(trials))
	}
	random := rand.New(rand.NewPCG(2604, 2610))
	tried := 0
	for _, tr := range trials {
		for _, w := range worldsOf(tr.numbers, random) {
			tried++
			if difference := tr.compare(w); difference != "" {
				t.Errorf("%s: %s with %v: %s", tr.where, tr.cell, w, difference)
				break
			}
		}
	}
	t.Logf("%d cells, %d different ones, %d sets of values", cells, len(trials), tried)
}

// compare says how the two evaluators differ in a world, and is empty if they agree.
func (tr trial) compare(w world) string {
	if tr.rule == nil {
		if len(tr.numbers) > 0 && tr.naive(expr.Holds, w) != yes {
			return "the engine has no rule for it"
		}
		return ""
	}
	engine := truthsOf(tr.rule, w)
	for q, name := range []string{expr.Demands: "demands", expr.Allows: "allows", expr.Holds: "holds"} {
		if got, want := engine.Any(expr.Question(q)), tr.naive(expr.Question(q), w); got != engineTruth[want] {
			return fmt.Sprintf("%s is %v in the engine, and %v by the docs", name, got, want)
		}
	}
	if count(slices.Collect(maps.Values(w)), maybe) > mostUnknown {
		return ""
	}
	for _, c := range []compile.Case{compile.Absent, caseOfPresent(tr.rule.Node)} {
		if got, want := engine.Judge(c), tr.outcome(c, w); got != want {
			return fmt.Sprintf("in case %d, the engine's outcome is %d, and by the docs %d", c, got, want)
		}
	}
	return ""
}

func caseOfPresent(row *book.Node) compile.Case {
	switch row.Kind {
	case book.CodeNode:
		return compile.Coded
	case book.ElementNode:
		return compile.Valued
	default:
		return compile.Present
	}
}

func (tr trial) naive(q expr.Question, w world) truth { return w.answer(q, tr.cell, tr.terms) }

// outcome follows "The three questions" and "What stays unknown". A code that is unwanted becomes an error or
// surplus only later, by the other codes of its element.
func (tr trial) outcome(c compile.Case, w world) compile.Outcome {
	allows, holds := tr.naive(expr.Allows, w), tr.naive(expr.Holds, w)
	switch {
	case c == compile.Absent:
		return [...]compile.Outcome{no: compile.Fine, maybe: compile.Doubtful, yes: compile.Broken}[tr.naive(expr.Demands, w)]
	case allows == no:
		return compile.Unwanted
	case c == compile.Present, holds == yes:
		return compile.Fine
	case holds == no:
		return compile.Broken
	case c == compile.Coded && slices.ContainsFunc(tr.cell, binds), tr.canBeWrong(w):
		return compile.Doubtful
	}
	return compile.Fine
}

// canBeWrong reports whether the unknown conditions can be settled so that a value is allowed and does not hold.
func (tr trial) canBeWrong(w world) bool {
	for _, number := range tr.numbers {
		if w[number] == maybe {
			defer func() { w[number] = maybe }()
			w[number] = no
			if tr.canBeWrong(w) {
				return true
			}
			w[number] = yes
			return tr.canBeWrong(w)
		}
	}
	return tr.naive(expr.Allows, w) == yes && tr.naive(expr.Holds, w) == no
}

var engineTruth = [...]expr.Truth{no: expr.False, maybe: expr.Unknown, yes: expr.True}

// truthsOf gives the leaves of a rule their values, as a check does.
func truthsOf(rule *compile.Rule, w world) *compile.Truths {
	truths := &compile.Truths{Rule: rule, Of: make([]expr.Truth, len(rule.Leaves))}
	for i, leaf := range rule.Leaves {
		value, given := w[leaf.Number]
		switch {
		case leaf.Prerequisite != nil:
			truths.Of[i] = leaf.Prerequisite.Eval(expr.Allows, truths)
		case given:
			truths.Of[i] = engineTruth[value]
		default:
			truths.Of[i] = expr.True
		}
	}
	return truths
}

// worldsOf returns all ways to give values to the conditions, or a random choice of them.
func worldsOf(numbers []string, random *rand.Rand) []world {
	worlds := []world{{}}
	for _, number := range numbers {
		var more []world
		for _, w := range worlds {
			for value := no; value <= yes; value++ {
				next := maps.Clone(w)
				next[number] = value
				more = append(more, next)
			}
		}
		random.Shuffle(len(more), func(i, j int) { more[i], more[j] = more[j], more[i] })
		worlds = more[:min(len(more), mostWorlds)]
	}
	return worlds
}

// trialsOf returns each cell with conditions that the tables have, once per folder, and how many rows have one.
func trialsOf(t *testing.T, books *library.Library) (trials []trial, cells int) {
	keys, err := books.Keys()
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, key := range keys {
		// The acknowledgement of FV2604 has rows that are dropped on purpose (docs/checking.md, Layers).
		if key.PID == "" || key.Edition == "FV2604" && key.PID == "anerkennungsmeldung" {
			continue
		}
		tree, err := books.Tree(key)
		if err != nil {
			t.Fatal(err)
		}
		conditions, err := books.Conditions(key)
		if err != nil {
			t.Fatal(err)
		}
		conditions = conditions.For(key.PID)
		directory := compile.OfDirectory(nest.GrammarOf(key.Type, tree.Book.Directory))
		rules := map[*book.Node]*compile.Rule{}
		collectRules(compile.Compile(compile.Source{Tree: tree, Conditions: conditions, Directory: directory}).Root, rules)
		tree.Walk(func(n *book.Node) {
			if n.Undecided || len(n.Cell.Names()) == 0 {
				return
			}
			cells++
			id := fmt.Sprint(key.Folder(), n.Cell, n.Kind, rules[n] == nil)
			for _, name := range n.Cell.Names() {
				if c := conditions.Find(name); c != nil {
					id += c.Formula
				}
			}
			if !seen[id] {
				seen[id] = true
				trials = append(trials, trialOf(key.File()+" "+n.Label(), n.Cell, rules[n], conditions))
			}
		})
	}
	return trials, cells
}

func trialOf(where string, cell expr.Cell, rule *compile.Rule, conditions *book.Conditions) trial {
	tr := trial{where: strings.TrimSpace(where), cell: cell, rule: rule, terms: make([]*term, len(cell))}
	for i, clause := range cell {
		if clause.Expr != nil {
			t := termOf(clause.Expr, conditions, false)
			tr.addNumbers(t)
			tr.terms[i] = t.reread()
		}
	}
	return tr
}

func (tr *trial) addNumbers(t *term) {
	if t.name != "" && !t.hintsAlone() && !slices.Contains(tr.numbers, t.name) {
		tr.numbers = append(tr.numbers, t.name)
	}
	if t.needs != nil {
		tr.addNumbers(t.needs)
	}
	for _, operand := range t.operands {
		tr.addNumbers(operand)
	}
}

// collectRules finds the engine's rule for each row below a variant.
func collectRules(v *compile.Variant, rules map[*book.Node]*compile.Rule) {
	found := slices.Clone(v.Status)
	for _, element := range v.Elements {
		found = append(found, element.Status)
		for _, code := range element.Codes {
			found = append(found, code.Status)
		}
	}
	for _, rule := range found {
		if rule != nil {
			rules[rule.Node] = rule
		}
	}
	for _, child := range v.Children {
		collectRules(child, rules)
	}
}
