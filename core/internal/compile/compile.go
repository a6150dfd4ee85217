package compile

import (
	"math/bits"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/nest"
)

// Source is a book with the layers below it.
type Source struct {
	Tree       *book.Node
	Conditions *book.Conditions // nil for a MIG below a table, whose rules then rest
	Directory  *Plan
	MIG        *Plan // or nil
	StandIn    bool  // the MIG is of another version
}

// Compile compiles a MIG or an AHB table.
func Compile(s Source) *Plan {
	c := compiler{Source: s, plan: &Plan{Grammar: s.Directory.Grammar, Book: s.Tree.Book}, layer: MIG}
	if s.Tree.Book.PID != "" {
		c.layer = AHB
	}
	if s.Conditions != nil {
		c.Conditions = s.Conditions.For(s.Tree.Book.PID)
	}
	if c.layer == AHB || s.Conditions != nil {
		c.binder, c.conditions = evaluate.NewBinder(s.Tree, c.plan.Grammar), map[string]*Condition{}
	}
	root := c.plan.newVariant(nil, c.plan.Grammar.Places[0], c.layer)
	root.Node, c.plan.Root = s.Tree, root
	c.children(root, s.Tree.Children)
	var guide *Variant
	if s.MIG != nil {
		guide = s.MIG.Root
	}
	if s.StandIn {
		c.plan.StandIn = s.MIG.Book
	}
	c.link(root, s.Directory.Root, guide)
	if c.binder != nil {
		c.plan.Memos = c.binder.Memos()
	}
	return c.plan
}

type compiler struct {
	Source
	plan       *Plan
	layer      Layer
	binder     *evaluate.Binder
	conditions map[string]*Condition
}

func (c *compiler) children(parent *Variant, rows []*book.Node) {
	for _, row := range rows {
		i := slices.IndexFunc(parent.Place.Children, func(p *nest.Place) bool {
			return p.Entry == row.Entry || p.Tag == nest.UNB && row.Row.Segment == "UNB"
		})
		// UNZ is the reader's business, and a MIG's N is the same as no row.
		if i < 0 || c.layer == MIG && row.Row.Status == "N" || c.layer == AHB && errorsInAcknowledgement(parent, row) {
			continue
		}
		v := c.plan.newVariant(parent, parent.Place.Children[i], c.layer)
		v.Node, v.Segment = row, row.Segment()
		c.status(v)
		c.elements(v)
		c.presume(v)
		c.riders(v)
		c.references(v)
		if row.Kind == book.GroupNode {
			c.children(v, row.Children[1:])
		}
	}
	for i, choices := range parent.Choices {
		parent.Named[i] = named(choices)
		for _, v := range choices {
			if len(choices) > 1 && v.Qualifier != nil && v.Qualifier.Names && !v.Place.Vorgang && expected(v) {
				parent.Expected = append(parent.Expected, v)
			}
		}
	}
}

// expected reports whether a variant must be there whatever else the message holds: "Muss", or "Muss [2061]" where
// that only says how often.
func expected(v *Variant) bool {
	return v.Required || v.Binding && everyOne(v.Status, func(rule *Rule) bool {
		return rule.Once && !rule.Undecided && everyOne(rule.Leaves, func(leaf Leaf) bool { return leaf.Repeats() || !leaf.Guards })
	})
}

func named(choices []*Variant) (table []Named) {
	variants := map[nest.Key]int{}
	for _, v := range choices {
		if v.Qualifier == nil || !v.Qualifier.Names || v.Qualifier.Open {
			continue
		}
		if v.Qualifier.First != 0 {
			return nil
		}
		for _, key := range v.Qualifier.Keys {
			table = append(table, Named{key, v})
			variants[key]++
		}
	}
	return slices.DeleteFunc(table, func(n Named) bool { return variants[n.Key] > 1 })
}

func (c *compiler) status(v *Variant) {
	rows := []*book.Node{v.Node}
	if v.Node.Row.Status == "" && v.Node.Row.Defect == "" {
		rows[0] = v.Segment
	} else if v.Segment != v.Node {
		rows = append(rows, v.Segment)
	}
	if c.layer == MIG {
		v.Required = mandatory(rows[0].Row)
		v.Binding = v.Required
		if most := max(v.Node.Row.Max, rows[0].Row.Max); most > 0 {
			v.Limit = Limit{Max: most, Node: v.Node}
		}
		if rule, binding := c.migRule(rows[0]); rule != nil {
			v.Status, v.Repeats, v.Binding = []*Rule{rule}, rule.Repeats, v.Binding || binding
		}
		return
	}
	v.Binding, v.Required = true, true
	for _, row := range rows {
		rule, binding := c.rule(row)
		v.Binding, v.Required = v.Binding && binding, v.Required && binding && (rule == nil || rule.Always)
		if rule != nil {
			v.Status, v.Repeats = append(v.Status, rule), v.Repeats || rule.Repeats
		}
	}
}

// migRule compiles what a MIG says about a row in prose.
func (c *compiler) migRule(row *book.Node) (rule *Rule, binding bool) {
	if c.binder == nil || row.Cell == nil {
		return nil, false
	}
	return c.rule(row)
}

