package compile

import (
	"slices"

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
	for _, e := range v.Elements {
		if format := &v.Formats[e.First]; v.Place.Layout.Fields[e.First].ID == Quantity && e.Status == nil && format.Kind != 'n' {
			format.Kind, format.Soft = 'n', true
		}
	}
}

// Quantity is a data element that the UN directory allows to be text, and the market fills with numbers.
const Quantity = "6060"
