package example

import (
	"strings"

	"ahbcheck/core/book"
)

// Segments writes an example for each segment row of a book, as a MIG shows them. They are drafts that
// no engine has judged, and do not make a message together.
func (g *Generator) Segments(key book.Key) (map[*book.Node]string, error) {
	j, err := g.jobOn(key)
	if err != nil {
		return nil, err
	}
	root := j.draft()
	envelope := strings.Split(string(j.write(root)), "\n")
	samples := map[*book.Node]string{}
	j.table.Walk(func(row *book.Node) {
		if row.Kind == book.SegmentNode && !generated(row) {
			samples[row] = root.reach(row).String() + "'"
		} else if row.Kind == book.SegmentNode {
			for _, line := range envelope {
				if strings.HasPrefix(line, row.Row.Segment) {
					samples[row] = line
				}
			}
		}
	})
	return samples, nil
}
