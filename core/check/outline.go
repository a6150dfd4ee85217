package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// addLine adds a segment that the reader has found to the outline.
func (j *job) addLine(s edifact.Span, terminatorEnd uint32) {
	if len(j.outline) == cap(j.outline) && len(j.outline) >= 1024 {
		// Room for the rest at the density so far leaves less garbage than doubling.
		perSegment := max(int(terminatorEnd)/len(j.outline), 8)
		j.outline = slices.Grow(j.outline, max((j.size-int(terminatorEnd))/perSegment*17/16, len(j.outline)/4))
	}
	offset, length := j.reader.Locate(edifact.Span{Start: s.Start, End: cmp.Or(terminatorEnd, s.End)})
	j.outline = append(j.outline, Line{Offset: uint32(offset), Length: uint32(length)})
}

// setRow gives a line of the outline its depth and its row. Of several tables that judge the header, the
// first that has a row for it counts.
func (j *job) setRow(t *nest.Tree, node int32, w *compile.Variant) {
	if t.Nodes[node].Flags&nest.Implied != 0 {
		return
	}
	line := &j.outline[t.Number(node)-1]
	if line.Depth = uint8(w.Place.Depth); w.Place.Opens {
		line.Depth++
	}
	if inTable := line.Node != nil && line.Node.Book.PID != ""; w.Segment != nil && !inTable {
		line.Node = w.Segment
	}
}
