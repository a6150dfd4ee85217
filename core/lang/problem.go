package lang

import (
	"errors"
	"io/fs"
)

// Problem is an error in both languages.
type Problem struct{ Text T }

// Error returns the English words.
func (p Problem) Error() string { return p.Text.In(English) }

// Err returns the text as a Problem, with its verbs filled if there are arguments.
func (t T) Err(args ...any) error {
	if len(args) > 0 {
		t = t.With(args...)
	}
	return Problem{t}
}

// OfError returns the words of a Problem, and those of any other error as they are.
func OfError(err error) T {
	if p, ok := errors.AsType[Problem](err); ok && p.Error() == err.Error() {
		return p.Text
	}
	return T{DE: err.Error(), EN: err.Error()}
}

// OfFileError is OfError for an error of the file system, whose usual causes it words without the file's name.
func OfFileError(err error) T {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return notFound
	case errors.Is(err, fs.ErrPermission):
		return forbidden
	}
	return OfError(err)
}

var (
	notFound  = T{"Datei oder Ordner nicht gefunden", "no such file or folder"}
	forbidden = T{"keine Berechtigung zum Lesen", "no permission to read it"}
)
