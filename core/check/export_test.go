package check

// WithBatchesOf returns a checker of the same books whose batches have about so many Vorgänge.
func (c *Checker) WithBatchesOf(size int) *Checker { return &Checker{c.books, size} }

// Pieces counts the messages, frames and batches that the last check has taken through the passes, and those that it
// has recalled.
func (m *Memory) Pieces() (checked, recalled int) {
	if m.first.(*memory).last == nil {
		return 1, 0
	}
	for _, r := range m.first.(*memory).last.results {
		checked += len(r.pieces)
	}
	return checked - m.first.(*memory).recalled, m.first.(*memory).recalled
}

// PlaysBack reports whether an input would be checked without being read.
func (m *Memory) PlaysBack(input []byte) bool {
	_, message := m.first.(*memory).last.retouched(input)
	return message >= 0
}
