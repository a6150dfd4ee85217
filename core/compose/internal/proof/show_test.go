package proof

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs/proven"
)

var show = flag.String("show", "", "print the best two messages of these conditions, such as PARTIN-1.1:11,UTILMD-S2.2:88")

// TestShow helps to find out why a condition is not shown.
func TestShow(t *testing.T) {
	if *show == "" {
		t.Skip("needs -show")
	}
	eachSubject(t, func(s *Subject) []proven.Entry {
		name := strings.TrimPrefix(s.Key().Folder, proven.Edition+"/") + ":" + s.Number
		if !slices.Contains(strings.Split(*show, ","), name) {
			return nil
		}
		text := "## " + name + " " + s.Formula
		for _, side := range []side{obeying, breaking} {
			w, err := s.search(side, proven.Side{Outcome: proven.Clean}, s.PIDs()...)
			if err != nil || w.Row == nil {
				t.Fatal(name, err)
			}
			text += "\n# " + w.Outcome.String() + " in " + w.PID + " " + w.Row.Label() + ": " + w.Row.Cell.String() + "\n" + string(w.Text)
			for _, f := range w.Others {
				text += "\n! " + f.Text
			}
		}
		t.Log(text)
		return nil
	})
}
