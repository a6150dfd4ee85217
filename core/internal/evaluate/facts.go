package evaluate

import (
	"slices"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/role"
)

// fact evaluates "role(…) is", "sparte(…) is" and "cluster(…) is".
func (e *Env) fact(x *Expr) expr.Truth {
	subject, truth := x.args[0], expr.False
	values := e.terms(subject.args[0])
	if len(values) == 0 && subject.Has(formula.Value) {
		return expr.True
	}
	if len(values) == 0 && isPartner(subject.args[0].path) {
		return expr.Unknown // the lack of the partner has its own finding
	}
	for i := 0; i < len(values) && truth != expr.True; i++ {
		v := &values[i]
		switch subject.op {
		case formula.Role:
			truth = truth.Or(e.hasRole(string(v.text), x.Source.Codes))
		case formula.Sparte:
			if sparte := e.World.Sparte(string(v.text)); sparte != "" {
				truth = truth.Or(expr.Of(slices.Contains(x.Source.Codes, sparte)))
			} else {
				truth = truth.Or(e.lack("sparte", string(v.text)))
			}
		default:
			truth = truth.Or(e.inCluster(v, x.Source.Codes, subject.Has(formula.Value)))
		}
	}
	if x.Source.Negated {
		return truth.Not()
	}
	return truth
}

// isPartner reports whether a path names the sender or the receiver, which every message must have.
func isPartner(p *path) bool {
	if p == nil || len(p.steps) != 1 || p.steps[0].tag != nest.NAD || len(p.steps[0].values) == 0 {
		return false
	}
	keys := p.steps[0].values[0].keys
	return len(keys) == 1 && (keys[0] == nest.KeyOf("MS") || keys[0] == nest.KeyOf("MR"))
}

func (e *Env) hasRole(mpid string, wanted []string) expr.Truth {
	possible, fitting := e.World.Roles(mpid), 0
	for _, r := range possible {
		if slices.ContainsFunc(wanted, func(name string) bool { return name == r || role.Of(name) == r }) {
			fitting++
		}
	}
	if possible == nil || 0 < fitting && fitting < len(possible) {
		return e.lack("role", mpid)
	}
	e.World.Decided(mpid)
	return expr.Of(fitting > 0)
}

// inCluster lets a row's own code pass if it has no cluster. Nothing else may rest on such a code.
func (e *Env) inCluster(v *value, wanted []string, own bool) expr.Truth {
	name := e.decisionTree(v)
	if name == "" {
		return expr.True // the missing name has its own finding
	}
	cluster, ok := e.World.Cluster(name, string(v.text))
	if !ok || cluster == "" && !own {
		return e.lack("list", name)
	}
	return expr.Of(cluster == "" || slices.ContainsFunc(wanted, func(w string) bool { return ebd.InCluster(cluster, w) }))
}

// decisionTree returns the name that follows an answer code: A01:E_0020 in STS, A01+E_0020 in AJT.
func (e *Env) decisionTree(code *value) string {
	if code.node <= 0 {
		return ""
	}
	fields := e.Tree.Message.Split(e.Tree.Index(code.node), nil)
	for i := 0; i+1 < len(fields); i++ {
		if next := fields[i+1]; e.Tree.Equal(e.Tree.Data[fields[i].Start:fields[i].End], string(code.text)) {
			return e.Tree.Text(e.Tree.Data[next.Start:next.End])
		}
	}
	return ""
}
