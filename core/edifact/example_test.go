package edifact_test

import (
	"fmt"

	"ahbcheck/core/edifact"
)

func ExampleReader() {
	r := edifact.NewReader([]byte("UNH+1+ORDERS:D:09B:UN:1.2b'CTA+IC+:O?'Neill'UNT+3+1'"))
	for m := (edifact.Message{}); r.Next(&m); {
		for i, segment := range m.Segments {
			if segment.Tag == edifact.MakeTag("CTA") {
				fmt.Println(m.Number(i), m.Text(m.Value(i, 1, 1)))
			}
		}
	}
	// Output: 2 O'Neill
}

func ExampleReader_Faults() {
	input := []byte("UNB+UNOC:3+A:500+B:500+230502:0800+R1'UNH+1+ORDERS:D:09B:UN:1.2b'UNT+17+1'UNZ+1+R1'")
	r := edifact.NewReader(input)
	for m := (edifact.Message{}); r.Next(&m); {
		fmt.Println(len(m.Segments)-m.Head, "segments")
	}
	for _, f := range r.Faults() {
		offset, length := r.Locate(f.Span)
		fmt.Printf("%s: %s should be %s\n", f.Code.Name, input[offset:offset+length], f.Fix.With)
	}
	// Output:
	// 2 segments
	// unt-count: 17 should be 2
}

func ExampleSyntax_AppendSegment() {
	syntax := edifact.StandardSyntax()
	written, _ := syntax.AppendSegment(nil, "CTA", []edifact.Value{{Text: "IC"}, {Element: 1, Component: 1, Text: "O'Neill"}, {Element: 2}})
	fmt.Printf("%s\n", written)
	for p := range syntax.Pieces(written, edifact.Span{End: uint32(len(written))}) {
		fmt.Printf("%d:%d %q\n", p.Element, p.Component, syntax.Text(written[p.Start:p.End]))
	}
	// Output:
	// CTA+IC+:O?'Neill
	// 0:0 "IC"
	// 1:0 ""
	// 1:1 "O'Neill"
}

func ExampleMessage_Split() {
	var m edifact.Message
	edifact.NewReader([]byte("UNH+1+ORDERS:D:09B:UN:1.2b'NAD+MS+9900357000003::293'UNT+3+1'")).Next(&m)
	for _, f := range m.Split(1, nil) {
		fmt.Printf("%d:%d %s\n", f.Element, f.Component, m.Data[f.Start:f.End])
	}
	// Output:
	// 0:0 MS
	// 1:0 9900357000003
	// 1:2 293
}
