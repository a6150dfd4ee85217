package process

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/legaltime"
)

// test is a part of the column Wenn.
type test func(*Message) bool

// readTest also returns the path at which the test looks, if any.
func readTest(words string) (test, string, error) {
	first, rest, _ := strings.Cut(words, " ")
	switch first {
	case "not":
		inner, path, err := readTest(rest)
		return func(m *Message) bool { return !inner(m) }, path, err
	case "pid":
		return oneOf(rest, func(m *Message) string { return m.PID }), "", nil
	case "type":
		return oneOf(rest, func(m *Message) string { return m.Type }), "", nil
	case "sparte":
		return oneOf(rest, func(m *Message) string { return m.Sparte }), "", nil
	case "saturday":
		return func(m *Message) bool { return legaltime.German(m.Time).Weekday() == time.Saturday }, "", nil
	case "future":
		_, err := formula.ParsePath(rest)
		return func(m *Message) bool { return m.date(rest).After(m.Time) }, rest, err
	}
	_, err := formula.ParsePath(words)
	return func(m *Message) bool { return m.Has != nil && m.Has(words) }, words, err
}

func oneOf(words string, of func(*Message) string) test {
	wanted := strings.Fields(words)
	return func(m *Message) bool { return slices.Contains(wanted, of(m)) }
}
