package apply

import (
	"slices"
	"strings"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/market/role"
)

// A decision tree belongs to one step of one process, so an answer that names it says who answers whom.

// narrowByTrees keeps the routes that fit all trees of the reading. A tree that fits none is passed over: it may
// be that of a third party whose answer is handed on.
func (w *world) narrowByTrees(p *parties) {
	if len(p.routes) == 1 || w.reading.OtherVersion {
		return
	}
	var tests []func(route) bool
	var names []string
	for _, rows := range w.namedTrees() {
		if fits := w.treeTest(rows); fits != nil && len(p.fitting(fits)) > 0 {
			tests, names = append(tests, fits), append(names, rows[0].Node.Row.Code)
		}
	}
	if tests != nil {
		fitsAll := func(r route) bool {
			return !slices.ContainsFunc(tests, func(fits func(route) bool) bool { return !fits(r) })
		}
		p.narrow(p.fitting(fitsAll), textByTree.With(strings.Join(names, ", ")))
	}
}

// namedTrees lists the trees that the reading names, each by the rows that it may stand in. It does not wait for
// the segments to be matched, since roles may decide that.
func (w *world) namedTrees() (trees [][]*compile.Code) {
	t := w.tree
	for _, row := range w.reading.Plan.TreeRows {
		v, at := row.Variant, row.Variant.Place.Layout.Fields[row.Element.First]
		for node := nest.Root + 1; int(node) < len(t.Nodes); node++ {
			if n := &t.Nodes[node]; n.Place != v.Place.ID || n.Flags&(nest.Stray|nest.Implied) != 0 {
				continue
			}
			code := row.Element.Find(t.Key(node, at.Element, at.Component))
			if code == nil || v.Qualifier != nil && !match.HasQualifier(t, node, v) {
				continue
			}
			if vorgang := t.Vorgang(node); vorgang != nest.Root && !w.reading.Covers(vorgang) {
				continue
			}
			switch i := slices.IndexFunc(trees, func(rows []*compile.Code) bool { return rows[0].Node.Row.Code == code.Node.Row.Code }); {
			case i < 0:
				trees = append(trees, []*compile.Code{code})
			case !slices.Contains(trees[i], code):
				trees[i] = append(trees[i], code)
			}
		}
	}
	return trees
}

// treeTest tells the routes on which a tree is used, or is nil if nothing says so. The table's conditions on its
// name come first. Without any, the sender is the one who walks the tree. A name whose tree is not at hand settles
// nothing, so those conditions are then asked.
func (w *world) treeTest(rows []*compile.Code) func(route) bool {
	tree := w.answer(rows[0].Node.Row.Code, "").Tree
	if tree == nil {
		return nil
	}
	byRole := func(row *compile.Code) bool {
		return row.Status != nil && slices.ContainsFunc(row.Status.Leaves, func(leaf compile.Leaf) bool { return leaf.Root != nil && leaf.Root.Has(formula.Role) })
	}
	if slices.ContainsFunc(rows, byRole) {
		return func(r route) bool { return slices.ContainsFunc(rows, r.allows) }
	}
	if role.Of(tree.Role) == "" {
		return nil
	}
	return func(r route) bool { return r[0] == role.Of(tree.Role) }
}

// allows reports whether a code can be right on the route, whatever else its conditions ask.
func (r route) allows(code *compile.Code) bool {
	if code.Status == nil || code.Status.Undecided {
		return true
	}
	truths := compile.Truths{Rule: code.Status}
	for _, leaf := range code.Status.Leaves {
		truths.Of = append(truths.Of, r.truth(leaf.Root))
	}
	return truths.Any(expr.Allows) != expr.False
}

// truth evaluates what a formula says of the roles of sender and receiver. All else is unknown.
func (r route) truth(n *formula.Node) expr.Truth {
	if n == nil {
		return expr.Unknown
	}
	switch n.Op {
	case formula.Not:
		return r.truth(n.Args[0]).Not()
	case formula.And, formula.Or:
		truth, join := r.truth(n.Args[0]), expr.Truth.And
		if n.Op == formula.Or {
			join = expr.Truth.Or
		}
		for _, arg := range n.Args[1:] {
			truth = join(truth, r.truth(arg))
		}
		return truth
	case formula.Is:
		if side := sideOf(n.Args[0]); side >= 0 {
			return expr.Of(slices.ContainsFunc(n.Codes, func(name string) bool { return role.Of(name) == r[side] }) != n.Negated)
		}
	default:
	}
	return expr.Unknown
}

// sideOf returns 0 for the term role(NAD+MS), 1 for role(NAD+MR), and -1 for any other.
func sideOf(term *formula.Node) int {
	if term.Op != formula.Role || len(term.Args[0].Path) != 1 {
		return -1
	}
	step := term.Args[0].Path[0]
	if step.Tag != "NAD" || step.Filter != nil || len(step.Values) != 1 || len(step.Values[0].Codes) != 1 {
		return -1
	}
	return slices.Index(survey.PartnerQualifiers[:], step.Values[0].Codes[0])
}
