package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// result is what a worker has found out about one message.
type result struct {
	Message
	index    int
	test     bool
	units    []Unit // without their counts, which are in outcome
	outcome  finding.Outcome
	summary  general.Summary
	partners [2]string
	dropped  []droppedAt // until they are counted
}

// readHeader notes what UNB and UNH say of a message.
func (r *result) readHeader(m *edifact.Message) {
	r.test = m.Head == 1 && string(m.Value(0, 10, 0)) == "1"
	r.Message = Message{
		Type: unhValue(m, 1, 0), Version: unhValue(m, 1, 4), PIDs: []string{}, Checked: []string{compile.Directory.String()},
		Reference: unhValue(m, 0, 0), Segment: m.Number(m.Head),
	}
}

func unhValue(m *edifact.Message, element, component int) string {
	return finding.Shorten(m.Text(m.Value(m.Head, element, component)))
}

// describe notes a message's units, and the books that were chosen for them.
func (r *result) describe(m *survey.Message, choice choose.Choice) {
	for _, g := range choice.Readings {
		if g.PID != "" && !g.Named {
			r.PIDs = append(r.PIDs, g.PID)
		}
		r.applied(g.Plan)
	}
	t := m.Tree
	r.partners = m.Partners
	r.units = make([]Unit, len(m.Units))
	for i, u := range m.Units {
		unit := Unit{Message: r.index, First: t.Number(max(u.Node, m.UNH())), Last: t.Number(t.Nodes[u.Node].Next - 1)}
		if g := &choice.Readings[choice.Owners[i]]; !g.Named {
			unit.PID = g.PID
		}
		if u.Node != nest.Root {
			unit.ID = cmp.Or(t.String(u.Node, 1, 0), t.String(u.Node, 0, 0))
		} else if bgm := t.Find(nest.Root, nest.BGM, ""); bgm != nest.Root {
			unit.ID = t.String(bgm, 1, 0)
		}
		r.units[i] = unit
	}
}

// applied notes the books of a plan.
func (r *result) applied(p *compile.Plan) {
	if p.StandIn != nil {
		r.StandIn = p.StandIn.Version
	}
	for v := p.Root; v.Layer != compile.Directory; v = v.Lower {
		meta := v.Node.Book.Meta
		r.Edition, r.Published = cmp.Or(r.Edition, meta.Edition), cmp.Or(r.Published, meta.Published)
		if !slices.ContainsFunc(r.Books, func(known book.Meta) bool { return known.Key == meta.Key }) {
			r.Books = append(r.Books, meta)
		}
		if layer := v.Layer.String(); !slices.Contains(r.Checked, layer) {
			r.Checked = append(r.Checked, layer)
		}
	}
	if len(r.Checked) == 3 {
		r.Checked[1], r.Checked[2] = compile.MIG.String(), compile.AHB.String()
	}
}
