package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
)

// result is what a run has found out about one message.
type result struct {
	Message
	index   int
	verdict Verdict
	units   []Unit
	test    bool
	summary general.Summary
}

// count lets a fault bear on the verdict.
func (m *result) count(f fault, unit int) {
	if unit >= 0 {
		m.units[unit].count(f.severity)
	}
	switch {
	case f.severity == Error:
		m.verdict = Invalid
	case m.verdict == Invalid:
	case f.code == codes.TypeUnknown || f.code == codes.TableAbsent || f.code == codes.VersionAbsent || f.code == codes.ListContinued:
		m.verdict = Unchecked
	case m.verdict == Unchecked:
	case f.severity == Question || f.code == codes.OnlyMIG || f.code == codes.ConditionUnread || f.code == codes.RowUndecided:
		m.verdict = Open
	}
}

func (r *run) describe(u nest.Unit, pid string) Unit {
	t := &r.tree
	unit := Unit{Message: r.result.index, PID: pid, First: t.Number(max(u.Node, r.unh)), Last: t.Number(t.Nodes[u.Node].Next - 1)}
	if u.Node != nest.Root {
		unit.ID = cmp.Or(t.String(u.Node, 1, 0), t.String(u.Node, 0, 0))
	} else if bgm := t.Find(nest.Root, nest.BGM, ""); bgm != nest.Root {
		unit.ID = t.String(bgm, 1, 0)
	}
	return unit
}

// applied notes the books of a plan.
func (m *result) applied(p *compile.Plan) {
	for v := p.Root; v.Layer != compile.Directory; v = v.Lower {
		meta := v.Node.Book.Meta
		m.Edition = cmp.Or(m.Edition, meta.Edition)
		if !slices.ContainsFunc(m.Books, func(known book.Meta) bool { return known.Key == meta.Key }) {
			m.Books = append(m.Books, meta)
		}
		if layer := v.Layer.String(); !slices.Contains(m.Checked, layer) {
			m.Checked = append(m.Checked, layer)
		}
	}
	if len(m.Checked) == 3 {
		m.Checked[1], m.Checked[2] = compile.MIG.String(), compile.AHB.String()
	}
}
