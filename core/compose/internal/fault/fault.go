// Package fault puts exactly one named fault into a message. It knows many ways to damage a segment (ways.go), and
// no rule: it tries them place by place until the check finds that one fault, and nothing else that is new.
package fault

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/message"
)

// Target is a message that is to get a fault.
type Target struct {
	checker *check.Checker
	options check.Options
	file    *message.File
	places  []place
	old     map[sign]int // the faults that it has already
}

// sign is what stays the same about a finding when the text around it changes.
type sign struct {
	code, tag, element string
	severity           check.Severity
}

func signOf(f check.Finding) sign { return sign{f.Code, f.Tag, f.Element, f.Severity} }

func isFault(f check.Finding) bool { return f.Severity == check.Error || f.Severity == check.Warning }

// New checks a message. The seed says where the search for a place starts.
func New(checker *check.Checker, input []byte, o check.Options, seed uint64) (*Target, error) {
	o.ListAll, o.Memory = true, nil
	file, report, err := checker.Read(input, o)
	if err != nil {
		return nil, err
	} else if len(file.Messages()) == 0 || file.Encoding != message.Latin1 && file.Encoding != message.UTF8 {
		return nil, noMessage.Err()
	}
	o.Outline = false
	t := &Target{checker: checker, options: o, file: file, old: map[sign]int{}}
	for _, f := range report.Findings {
		t.old[signOf(f)]++
	}
	// A fault in the business part is the more useful one, so envelope and header come last.
	const mostPerRow = 2
	seen, body := map[*book.Node]int{}, 0
	for segment := range file.Root().Segments() {
		if seen[segment.Row()]++; seen[segment.Row()] <= mostPerRow || strings.HasPrefix(segment.Tag(), "UN") && len(t.places) < maxPlaces {
			t.places = append(t.places, place{segment, file, file.SyntaxAt(start(segment))})
			if body == 0 && segment.Tag() == "NAD" && segment.Value(0, 0) == "MR" {
				body = len(t.places)
			}
		}
	}
	first := (body + int(seed%uint64(len(t.places)))) % len(t.places)
	t.places = slices.Concat(t.places[first:], t.places[:first])
	return t, nil
}

const maxPlaces = 500

// Put returns the message with the fault, and its finding. The error lists the codes that are possible.
func (t *Target) Put(name string) ([]byte, *check.Finding, error) {
	code := codes.Named(name)
	text, found, err := t.search(code, true)
	if err != nil || found != nil {
		return text, found, err
	}
	possible, err := t.Possible()
	switch list := strings.Join(possible, ", "); {
	case err != nil:
		return nil, nil, err
	case code == nil:
		return nil, nil, unknownCode.Err(name, list)
	default:
		return nil, nil, impossible.Err(name, list)
	}
}

// Possible lists the codes for which Put succeeds, in the order of the alphabet.
func (t *Target) Possible() (names []string, err error) {
	for _, code := range codes.All() {
		if _, found, err := t.search(code, false); err != nil {
			return nil, err
		} else if found != nil {
			names = append(names, code.Name)
		}
	}
	slices.Sort(names)
	return names, nil
}

// search returns the first damage that gives the code. With preferError, it looks a little further for one that
// a receiver rejects.
func (t *Target) search(code *codes.Code, preferError bool) (text []byte, found *check.Finding, err error) {
	const furtherTries = 50
	tries := 0
	for _, w := range ways() {
		if !slices.Contains(w.aims, code) {
			continue
		}
		for _, p := range t.places {
			for _, damaged := range w.damage(p) {
				f, err := t.onlyNewFault(damaged)
				if err != nil {
					return nil, nil, err
				}
				if f != nil && f.Code == code.Name && (found == nil || f.Severity == check.Error) {
					text, found = damaged, f
				}
				if found == nil {
					continue
				}
				if tries++; !preferError || found.Severity == check.Error || tries > furtherTries {
					return text, found, nil
				}
			}
		}
	}
	return text, found, nil
}

// onlyNewFault returns the one error or warning that a text has beyond the target's. It is nil if there are
// more or none, if an old one has gone, or if a part of the text is no longer checked.
func (t *Target) onlyNewFault(text []byte) (only *check.Finding, err error) {
	if text == nil {
		return nil, nil
	}
	report, err := t.checker.Check(text, t.options)
	if err != nil {
		return nil, err
	}
	now := map[sign]int{}
	for i, f := range report.Findings {
		if now[signOf(f)]++; now[signOf(f)] <= t.old[signOf(f)] {
			continue
		}
		if isFault(f) && (only != nil || f.Count > 1) || f.Verdict() == check.Unchecked {
			return nil, nil
		} else if isFault(f) {
			only = &report.Findings[i]
		}
	}
	for s, count := range t.old {
		// Where an old fault is like the new one, nothing tells which is which.
		if isFault(check.Finding{Severity: s.severity}) && now[s] != count {
			return nil, nil
		}
	}
	return only, nil
}

var (
	noMessage   = lang.T{DE: "die Eingabe enthält keine Nachricht in ISO 8859-1 oder UTF-8", EN: "the input holds no message in ISO 8859-1 or UTF-8"}
	unknownCode = lang.T{DE: "%q ist kein Befundcode; möglich sind hier: %s", EN: "%q is not the code of a finding; possible here: %s"}
	impossible  = lang.T{
		DE: "%s lässt sich in diese Nachricht nicht als einziger Fehler einbauen; möglich sind: %s",
		EN: "%s cannot be put into this message as its only fault; possible: %s",
	}
)
