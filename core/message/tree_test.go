package message_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/message"
)

func TestNesting(t *testing.T) {
	for name, want := range map[string]string{
		"no EDIFACT":             "",
		"no envelope":            "{[UNH BGM SG1(RFF) SG2(NAD SG5(CTA COM)) SG2(NAD LOC) UNS UNT]}",
		"several interchanges":   "{UNB [UNH UNT] UNZ} {[UNH UNT]} {UNB UNZ} {}",
		"groups and strays":      "{UNB UNG [UNH UNT] UNE BGM UNZ}",
		"a group without a head": "{[UNH BGM SG2(NAD SG5(COM COM)) UNS UNT]}",
		"cut":                    "{UNB [UNH BGM]}",
	} {
		if got := shape(message.Read(oddFiles()[name]).Root()); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func TestASegmentByNumberIsTheOneInTheTree(t *testing.T) {
	file := message.Read([]byte(order))
	com := file.Segment(6) // before the tree is built
	if group := com.Parent(); group.Group() != 5 || group.Children()[1] != com || group.Number() != 5 || file.Segment(11) != nil {
		t.Errorf("COM lies in %s", shape(group))
	}
	if offset, length := com.Parent().Place(); order[offset:offset+length] != "CTA+IC+:O?'Neill'\nCOM+?+4930123:TE'" {
		t.Errorf("the group's bytes are %q", order[offset:offset+length])
	}
}

func TestFieldsAreTheSameInEveryEncoding(t *testing.T) {
	for encoding, input := range spellings(wrapped) {
		file := message.Read(input)
		cta, values, roles := file.Segment(2), []string{}, ""
		for _, f := range cta.Fields() {
			values = append(values, f.Value)
		}
		for _, c := range cta.Chars() {
			roles += string(".|!_"[c.Role])
		}
		if want := []string{"CTA", "IC", "", "Jörg*O~x"}; file.Encoding != encoding || !slices.Equal(values, want) || cta.Value(1, 1) != want[3] {
			t.Errorf("%s: read as %s, with fields %q", encoding, file.Encoding, values)
		}
		if roles != "...|..||....!..!_..|" || cta.String() != "CTA*IC*;Jörg!*O!~x" {
			t.Errorf("%s: %s has the roles %s", encoding, cta, roles)
		}
		if out, lacking := file.Latin1(); lacking != nil || !bytes.Equal(out, spellings(wrapped)[message.Latin1]) {
			t.Errorf("%s: in ISO 8859-1 %q, lacking %v", encoding, out, lacking)
		}
		cta.SetValue(1, 1, "Ä;+")
		want := spellings(strings.Replace(wrapped, "Jörg!*O!\n~x", "Ä!;+", 1))[encoding]
		if got, err := file.Bytes(); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: wrote %q, %v", encoding, got, err)
		}
	}
}

func TestLatin1NamesWhatItLacks(t *testing.T) {
	if out, lacking := message.Read([]byte("ä€")).Latin1(); out != nil || lacking == nil || lacking.Rune != '€' || lacking.Offset != 2 {
		t.Errorf("got %q and %+v", out, lacking)
	}
}

func TestGet(t *testing.T) {
	root := message.Read([]byte(order)).Root()
	for path, want := range map[string]string{
		"LOC+172": "51238696781", "RFF+Z13": "17301", "NAD+MS": "9900357000004", "NAD+MS DE3055": "293", "SG5 COM DE3148": "+4930123",
		"NAD+MS / CTA / COM+:TE DE3148": "+4930123", "NAD+DP / COM DE3148": "", "SG0 COM DE3148": "", "NAD+MS DE3036#2": "",
		"BGM":               "name one of the data elements DE1001, ",
		"LOC DE1001":        "LOC has no such data element",
		"NAD DE3036#9":      "NAD has no such data element",
		"LOC[DE3227 = 172]": "only a check can decide",
		"loc+172":           "a segment's tag",
	} {
		if got, err := root.Get(path); err == nil && got != want || err != nil && (want == "" || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %q, %v; want %q", path, got, err, want)
		}
	}
	if got, err := message.Read([]byte(order)).Segment(2).Get("DE1004"); got != "DOC1" {
		t.Errorf("a data element alone: %q, %v", got, err)
	}
	if err := root.Set("DTM+92", "1"); err == nil {
		t.Error("a value was set in a segment that is not there")
	}
}

func TestBytesMendsTrailers(t *testing.T) {
	for input, want := range map[string]string{
		envelope + "UNH+1+ORDERS'UNT+17+2'UNZ+5+R2'":                    envelope + "UNH+1+ORDERS'UNT+2+1'UNZ+1+R1'",
		envelope + "UNH+1+ORDERS'UNT+002+1'UNZ+1+R1'":                   envelope + "UNH+1+ORDERS'UNT+002+1'UNZ+1+R1'",
		envelope + "UNH+1+ORDERS'BGM+Z1?":                               envelope + "UNH+1+ORDERS'BGM+Z1??'UNT+3+1'UNZ+1+R1'",
		envelope + "UNG+X+A+B+1+G'UNH+1+X'UNT'UNH+2+X'UNT'UNE'UNZ+2+R'": envelope + "UNG+X+A+B+1+G'UNH+1+X'UNT+2+1'UNH+2+X'UNT+2+2'UNE+2+G'UNZ+1+R1'",
	} {
		file := message.Read([]byte(input))
		got, err := file.Bytes()
		if same, _ := file.Verbatim(); err != nil || string(got) != want || string(same) != input {
			t.Errorf("%s\n got %s, %v\nwant %s\n and %s", input, got, err, want, same)
		}
	}
}

func TestWhatCannotBeWrittenIsNamed(t *testing.T) {
	for value, want := range map[string]string{
		"5 €": `segment 2 ("FTX"): ISO 8859-1 lacks the character "€" (U+20AC)`, "a\nb": "line break",
		"1+1": "UNA names no release character", strings.Repeat("x", 70_000): "longer than the limit of 64 KiB",
	} {
		file := message.Read(oddFiles()["no release character"])
		file.Segment(2).SetValue(3, 0, value)
		if out, err := file.Bytes(); out != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.10q: %v, want %q", value, err, want)
		}
	}
}

func TestASegmentTakesTheSpellingOfItsNewFile(t *testing.T) {
	from, to := message.Read(spellings(wrapped)[message.UTF16LE]), message.Read([]byte("UNH+1+ORDERS'\r\nUNT+2+1'\r\n"))
	to.Messages()[0].Insert(1, from.Segment(2))
	if got, err := to.Bytes(); string(got) != "UNH+1+ORDERS'\r\nCTA+IC+:J\xF6rg*O~x'\r\nUNT+3+1'\r\n" || strings.Contains(shape(from.Root()), "CTA") {
		t.Errorf("got %q, %v; left %s", got, err, shape(from.Root()))
	}
}
