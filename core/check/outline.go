package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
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

// setRow gives a line of the outline its place in the groups and its row.
func (w *worker) setRow(node int32, row *compile.Variant) {
	t := &w.tree
	if t.Nodes[node].Flags&nest.Implied != 0 || !w.answersFor(node) {
		return
	}
	if node < w.message.UNH() {
		unb := Line{Node: w.piece.unb}
		unb.setRow(row.Segment)
		w.piece.unb = unb.Node
		return
	}
	line := &w.outline[t.Number(node)-1]
	if line.Depth, line.Opens = uint8(row.Place.Depth), row.Place.Opens; line.Opens {
		line.Depth++
	}
	line.setRow(row.Segment)
}

// setRow offers a line a row. Of several tables that judge the header, the first that has a row for it counts.
func (l *Line) setRow(row *book.Node) {
	if inTable := l.Node != nil && l.Node.Book.PID != ""; row != nil && !inTable {
		l.Node = row
	}
}

// lines returns those of a stretch, if there is an outline.
func (j *job) lines(m *edifact.Message, s stretch) []Line {
	if !j.Outline {
		return nil
	}
	return j.outline[m.Number(s.from)-1:][:s.to-s.from]
}

// copyRows gives lines the depths and rows of others.
func copyRows(lines, others []Line) {
	if &lines[0] == &others[0] {
		return
	}
	for i := range lines {
		lines[i].Depth, lines[i].Opens, lines[i].Node = others[i].Depth, others[i].Opens, others[i].Node
	}
}

// clearRows takes back what an earlier check, or a try in batches, has given the lines that an excerpt answers for.
func (j *job) clearRows(m *edifact.Message, x excerpt) {
	own := []stretch{x.own()}
	if x.kind == frame {
		own = []stretch{x.stretches[1], {len(m.Segments) - 1, len(m.Segments)}}
		if m.Cut {
			own = own[:1]
		}
	}
	for _, s := range own {
		lines := j.lines(m, s)
		for i := range lines {
			lines[i].Depth, lines[i].Opens, lines[i].Node = 0, false, nil
		}
	}
}

// setRowsOfUNB gives each UNB the row that its messages have found for it.
func (j *job) setRowsOfUNB() {
	last := 0
	for _, r := range j.results {
		if r.unb == 0 {
			continue
		}
		if line := &j.outline[r.unb-1]; r.unb != last {
			line.Node, last = r.front().unb, r.unb
		} else {
			line.setRow(r.front().unb)
		}
	}
}
