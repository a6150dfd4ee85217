package compile

import (
	"slices"

	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/reference"
	"ahbcheck/core/lang"
)

// Reference is a data element that names another part of its Vorgang.
type Reference struct {
	Element   *Element
	Holds     *evaluate.Expr // false if the Vorgang lacks that part
	What      lang.T
	Target    string // where the part would stand: "LOC+Z17"
	TargetTag edifact.Tag
}

// references finds those of a table's segment. One counts only if the table has a row for what it refers to;
// otherwise it names something outside the message.
func (c *compiler) references(v *Variant) {
	if c.layer != AHB {
		return
	}
	for _, kind := range reference.Of(c.plan.Book.Type) {
		row := kind.ElementIn(v.Segment)
		if row == nil || kind.Holds == nil {
			continue
		}
		ways := rowpath.Select(c.Tree, kind.Target.Path)
		i := slices.IndexFunc(v.Elements, func(e *Element) bool { return e.Node == row })
		if len(ways) == 0 || i < 0 {
			continue
		}
		tag := edifact.MakeTag(kind.Target.Path[len(kind.Target.Path)-1].Tag)
		v.References = append(v.References, Reference{v.Elements[i], c.binder.Bind(kind.Holds, row), kind.What, ways[0][0].Label(), tag})
	}
}