func mandatory(row *book.Row) bool { return row.Status == "M" || row.Status == "R" }

func (c *compiler) elements(v *Variant) {
	var free []*Element
	for _, row := range v.Segment.Children {
		if c.layer == MIG && row.Row.Status == "N" {
			continue
		}
		e := c.element(row)
		if format, err := directory.ParseFormat(row.Row.Format); err == nil && c.layer == MIG {
			for _, i := range row.Fields {
				v.Formats[i] = Format{Format: format, Node: row}
			}
		}
		if c.layer == AHB && slices.ContainsFunc(e.Codes, func(code *Code) bool { return ebd.IsName(code.Node.Row.Code) }) {
			c.plan.TreeRows = append(c.plan.TreeRows, TreeRow{v, e})
		}
		v.Covered |= e.Fields
		v.Counted = v.Counted || slices.ContainsFunc(e.Codes, func(code *Code) bool { return code.Counted })
		if e.Codes == nil {
			e.OfSegment, free = dateRule(v), append(free, e)
		} else if v.Elements = append(v.Elements, e); row == v.Segment.Qualifier() {
			v.Qualifier = e
		}
	}
	v.Elements = append(v.Elements, free...)
	pool(v.Elements)
	if v.Bare = v.Covered == 0 && c.layer == AHB; c.layer == MIG {
		v.markUnused()
	}
}

func dateRule(v *Variant) *Rule {
	for _, rule := range v.Status {
		if v.Place.Tag == nest.DTM && slices.ContainsFunc(rule.Leaves, func(l Leaf) bool { return l.Role == expr.Constraint }) {
			return rule
		}
	}
	return nil
}

// pool handles rows that cover the same fields: the source has not told their positions apart, so each
// takes the codes of all, and any value if one of them does.
func pool(elements []*Element) {
	for _, e := range elements {
		for _, other := range elements {
			if other == e || other.Fields&e.Fields == 0 || e.Codes == nil {
				continue
			}
			e.Open = e.Open || other.Codes == nil
			for i, key := range other.Keys {
				if e.Find(key) == nil {
					e.Keys, e.Codes = append(e.Keys, key), append(e.Codes, other.Codes[i])
				}
			}
		}
	}
}

// anyCode is the placeholder by which a MIG says that the codes are in a list of their own.
const anyCode = "XYZ"

func (c *compiler) element(row *book.Node) *Element {
	e := &Element{Node: row, Binding: true, Required: true}
	for _, i := range row.Fields {
		e.Fields |= 1 << i
	}
	e.First = bits.TrailingZeros64(e.Fields)
	if layout := row.Parent.Layout; layout.Fields[e.First].ID == "0070" {
		// A list that is not split has none of UNH 0068, 0070 and 0073 (MSCONS MIG 2.4, UNH).
		for _, i := range slices.Concat(layout.Find("0068"), layout.Find("0073")) {
			e.With |= 1 << i
		}
	}
	e.Names = directory.Qualifies(row.Parent.Layout.Fields[e.First].ID)
	if c.layer == MIG {
		e.Binding, e.Required = mandatory(row.Row), mandatory(row.Row)
		if rule, binding := c.migRule(row); rule != nil {
			e.Status, e.Binding = rule, e.Binding || binding
		}
	} else if row.Cell != nil || row.Undecided {
		e.Status, e.Binding = c.rule(row)
		e.Required = e.Binding && (e.Status == nil || e.Status.Always)
	}
	binding, required, combined := false, false, false
	for _, codeRow := range row.Children {
		if c.layer == MIG && codeRow.Row.Code == anyCode {
			e.Open = true
			continue
		}
		code := &Code{ID: c.plan.Codes, Node: codeRow, Binding: true}
		c.plan.Codes++
		if c.layer == AHB || c.binder != nil && codeRow.Cell != nil {
			c.code(e, code)
			combined = combined || has(codeRow.Cell, expr.O) || has(codeRow.Cell, expr.U)
		}
		binding, required = binding || code.Binding, required || code.Binding && (code.Status == nil || code.Status.Always)
		e.Keys, e.Codes = append(e.Keys, nest.KeyOf(codeRow.Row.Code)), append(e.Codes, code)
	}
	for _, code := range e.Codes {
		code.Counted, code.Alone = code.Counted || combined, combined && has(code.Node.Cell, expr.X)
	}
	if e.Codes != nil {
		e.Binding, e.Required, e.Plain = e.Binding && binding, e.Required && required, e.Status == nil
	}
	return e
}

func (c *compiler) code(e *Element, code *Code) {
	code.Status, code.Binding = c.rule(code.Node)
	least := has(code.Node.Cell, expr.U)
	if code.Status != nil {
		code.Counted = code.Status.Repeats || code.Status.Packaged
		least = least || code.Status.Demanding
	}
	if least && code.Binding {
		code.Counted, e.Least = true, append(e.Least, code)
	}
}

func has(cell expr.Cell, status expr.Status) bool {
	return slices.ContainsFunc(cell, func(clause expr.Clause) bool { return clause.Status == status })
}
