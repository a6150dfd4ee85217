package check

// WithBatchesOf returns a checker of the same books whose batches have about so many Vorgänge.
func (c *Checker) WithBatchesOf(size int) *Checker { return &Checker{c.books, size} }

// Pieces counts the messages and batches that the last check has taken through the passes, and those that it has recalled.
func (m *Memory) Pieces() (checked, recalled int) {
	for _, alike := range m.first.pieces {
		checked += len(alike)
	}
	return checked - m.first.recalled, m.first.recalled
}
