package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// piece is what the passes have found in one excerpt.
type piece struct {
	about     Message
	partners  [2]string
	summary   general.Summary
	verdict   finding.Verdict
	found     finding.Part
	units     []Unit     // those that the excerpt answers for
	context   int        // how many units the excerpt has before these
	numbers   []nest.Key // of these units, if they are Vorgänge
	standings []*apply.Standings
	roles     []rolesLeft
	unb       *book.Node // the row of UNB, which all messages of an interchange share

	ties  *ties // of a batch or a frame
	stood standing
}

// rolesLeft is the roles that one reading leaves for the sender and the receiver; nil for any.
type rolesLeft struct {
	pid   string
	roles [2][]string
}

// describe notes the books that were chosen.
func (p *piece) describe(m *survey.Message, choice choose.Choice) {
	p.partners = m.Partners
	for _, g := range choice.Readings {
		if g.PID != "" && !g.Named {
			p.about.PIDs = append(p.about.PIDs, g.PID)
		}
		p.about.applied(g.Plan)
	}
}

// applied notes the books of a plan.
func (m *Message) applied(p *compile.Plan) {
	if p.StandIn != nil {
		m.StandIn = p.StandIn.Version
	}
	for v := p.Root; v.Layer != compile.Directory; v = v.Lower {
		meta := v.Node.Book.Meta
		m.Edition, m.Published = cmp.Or(m.Edition, meta.Edition), cmp.Or(m.Published, meta.Published)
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

// noteUnits notes the units that the excerpt answers for, when all passes are done.
func (w *worker) noteUnits(p *piece, choice choose.Choice) {
	m, t := &w.message, &w.tree
	first := slices.IndexFunc(m.Units, func(u nest.Unit) bool { return w.answersFor(u.Node) })
	if first < 0 {
		return
	}
	p.context = first
	p.units = make([]Unit, 0, len(m.Units)-first)
	if t.Grammar.Vorgaenge {
		p.numbers = make([]nest.Key, 0, cap(p.units))
	}
	for i := first; i < len(m.Units); i++ {
		node := m.Units[i].Node
		unit := Unit{First: t.Number(max(node, m.UNH())), Last: t.Number(t.Nodes[node].Next - 1)}
		if g := &choice.Readings[choice.Owners[i]]; !g.Named {
			unit.PID = g.PID
		}
		if node != nest.Root {
			if unit.ID = t.String(node, 1, 0); unit.ID == "" {
				unit.ID = t.String(node, 0, 0)
			}
			p.numbers = append(p.numbers, w.general.VorgangNumber(node))
		} else if bgm := t.Find(nest.Root, nest.BGM, ""); bgm != nest.Root {
			unit.ID = t.String(bgm, 1, 0)
		}
		unit.add(w.log.Outcome.Units[i])
		p.units = append(p.units, unit)
	}
}

// aboutHeader is what UNH says of a message.
func aboutHeader(m *edifact.Message) Message {
	value := func(element, component int) string {
		return finding.Shorten(m.Text(m.Value(m.Head, element, component)))
	}
	return Message{Type: value(1, 0), Version: value(1, 4), PIDs: []string{}, Checked: []string{compile.Directory.String()}, Reference: value(0, 0)}
}
