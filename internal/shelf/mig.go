package shelf

import (
	"slices"

	"ahbcheck/core/book"
)

// linkMIG finds the segment of the MIG that each segment of an AHB table narrows.
func (b *Book) linkMIG() {
	if mig := b.Folder.MIG; mig != nil && mig != b {
		b.InMIG = map[*book.Node]*book.Node{}
		b.linkChildren(b.Root, mig.Root)
	}
}

func (b *Book) linkChildren(ahb, mig *book.Node) {
	for _, child := range ahb.Children {
		switch variant, _ := bestVariant(child, mig); {
		case variant == nil:
		case child.Kind == book.GroupNode:
			b.linkChildren(child, variant)
		default:
			b.InMIG[child] = variant
		}
	}
}

func bestVariant(n, parent *book.Node) (best *book.Node, most int) {
	for _, variant := range parent.Children {
		if variant.Kind == n.Kind && variant.Row.Group == n.Row.Group && variant.Row.Segment == n.Row.Segment {
			if score := likeness(n, variant); score > most {
				best, most = variant, score
			}
		}
	}
	return best, most
}

// likeness is 0 if the qualifiers rule a variant out, and grows with each code and name in common.
func likeness(n, variant *book.Node) int {
	if n.Kind == book.GroupNode {
		score := likeness(n.Children[0], variant.Children[0])
		if score == 0 {
			return 0
		}
		for _, child := range n.Children[1:] {
			_, more := bestVariant(child, variant)
			score += more
		}
		return score
	}
	qualifier := n.Qualifier()
	if qualifier != nil && !slices.ContainsFunc(variant.Children, func(other *book.Node) bool { return covers(other, qualifier) }) {
		return 0
	}
	score := 1
	if Plain(n.Row.Name) == Plain(variant.Row.Name) {
		score += 2
	}
	for _, element := range n.Children {
		for _, other := range variant.Children {
			if len(element.Children) == 0 || len(other.Children) == 0 || !covers(other, element) {
				continue
			}
			if sharesCode(element, other) {
				score += 3
			} else if element == qualifier && other == variant.Qualifier() {
				return 0
			}
		}
	}
	return score
}

func covers(a, b *book.Node) bool {
	return slices.ContainsFunc(a.Fields, func(field int) bool { return slices.Contains(b.Fields, field) })
}

func sharesCode(a, b *book.Node) bool {
	return slices.ContainsFunc(a.Children, func(code *book.Node) bool {
		return slices.ContainsFunc(b.Children, func(other *book.Node) bool { return other.Row.Code == code.Row.Code })
	})
}
