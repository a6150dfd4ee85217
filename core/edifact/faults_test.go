package edifact_test

import (
	"os"
	"slices"
	"testing"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
)

// reading is all that a reader gives for one input.
type reading struct {
	*edifact.Reader
	messages []edifact.Message
	faults   []edifact.Fault
}

func read(input []byte) reading {
	r := reading{Reader: edifact.NewReader(input)}
	for m := (edifact.Message{}); r.Next(&m); m = (edifact.Message{}) {
		r.messages = append(r.messages, m)
	}
	r.faults = r.Faults()
	return r
}

func (r reading) codes() (names []string) {
	for _, f := range r.faults {
		names = append(names, f.Code.Name)
	}
	return names
}

func TestEachExampleGivesItsCodeAlone(t *testing.T) {
	besides := map[*codes.Code]*codes.Code{codes.FaultsCapped: codes.ReleaseStray, codes.UNBMissing: codes.EnvelopeAbsent}
	for _, code := range codes.All() {
		if code.Kind != "syntax" && code.Kind != "envelope" || code == codes.EnvelopeRule || code == codes.InputDecoded { // the check gives those two
			continue
		}
		input, err := os.ReadFile("../../ahbdocs/findings/" + code.Name + ".edi")
		if err != nil {
			t.Error(err)
			continue
		}
		r := read(input)
		r.faults = slices.DeleteFunc(r.faults, func(f edifact.Fault) bool { return f.Code == besides[code] })
		if got := r.codes(); !slices.Equal(got, []string{code.Name}) {
			t.Errorf("%s gives %v", code.Name, got)
		}
	}
}
