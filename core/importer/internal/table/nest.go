package table

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
)

// groupPath lists the groups from the message down to the one named ("SG4"); nil if there is none.
func (t *Table) groupPath(name string) []*directory.Entry {
	number, _ := strconv.Atoi(strings.TrimPrefix(name, "SG"))
	path := directory.Message(t.Type, t.Directory).PathTo(number)
	if path == nil || groupName(path[len(path)-1]) != name { // as for "4" or "SG04"
		return nil
	}
	return path
}

func groupName(group *directory.Entry) string { return "SG" + strconv.Itoa(group.Group) }

// entryOf finds a segment in the group that path leads to.
func (t *Table) entryOf(path []*directory.Entry, tag string) *directory.Entry {
	group := directory.Message(t.Type, t.Directory)
	if len(path) > 0 {
		group = path[len(path)-1]
	}
	for _, child := range group.Children {
		if child.Group == 0 && child.Tag == tag {
			return child
		}
	}
	return nil
}

// nest gives each segment its place in the directory, and adds the first segment of each group that the
// source skips, so that book.Build accepts the rows.
func (t *Table) nest() {
	all := t.segments
	t.segments = nil
	var open []*segment // the first segments of the groups around the latest one, outermost first
	for _, s := range all {
		path, ok := t.locate(s, open)
		if !ok {
			t.leaveOutSegment(s)
			continue
		}
		if len(s.elements) == 0 && !t.IsMIG() && len(path) > 0 && path[len(path)-1].Tag != s.row.Segment && s.group == nil {
			// It has no qualifier, so it would be missing from every message or match any segment of its tag.
			t.note(importStraySegment.With(source.OneLine(rowPlace(s.row)+" "+s.row.Name+" "+s.row.Status)), s.row)
			continue
		}
		s.entry = t.entryOf(path, s.row.Segment)
		for depth, group := range path {
			innermost := depth == len(path)-1
			first := s
			if !innermost || group.Tag != s.row.Segment {
				if known := t.instance(open, depth, group); known != nil && (!innermost || s.group == nil) {
					open = append(open[:depth], known)
					continue
				}
				first = t.addFirstSegment(path[:depth+1])
				if innermost {
					first.group, s.group = s.group, nil
				}
			}
			first.opens, first.parent = group, lastOf(open[:depth])
			open = append(open[:depth], first)
		}
		if open = open[:len(path)]; s.opens == nil {
			s.parent = lastOf(open)
		}
		t.segments = append(t.segments, s)
	}
}

func lastOf(open []*segment) *segment {
	if len(open) == 0 {
		return nil
	}
	return open[len(open)-1]
}

// instance finds the latest variant of a group within the open groups above it.
func (t *Table) instance(open []*segment, depth int, group *directory.Entry) *segment {
	for _, s := range slices.Backward(t.segments) {
		if s.opens == group && s.parent == lastOf(open[:depth]) {
			return s
		}
	}
	return nil
}

func (t *Table) addFirstSegment(path []*directory.Entry) *segment {
	group := path[len(path)-1]
	t.addSegment(nil, book.Row{Group: groupName(group), Segment: group.Tag, Name: directory.SegmentName(group.Tag).DE})
	s := t.last()
	s.entry = t.entryOf(path, group.Tag)
	t.mark(source.Unreadable, s.cell(), importFirstSegment)
	return s
}

// locate finds the groups around a segment. Where the group that the source names has no such segment, the
// innermost open group that has one takes it.
func (t *Table) locate(s *segment, open []*segment) (path []*directory.Entry, ok bool) {
	tag := s.row.Segment
	if tag == "UNB" || tag == "UNZ" {
		s.row.Group, s.group = "", nil
		return nil, true
	}
	if path = t.groupPath(s.row.Group); (path != nil || s.row.Group == "") && t.entryOf(path, tag) != nil {
		return path, true
	}
	for depth := len(open); depth >= 0 && s.group == nil; depth-- {
		name := ""
		if depth > 0 {
			name = open[depth-1].row.Group
		}
		if path = t.groupPath(name); t.entryOf(path, tag) != nil {
			written := s.row.Group
			s.row.Group = name
			t.mark(source.Mended, s.cell(), importRegrouped.With(written, tag))
			return path, true
		}
	}
	return nil, false
}

func (t *Table) leaveOutSegment(s *segment) {
	for c := range (&Table{segments: []*segment{s}}).cells {
		if c.element == nil || c.Code != "" || c.element.listed {
			t.leaveOut(*c.Row)
		}
	}
}
