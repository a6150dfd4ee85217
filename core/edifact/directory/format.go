package directory

import (
	"errors"
	"strconv"
	"strings"
)

// Format is the kind and length of a value: an..35, n5.
type Format struct {
	Kind     byte // 'a' for letters, 'n' for a number, 'x' for anything (an)
	Min, Max int  // Min is 0 for a variable length, and Max for a fixed one
}

// ParseFormat reads a format as the directory and the MIGs write it.
func ParseFormat(s string) (Format, error) {
	var f Format
	length := strings.TrimLeft(s, "an")
	switch kind := s[:len(s)-len(length)]; kind {
	case "an":
		f.Kind = 'x'
	case "a", "n":
		f.Kind = kind[0]
	}
	length, variable := strings.CutPrefix(length, "..")
	n, err := strconv.ParseUint(length, 10, 16)
	if f.Kind == 0 || err != nil || n == 0 {
		return Format{}, errors.New(strconv.Quote(s) + " is not a format such as an..35 or n5")
	}
	if f.Max = int(n); !variable {
		f.Min = f.Max
	}
	return f, nil
}

// String writes the format as ParseFormat reads it, and the zero Format as "".
func (f Format) String() string {
	if f.Kind == 0 {
		return ""
	}
	s := string(rune(f.Kind))
	if f.Kind == 'x' {
		s = "an"
	}
	if f.Min != f.Max {
		s += ".."
	}
	return s + strconv.Itoa(f.Max)
}
