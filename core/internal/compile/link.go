package compile

import "slices"

// link ties a variant and all in it to the layers below. The guide is its variant in the MIG, or nil.
func (c *compiler) link(v, directory, guide *Variant) {
	v.Lower, v.Guide = directory, guide
	if guide != nil && !c.StandIn {
		v.Lower = guide
	}
	if v.Covered == 0 {
		v.Covered, v.Elements = directory.Covered, directory.Elements
	}
	for _, child := range v.Children {
		var candidates []*Variant
		if guide != nil {
			candidates = closest(child, guide.Choices[child.Place.Sibling])
		}
		c.inherit(child, candidates)
		var sure *Variant
		if len(candidates) == 1 {
			sure = candidates[0]
		}
		c.link(child, directory.Choices[child.Place.Sibling][0], sure)
	}
}

// inherit takes the limit and the formats from the MIG's variants that v may be, the laxest of each.
func (c *compiler) inherit(v *Variant, candidates []*Variant) {
	if len(candidates) == 0 {
		return
	}
	limit := Limit{Node: candidates[0].Limit.Node, Soft: c.StandIn || candidates[0].Limit.Soft}
	for _, m := range candidates {
		limit.Max += m.Limit.Max
	}
	// Where the AHB counts for itself, a MIG of another version has no say.
	if !c.StandIn || v.Limit.Soft && !v.Repeats && !v.Counted {
		v.Limit = limit
	}
	c.inheritFields(v, candidates)
	if !c.StandIn {
		inheritPresence(v, candidates)
	}
	for i := range v.Formats {
		format := candidates[0].Formats[i]
		if !c.StandIn && !slices.ContainsFunc(candidates, func(m *Variant) bool { return m.Formats[i].Format != format.Format }) {
			v.Formats[i] = format
		}
	}
}

// closest returns the variants of the MIG that v may be: those that share most with it, and all that
// one row of the table merges.
func closest(v *Variant, choices []*Variant) (best []*Variant) {
	if len(choices) == 1 && (v.Qualifier == nil || !v.Qualifier.Names) {
		return choices
	}
	most := 0
	var fitting []*Variant
	for _, m := range choices {
		score := likeness(v, m)
		if score > 0 {
			fitting = append(fitting, m)
		}
		if score > most {
			best, most = nil, score
		}
		if score == most && score > 0 {
			best = append(best, m)
		}
	}
	if q := v.Qualifier; len(best) == 1 && q != nil && best[0].Qualifier != nil && shared(q, best[0].Qualifier) < len(q.Keys) {
		return fitting
	}
	return best
}

// likeness is 0 if m cannot be v, and otherwise grows with what they share.
func likeness(v, m *Variant) int {
	score := 1
	for _, e := range v.Elements {
		i := slices.IndexFunc(m.Elements, func(other *Element) bool { return other.Fields&e.Fields != 0 })
		switch {
		case e == v.Qualifier && (i < 0 || m.Elements[i].Keys != nil && shared(e, m.Elements[i]) == 0):
			return 0
		case i >= 0:
			score += 1 + 4*min(shared(e, m.Elements[i]), 1)
		}
	}
	if m.Qualifier != nil && m.Qualifier.Fields&v.Covered == 0 && m.Qualifier.Required {
		return 0
	}
	if v.Segment.Row.Name == m.Segment.Row.Name {
		score += 2
	}
	for _, child := range v.Children {
		best := 0
		for _, other := range m.Choices[child.Place.Sibling] {
			best = max(best, likeness(child, other))
		}
		score += best
	}
	return score
}

func shared(a, b *Element) (n int) {
	for _, key := range a.Keys {
		if slices.Contains(b.Keys, key) {
			n++
		}
	}
	return n
}
