package text

import "errors"

// Problem is an error in both languages.
type Problem struct{ Text T }

func (p Problem) Error() string { return p.Text.In(English) }

// Err fills the verbs of the text and returns it as a Problem.
func (t T) Err(args ...any) error { return Problem{t.With(args...)} }

// OfError returns the words of a Problem, and those of any other error as they are.
func OfError(err error) T {
	if p, ok := errors.AsType[Problem](err); ok && p.Error() == err.Error() {
		return p.Text
	}
	return T{DE: err.Error(), EN: err.Error()}
}
