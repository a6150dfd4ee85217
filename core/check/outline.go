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

// setRow gives a line of the outline its depth and its row.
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
	if line.Depth = uint8(row.Place.Depth); row.Place.Opens {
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

// rowTable numbers the rows that lines have, so that a memory needs four bytes for a line, and no pointer.
type rowTable struct {
	lines   []Line // without a place
	numbers map[Line]keptRow
}

type keptRow uint32

func (t *rowTable) keep(lines []Line) []keptRow {
	if t.numbers == nil {
		t.numbers = map[Line]keptRow{}
	}
	kept := make([]keptRow, len(lines))
	for i, line := range lines {
		line.Offset, line.Length = 0, 0
		number, known := t.numbers[line]
		if !known {
			number = keptRow(len(t.lines))
			t.lines, t.numbers[line] = append(t.lines, line), number
		}
		kept[i] = number
	}
	return kept
}

func (t *rowTable) restore(kept []keptRow, lines []Line) {
	for i, number := range kept {
		lines[i].Depth, lines[i].Node = t.lines[number].Depth, t.lines[number].Node
	}
}

// clearRows takes back what setRow has done.
func clearRows(lines []Line) {
	for i := range lines {
		lines[i].Depth, lines[i].Node = 0, nil
	}
}
