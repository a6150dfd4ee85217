package lists

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// placeholder is what a part of a code may be: so many digits, or else one of some values.
type placeholder struct {
	digits int
	values map[string]bool
	sample string
}

func (p *placeholder) takes(part []byte) bool {
	if p.digits == 0 {
		return p.values[string(part)]
	}
	return len(part) == p.digits && !slices.ContainsFunc(part, func(c byte) bool { return c < '0' || c > '9' })
}

// assignment is one "name = value, value" of several between semicolons.
type assignment struct {
	name   string
	values []string
}

func readAssignments(src string) (all []assignment, err error) {
	if src == "" {
		return nil, nil
	}
	for part := range strings.SplitSeq(src, ";") {
		name, values, _ := strings.Cut(part, "=")
		a := assignment{strings.TrimSpace(name), split(strings.TrimSpace(values))}
		if a.name == "" || a.values == nil {
			return nil, fmt.Errorf(`%q is not of the form "name = value, value"`, strings.TrimSpace(part))
		}
		all = append(all, a)
	}
	return all, nil
}

func readPlaceholders(src string) (map[string]*placeholder, error) {
	assignments, err := readAssignments(src)
	if err != nil {
		return nil, err
	}
	all := map[string]*placeholder{}
	for _, a := range assignments {
		if all[a.name], err = readPlaceholder(a.values); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// readPlaceholder reads "n8", "0..65" or a few values.
func readPlaceholder(values []string) (*placeholder, error) {
	const mostDigits = 35 // of any data element that holds a code
	if length, isShape := strings.CutPrefix(values[0], "n"); isShape {
		digits, err := strconv.Atoi(length)
		if err != nil || digits < 1 || digits > mostDigits {
			return nil, fmt.Errorf("%q is no number of digits such as n8", values[0])
		}
		return &placeholder{digits: digits, sample: fmt.Sprintf("%0*d", digits, 1)}, nil
	}
	if from, to, isRange := strings.Cut(values[0], ".."); isRange {
		if values = numbers(from, to); values == nil {
			return nil, fmt.Errorf("%s..%s is no range within 0..999", from, to)
		}
	}
	p := &placeholder{values: map[string]bool{}, sample: values[0]}
	for _, value := range values {
		p.values[value] = true
	}
	return p, nil
}

// numbers lists a range, with as many digits as its start has at least: 01..03 does not hold 1.
func numbers(from, to string) (all []string) {
	first, err := strconv.Atoi(from)
	last, _ := strconv.Atoi(to)
	if err != nil || first < 0 || last > 999 {
		return nil
	}
	for n := first; n <= last; n++ {
		all = append(all, fmt.Sprintf("%0*d", len(from), n))
	}
	return all
}
