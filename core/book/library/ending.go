package library

import (
	"bytes"
	"fmt"
	"runtime"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/edifact/directory"
)

// witnesses is how many tables of a folder are asked what its tables have. One of them may be cut off itself.
const witnesses = 3

// checkAgainstNeighbours finds that a table of the first release is cut off, which does not name its last row:
// it lacks a segment that every message has, and that another table of the same import does list.
func (l *Library) checkAgainstNeighbours(b *book.Book, src []byte) error {
	// In the browser each neighbour would be a download, and the site's books were verified when it was built.
	if b.Origin == "" || b.PID == "" || runtime.GOOS == "js" || bytes.Contains(src, []byte("\nends: ")) {
		return nil
	}
	has := landmarks(b)
	if slices.Contains(has, "UNT") || b.Rows[0].Defect != "" { // whole, or marked as partial
		return nil
	}
	for _, other := range l.witnessesOf(b.Key) {
		if other.origin != b.Origin || other.source != b.Source || other.published != b.Published {
			continue
		}
		// A cut takes the end, so all that is left must be what the other starts with.
		if len(has) < len(other.landmarks) && slices.Equal(has, other.landmarks[:len(has)]) {
			return fmt.Errorf("%s:%d: the file is cut off: it ends before %s, which %s.md of the same import has. "+
				"Import it again; if you took those rows out yourself, delete the line \"origin:\" too",
				b.File(), b.Rows[len(b.Rows)-1].Line, other.landmarks[len(has)], other.pid)
		}
	}
	return nil
}

// witness is what a table tells of the others that came from its source.
type witness struct {
	pid, origin, source, published string
	landmarks                      []string
}

func (l *Library) witnessesOf(key book.Key) []witness {
	found, _ := l.witnesses.Get(key.Folder(), func() (found []witness, _ error) {
		keys, _ := l.appendKeys(nil, key) // a neighbour's fault is not this book's
		for _, other := range keys[:min(len(keys), witnesses)] {
			src, _ := l.ReadFile(other.File())
			if b, err := markdown.ReadBook(other.File(), src); err == nil && b.PID != "" {
				found = append(found, witness{b.PID, b.Origin, b.Source, b.Published, landmarks(b)})
			}
		}
		return found, nil
	})
	return found
}

// landmarks lists those segments of a table that all tables of its type must have.
func landmarks(b *book.Book) []string {
	var required, found []string
	if structure := directory.Message(b.Type, b.Directory); structure != nil {
		for _, entry := range structure.Children {
			if entry.Required && entry.Group == 0 {
				required = append(required, entry.Tag)
			}
		}
	}
	for _, row := range b.Rows {
		switch {
		case row.Segment == "RFF" && row.Code == b.PID && !slices.Contains(found, "RFF+Z13"):
			found = append(found, "RFF+Z13")
		case row.Group == "" && slices.Contains(required, row.Segment) && !slices.Contains(found, row.Segment):
			found = append(found, row.Segment)
		}
	}
	return found
}
