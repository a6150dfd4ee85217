// Package stop lets the loops of a pass ask at every segment whether the caller has given up, at the cost
// of a decrement.
package stop

// every is how many questions pass between two looks at the cause.
const every = 64

// Signal belongs to one goroutine. Its zero value never stops anything.
type Signal struct {
	// Cause returns an error once the work is to stop, as the Err of a context does.
	Cause func() error

	left int
	err  error
}

// Due reports whether the work is to stop. Once it has said so, it always does.
func (s *Signal) Due() bool {
	s.left--
	return s.left < 0 && s.look()
}

func (s *Signal) look() bool {
	if s.err == nil && s.Cause != nil {
		s.err = s.Cause()
	}
	if s.left = 0; s.err == nil {
		s.left = every
	}
	return s.err != nil
}

// Err returns why Due has reported true, or nil. What a pass leaves behind after that is incomplete.
func (s *Signal) Err() error { return s.err }
