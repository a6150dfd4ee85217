package edifact_test

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"ahbcheck/testdata/testenv"
)

// segment is a tag, and then the components of each element.
type segment [][]string

func drawMessage(t *rapid.T) []segment {
	value := rapid.OneOf(
		rapid.SampledFrom([]string{"Z01", "UNA", "UNB", "NAD", "DTM", "12.5", "Müller", "Straße 5", "Wer?", "O'Neill", "a+b:c", "??'"}),
		rapid.StringOfN(rapid.RuneFrom([]rune("AUNB19 .,*~|!?+:'äß")), 1, 8, -1),
	)
	segments := []segment{{{"UNH"}, {"1"}, {"ORDERS", "D", "09B", "UN", "1.2b"}}}
	for range rapid.IntRange(0, 6).Draw(t, "segments") {
		tag := rapid.SampledFrom([]string{"NAD", "FTX", "RFF", "CAV", "QTY"}).Draw(t, "tag")
		elements := rapid.SliceOfN(rapid.SliceOfN(value, 1, 2), 1, 3).Draw(t, "elements")
		segments = append(segments, append(segment{{tag}}, elements...))
	}
	return slices.Concat(
		[]segment{{{"UNB"}, {"UNOC", "3"}, {"A", "500"}, {"B", "500"}, {"230502", "0800"}, {"R1"}}},
		segments, []segment{{{"UNT"}, {strconv.Itoa(len(segments) + 1)}, {"1"}}})
}

// write prints an interchange with the service characters of advice (":+.? '").
func write(segments []segment, advice, gap string) string {
	component, element, release, terminator := advice[:1], advice[1:2], advice[3:4], advice[5:]
	escape := strings.NewReplacer(component, release+component, element, release+element,
		release, release+release, terminator, release+terminator)
	out := "UNA" + advice + gap
	for _, s := range append(slices.Clip(segments), segment{{"UNZ"}, {"1"}, {"R1"}}) {
		var elements []string
		for _, components := range s {
			var escaped []string
			for _, c := range components {
				escaped = append(escaped, escape.Replace(c))
			}
			elements = append(elements, strings.Join(escaped, component))
		}
		out += strings.Join(elements, element) + terminator + gap
	}
	return out
}

func wrap(s string, width int, lineEnd string) string {
	var lines []string
	for line := range slices.Chunk([]rune(s), width) {
		lines = append(lines, string(line))
	}
	return strings.Join(lines, lineEnd)
}

func encodeUTF16(s string, little bool) (out []byte) {
	var order binary.AppendByteOrder = binary.BigEndian
	if little {
		order = binary.LittleEndian
	}
	for _, unit := range utf16.Encode([]rune("\uFEFF" + s)) {
		out = order.AppendUint16(out, unit)
	}
	return out
}

func encode(s, encoding string) (out []byte) {
	switch encoding {
	case "UTF-8":
		return []byte(s)
	case "BOM":
		return []byte("\uFEFF" + s)
	case "UTF-16LE", "UTF-16BE":
		return encodeUTF16(s, encoding == "UTF-16LE")
	}
	for _, c := range s {
		out = append(out, byte(c))
	}
	return out
}

func expectSegments(t interface{ Fatalf(string, ...any) }, input []byte, want []segment) {
	r := read(input)
	if len(r.messages) != 1 || slices.ContainsFunc(r.codes(), func(c string) bool { return !strings.HasPrefix(c, "input-") }) ||
		slices.ContainsFunc(r.faults, isError) {
		t.Fatalf("%q: %d messages, %v", input, len(r.messages), r.codes())
	}
	m := r.messages[0]
	var got []segment
	for i, s := range m.Segments {
		read := segment{{s.Tag.String()}}
		for _, f := range m.Split(i, nil) {
			if f.Component == 0 {
				read = append(read, nil)
			}
			read[len(read)-1] = append(read[len(read)-1], m.Text(m.Data[f.Start:f.End]))
		}
		got = append(got, read)
	}
	if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", want) {
		t.Fatalf("%q:\n got %q\nwant %q", input, got, want)
	}
}

func TestSegmentsDoNotChangeWithTheForm(t *testing.T) {
	testenv.Property(t, 3000, func(t *rapid.T) {
		segments := drawMessage(t)
		advice := rapid.SampledFrom([]string{":+.? '", ":+,? '", "|*.! ~"}).Draw(t, "advice")
		gap := rapid.SampledFrom([]string{"", "", "\n", "\r\n", "\n  ", "\n\n"}).Draw(t, "gap")
		s := write(segments, advice, gap)
		if rapid.Bool().Draw(t, "without UNA") {
			s = strings.TrimPrefix(s, "UNA:+.? '")
		}
		if gap == "" && rapid.Bool().Draw(t, "wrapped") {
			s = wrap(s, rapid.IntRange(1, 100).Draw(t, "width"), rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "end"))
		}
		encoding := rapid.SampledFrom([]string{"ISO 8859-1", "UTF-8", "BOM", "UTF-16LE", "UTF-16BE"}).Draw(t, "encoding")
		expectSegments(t, encode(s, encoding), segments)
	})
}

func TestEveryOffsetLiesInsideTheInput(t *testing.T) {
	testenv.Property(t, 3000, func(t *rapid.T) {
		input := []byte(write(drawMessage(t), ":+.? '", rapid.SampledFrom([]string{"", "\n"}).Draw(t, "gap")))
		for range rapid.IntRange(1, 4).Draw(t, "edits") {
			from := rapid.IntRange(0, len(input)).Draw(t, "from")
			to := min(len(input), from+rapid.SampledFrom([]int{0, 1, 5, 1000}).Draw(t, "length"))
			with := rapid.SampledFrom([]string{"", "'", "?", "\n", "’", "UNA", "UNH+", "UNZ", "\xff", " "}).Draw(t, "with")
			input = slices.Concat(input[:from], []byte(with), input[to:])
		}
		checkOffsets(t, input)
		checkOffsets(t, encodeUTF16(string(input), true))
	})
}
