package directory

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// tag is any element of the UN directories' XML.
type tag struct {
	XMLName   xml.Name
	ID        string `xml:"id,attr"`
	Required  bool   `xml:"required,attr"`
	MaxRepeat int    `xml:"maxrepeat,attr"`
	Type      string `xml:"type,attr"`
	Length    string `xml:"length,attr"`
	MaxLength string `xml:"maxlength,attr"`
	Children  []tag  `xml:",any"`
}

func oracle(t *testing.T, release, file string) []tag {
	t.Helper()
	if release == "D3" {
		release = "Service_V3"
	}
	data, err := os.ReadFile(testenv.Shared(t, "oracles/untdid") + "/" + release + "/" + file)
	var root tag
	if err == nil {
		err = xml.Unmarshal(data, &root)
	}
	if err != nil {
		t.Fatal(err)
	}
	return root.Children
}

func TestMessagesAgreeWithTheUNDirectory(t *testing.T) {
	if len(Types()) != 17 { // BDEW counts UTILMD twice, for Strom and for Gas
		t.Errorf("types: %v", Types())
	}
	for typ, known := range structures() {
		for _, s := range known {
			compareEntries(t, typ+" "+s.release, Message(typ, s.release).Children, oracle(t, s.release, "messages/"+strings.ToLower(typ)+".xml"))
		}
	}
}

func compareEntries(t *testing.T, where string, entries []*Entry, want []tag) {
	t.Helper()
	if len(want) > 0 && want[0].XMLName.Local == "defaults" {
		want = want[1:]
	}
	if len(entries) != len(want) {
		t.Errorf("%s has %d entries, want %d", where, len(entries), len(want))
		return
	}
	for i, e := range entries {
		name := e.Tag
		if e.Group > 0 {
			name = fmt.Sprint("SG", e.Group)
		}
		most := e.Max
		for most > 99999 { // the oracle keeps five digits of a maximum
			most /= 10
		}
		if w := want[i]; name != w.ID || e.Required != w.Required || most != w.MaxRepeat && e.Max != w.MaxRepeat {
			t.Errorf("%s: got %s %v %d, want %s %v %d", where, name, e.Required, e.Max, w.ID, w.Required, w.MaxRepeat)
		}
		compareEntries(t, where+" "+name, e.Children, want[i].Children)
	}
}

func TestSegmentsAgreeWithTheUNDirectory(t *testing.T) {
	compared := 0
	for _, release := range append(releases[:], "D3") {
		for _, segment := range oracle(t, release, "segments.xml") {
			layout := Layout(release, segment.ID)
			if layout == nil {
				continue
			}
			compared++
			compareFields(t, release+" "+segment.ID, layout.Fields, fieldsOf(segment))
		}
	}
	if compared < 500 {
		t.Errorf("only %d layouts were compared", compared)
	}
}

// lostInOracle are components that the oracle drops from their composites in some releases.
var lostInOracle = []string{"1131", "3228", "3229", "5495", "6154", "6155"}

func compareFields(t *testing.T, where string, got, want []Field) {
	t.Helper()
	lostIn, lost := -1, 0
	for _, f := range got {
		if f.Element != lostIn {
			lostIn, lost = f.Element, 0
		}
		f.Component -= lost
		switch {
		case len(want) > 0 && f == want[0]:
			want = want[1:]
		case slices.Contains(lostInOracle, f.ID):
			lost++
		default:
			t.Errorf("%s: got %v, want %v", where, f, want[:min(len(want), 1)])
			return
		}
	}
	if len(want) > 0 {
		t.Errorf("%s lacks %v", where, want)
	}
}

func fieldsOf(segment tag) (fields []Field) {
	add := func(f Field, e tag) {
		f.ID, f.Required = e.ID, e.Required
		f.Format, _ = ParseFormat(e.Type + cmp.Or(e.Length, ".."+e.MaxLength))
		fields = append(fields, f)
	}
	for i, element := range segment.Children {
		if element.Children == nil {
			add(Field{Element: i}, element)
		}
		for j, component := range element.Children {
			add(Field{Element: i, Component: j, Composite: element.ID, CompositeRequired: element.Required}, component)
		}
	}
	return fields
}

func TestLookups(t *testing.T) {
	if Message("PRICAT", "D10A") != Message("PRICAT", "D09B") || Message("PRICAT", "") != Message("PRICAT", Release("PRICAT")) {
		t.Error("an unknown release must give the nearest known one")
	}
	if Message("DESADV", "D11A") != nil || Layout("D11A", "XYZ") != nil || Release("DESADV") != "" {
		t.Error("what is unknown must give nothing")
	}
	if got := len(Layout("D11A", "CAV").Find("7110")); got != 2 {
		t.Errorf("CAV has %d of 7110", got)
	}
	if SegmentName("DTM").EN == "" || ElementName("9013#2") != ElementName("9013") || ElementName("9013").DE == "" {
		t.Error("names are missing")
	}
	for src, valid := range map[string]bool{"an..35": true, "n5": true, "a1": true, "an": false, "n0": false, "na3": false, "n..x": false} {
		if f, err := ParseFormat(src); (err == nil) != valid || valid && f.String() != src {
			t.Errorf("%s: %v, %v", src, f, err)
		}
	}
}
