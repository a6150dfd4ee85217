package terminal

import (
	"fmt"
	"io"
)

// Status is a line that is drawn again and again. Where the stream is no terminal, it draws nothing.
type Status struct {
	out   io.Writer
	shown bool
}

// NewStatus returns a status line on a stream.
func NewStatus(stream io.Writer) *Status {
	if !Is(stream) {
		stream = io.Discard
	}
	return &Status{out: stream}
}

// Show replaces the line.
func (s *Status) Show(line string) {
	_, _ = fmt.Fprint(s.out, "\r", Safe(line), "\x1b[K") // progress is not worth an error
	s.shown = true
}

// Clear removes the line, so that other output can take its place.
func (s *Status) Clear() {
	if s.shown {
		s.Show("")
		s.shown = false
	}
}
