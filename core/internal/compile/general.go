package compile

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/internal/nest"
)

// presume applies what all of BDEW's MIGs have in common, for warnings. A MIG that is at hand overrules it.
func (c *compiler) presume(v *Variant) {
	if c.layer != AHB {
		return
	}
	if q := v.Qualifier; q != nil && len(q.Keys) == 1 && v.Parent.Parent == nil && v.Limit.Soft {
		document := v.Place.Tag == nest.DTM && q.Keys[0] == nest.KeyOf("137")
		partner := v.Place.Tag == nest.NAD && slices.Contains([]nest.Key{nest.KeyOf("MS"), nest.KeyOf("MR")}, q.Keys[0])
		if document || partner {
			v.Limit.Max = 1
		}
	}
	// Most types have no Vorgang for an acknowledgement to name, so a lost status cannot have demanded one.
	if v.Node.Undecided && qualifiedOnlyBy(v, "TN") && isAcknowledgement(v.Parent) {
		v.Binding = false
	}
	for _, e := range v.Elements {
		if format := &v.Formats[e.First]; v.Place.Layout.Fields[e.First].ID == Quantity && e.Status == nil && format.Kind != 'n' {
			format.Kind, format.Soft = 'n', true
		}
	}
}

// isAcknowledgement reports whether a variant is the message in the table of an APERAK that reports no error, BGM+312.
func isAcknowledgement(root *Variant) bool {
	return root.Parent == nil && slices.ContainsFunc(root.Children, func(v *Variant) bool {
		return v.Place.Tag == nest.BGM && v.Node.Book.Type == "APERAK" && qualifiedOnlyBy(v, "312")
	})
}

// errorsInAcknowledgement reports whether a row is the group of an error in the table of an acknowledgement. Sources
// copy it there, without a status, from the column beside it.
func errorsInAcknowledgement(parent *Variant, row *book.Node) bool {
	return row.Undecided && row.Segment().Row.Segment == "ERC" && isAcknowledgement(parent)
}

func qualifiedOnlyBy(v *Variant, code string) bool {
	return v.Qualifier != nil && slices.Equal(v.Qualifier.Keys, []nest.Key{nest.KeyOf(code)})
}

// Quantity is a data element that the UN directory allows to be text, and the market fills with numbers.
const Quantity = "6060"
