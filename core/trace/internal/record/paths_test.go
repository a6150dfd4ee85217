package record

import (
	"slices"
	"testing"

	"ahbcheck/core/book/library"
	"ahbcheck/core/book/process"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/message"
)

// A record finds its values without a tree of package message. They must be those that the tree gives.
func TestAPathMeansWhatItMeansInAMessage(t *testing.T) {
	reader, paths := NewReader(library.New()), process.Paths()
	if !slices.Contains(paths, "DTM+154") || !slices.Contains(paths, "STS+7++E02") || !slices.Contains(paths, "RFF+TN") {
		t.Fatalf("the processes name only %v", paths)
	}
	for _, path := range append(paths, Due, Paid, MarkedCopy, ListVersion, ByAllData) {
		parsed, err := formula.ParsePath(path)
		if err != nil {
			t.Fatal(err)
		}
		step := parsed.Path[0]
		segment := message.NewSegment(step.Tag, []string{"a", "b", "c"}, []string{"d", "e"}, []string{"f", "g"}, []string{"h"})
		for _, m := range step.Values {
			segment.SetValue(m.Element, m.Component, m.Codes[0])
		}
		input := []byte("UNH+1+ORDERS:D:09B:UN:1'" + segment.String() + "'UNT+3+1'")
		records, err := reader.Read("", input)
		if err != nil {
			t.Fatal(err)
		}
		want, err := message.Read(input).Root().Get(path)
		if got := records[0].At(path); err != nil || got.Text != want || got.Segment != 2 {
			t.Errorf("%s in %s is %+v, want %q (%v)", path, segment, got, want, err)
		}
	}
}
