package message_test

import (
	"bytes"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/core/edifact"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

// said is a segment in a plain model: its tag at element -1, and its values by their places.
type said map[[2]int]string

func saidBy(segment *message.Node) said {
	s := said{}
	for _, f := range segment.Fields() {
		if f.Value != "" {
			s[[2]int{f.Element, f.Component}] = f.Value
		}
	}
	return s
}

// TestEditsSurviveWritingAndReading makes each edit in a tree and in a plain list of its segments.
func TestEditsSurviveWritingAndReading(t *testing.T) {
	texts := []string{envelope + "\n" + order + "UNZ+1+R1'\n", "UNA;*,! ~UNH*1*ORDERS;D;09B;UN;1.2b~BGM*Z14~NAD*MS~CTA*IC*;Jörg~UNS*S~UNT*6*1~"}
	encodings := []message.Encoding{message.Latin1, message.UTF8, message.UTF16LE, message.UTF16BE}
	value := rapid.StringOfN(rapid.RuneFrom([]rune(`aZ09 ä:+?';*!~,."\`)), 0, 6, -1)
	testenv.Property(t, 1000, func(t *rapid.T) {
		file := message.Read(spellings(rapid.SampledFrom(texts).Draw(t, "text"))[rapid.SampledFrom(encodings).Draw(t, "encoding")])
		body := func(f *message.File) []*message.Node {
			all := slices.Collect(f.Messages()[0].Segments())
			return all[1 : len(all)-1]
		}
		var model []said
		for _, segment := range body(file) {
			model = append(model, saidBy(segment))
		}
		for range rapid.IntRange(1, 8).Draw(t, "edits") {
			if len(model) == 0 {
				break
			}
			i := rapid.IntRange(0, len(model)-1).Draw(t, "segment")
			whole := body(file)[i]
			segment := whole
			if whole.Parent().Kind() == message.Group && whole.Parent().Children()[0] == whole {
				whole = whole.Parent()
			}
			end, index := i+len(slices.Collect(whole.Segments())), slices.Index(whole.Parent().Children(), whole)
			switch rapid.SampledFrom([]string{"set", "remove", "copy", "add"}).Draw(t, "edit") {
			case "set":
				at, text := [2]int{rapid.IntRange(0, 4).Draw(t, "element"), rapid.IntRange(0, 3).Draw(t, "component")}, value.Draw(t, "value")
				segment.SetValue(at[0], at[1], text)
				model[i] = maps.Clone(model[i])
				if model[i][at] = text; text == "" {
					delete(model[i], at)
				}
			case "remove":
				whole.Remove()
				model = slices.Delete(model, i, end)
			case "copy":
				whole.Parent().Insert(index, whole.Clone())
				model = slices.Insert(model, i, slices.Clone(model[i:end])...)
			case "add":
				text := "x" + value.Draw(t, "value")
				whole.Parent().Insert(index, message.NewSegment("FTX", nil, []string{"", text}))
				model = slices.Insert(model, i, said{{-1, 0}: "FTX", {1, 1}: text})
			}
		}
		written, err := file.Bytes()
		if err != nil {
			t.Fatal(err)
		}
		if !slices.EqualFunc(body(message.Read(written)), model, func(n *message.Node, want said) bool { return maps.Equal(saidBy(n), want) }) {
			t.Fatalf("%q does not say %v", written, model)
		}
		r := edifact.NewReader(written)
		for r.Next(new(edifact.Message)) {
		}
		for _, fault := range r.Faults() {
			if fault.Tag == "UNT" || fault.Tag == "UNZ" {
				t.Fatalf("%q: %s", written, fault.Text.EN)
			}
		}
		var json bytes.Buffer
		verbatim, _ := file.Verbatim()
		if err := file.WriteJSON(&json, message.JSONOptions{}); err != nil {
			t.Fatal(err)
		}
		if back, err := message.ReadJSON(json.Bytes()); err != nil || !bytes.Equal(back.Input, verbatim) {
			t.Fatalf("%s does not give %q: %v", &json, verbatim, err)
		}
	})
}

// FuzzRead demands of any input that the tree, the characters and the JSON each cover all of it.
func FuzzRead(f *testing.F) {
	for _, input := range oddFiles() {
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		file := message.Read(input)
		if same, err := file.Verbatim(); err != nil || !bytes.Equal(same, input) {
			t.Fatalf("wrote %q, %v", same, err)
		}
		number := 0
		for segment := range file.Root().Segments() {
			at, length := segment.Place()
			end := at + length
			for _, c := range segment.Chars() {
				if c.Offset != at {
					t.Fatalf("%+v follows offset %d", c, at)
				}
				at += c.Size
			}
			if number++; at != end || segment.Number() != number {
				t.Fatalf("segment %d has number %d, and its characters end at %d of %d", number, segment.Number(), at, end)
			}
		}
		var json bytes.Buffer
		if err := file.WriteJSON(&json, message.JSONOptions{}); err != nil && (file.Encoding == message.UTF16LE || file.Encoding == message.UTF16BE) {
			return
		}
		if back, err := message.ReadJSON(json.Bytes()); err != nil || !bytes.Equal(back.Input, input) {
			t.Fatalf("%s does not give the input: %v", &json, err)
		}
	})
}
