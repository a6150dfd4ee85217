package book

import (
	"strconv"
	"strings"
)

// ConditionAnchor is the anchor of a condition or package on its folder's page of conditions.
func ConditionAnchor(number string) string { return "c-" + slug(number) }

// ConditionDoc is the path of a condition's definition on the site.
func (k Key) ConditionDoc(number string) string {
	return "ahb/" + k.Folder() + "/conditions/#" + ConditionAnchor(number)
}

// setAnchors derives anchors from paths, so that links survive edits and editions. The prefix names
// the variants of the groups around n.
func setAnchors(n *Node, prefix string, taken map[string]int) {
	for _, child := range n.Children {
		inner := prefix
		switch child.Kind {
		case GroupNode:
			child.Anchor = prefix + slug(child.Row.Group) + firstCode(child)
			inner += variantPrefix(child)
		case SegmentNode:
			child.Anchor = segmentPrefix(child, prefix) + slug(child.Row.Segment) + firstCode(child)
		case ElementNode:
			child.Anchor = n.Anchor + "-" + slug(child.Row.Element)
		default:
			child.Anchor = n.Anchor + "-" + slug(child.Row.Code)
		}
		for base := child.Anchor; taken[child.Anchor] > 0; {
			taken[base]++
			child.Anchor = base + "--" + strconv.Itoa(taken[base])
		}
		taken[child.Anchor] = 1
		setAnchors(child, inner, taken)
	}
}

// variantPrefix is "sg8-z01-" for a group that one code tells from its siblings. The plain Vorgang
// needs none, as nearly every row lies in it.
func variantPrefix(group *Node) string {
	qualifier := group.Qualifier()
	if qualifier == nil || len(qualifier.Children) > 1 || group.Entry.Tag == "IDE" && qualifier.Children[0].Row.Code == "24" {
		return ""
	}
	return slug(group.Row.Group) + firstCode(group) + "-"
}

func segmentPrefix(segment *Node, prefix string) string {
	group := segment.Parent
	if group.Kind != GroupNode {
		return prefix
	}
	own := variantPrefix(group)
	if own != "" && group.Children[0] != segment {
		return prefix
	}
	return strings.TrimSuffix(prefix, own) + slug(group.Row.Group) + "-"
}

func firstCode(n *Node) string {
	qualifier := n.Qualifier()
	if qualifier == nil || n.Row.Segment == "BGM" {
		return ""
	}
	return "-" + slug(qualifier.Children[0].Row.Code)
}

func slug(s string) string {
	return strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' || r == '_' {
			return r
		}
		return '-'
	}, strings.ToLower(s))
}
