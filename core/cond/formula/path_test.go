package formula

import (
	"strings"
	"testing"
)

// part is a group, or else a segment such as "CCI+++ZB4".
type part struct {
	text     string
	group    int
	parent   *part
	children []*part
}

func groupOf(number int, children ...any) *part {
	g := &part{group: number}
	for _, child := range children {
		p, isGroup := child.(*part)
		if !isGroup {
			p = &part{text: child.(string)}
		}
		p.parent, g.children = g, append(g.children, p)
	}
	return g
}

func (p *part) value(element, component int) string {
	if elements := strings.Split(p.text, "+")[1:]; element < len(elements) {
		if components := strings.Split(elements[element], ":"); component < len(components) {
			return components[component]
		}
	}
	return ""
}

var parts = Tree[*part]{
	Children: func(p *part) []*part { return p.children },
	Parent:   func(p *part) *part { return p.parent },
	Takes:    func(p *part, s Step) bool { return p.text != "" && s.Accepts(p.text[:3], p.parent.group, p.value) },
}

// The cases follow the table of paths in docs/formulas.md.
func TestPathsSelect(t *testing.T) {
	message := groupOf(0, "DTM+137:1",
		groupOf(4, "IDE+24", "DTM+92:2", "DTM+93",
			groupOf(8, "SEQ+Z01", groupOf(10, "CCI+++ZB4", "CAV+ZF1"), groupOf(10, "CCI+++Z15", "CAV+Z30")),
			groupOf(8, "SEQ+Z02", "DTM+7:3", groupOf(10, "CCI+++ZB4", "CAV+ZF2"))))
	for path, want := range map[string]string{
		"DTM":                       "DTM+137:1 DTM+92:2 DTM+93 DTM+7:3",
		"DTM+92|93":                 "DTM+92:2 DTM+93",
		"DTM+:*":                    "DTM+137:1 DTM+92:2 DTM+7:3",
		"SG0 DTM":                   "DTM+137:1",
		"SG8 DTM":                   "DTM+7:3",
		"SG8 SEQ+Z02":               "SEQ+Z02",
		"SEQ+Z01 / CCI+++ZB4 / CAV": "CAV+ZF1",
		"DTM+7 / CAV":               "CAV+ZF2",
		"DTM / CAV":                 "CAV+ZF1 CAV+Z30 CAV+ZF2",
		"SEQ+Z01 / DTM":             "",
	} {
		n, err := ParsePath(path)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, segment := range parts.Select(message, n.Path) {
			got = append(got, segment.text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s selects %q, want %q", path, got, want)
		}
	}
}

func TestParsePath(t *testing.T) {
	if n, err := ParsePath("SG12 NAD+Z09 DE3036#2"); err != nil || n.Op != Element || n.Text != "3036" || n.Occurrence != 2 || n.Path[0].Group != 12 {
		t.Errorf("got %+v, %v", n, err)
	}
	for _, bad := range []string{"", "DE3036", "present(DTM)", "DTM /", "DTM+92 and", "DTM[1 + 1]"} {
		if _, err := ParsePath(bad); err == nil {
			t.Errorf("%q is read as a path", bad)
		}
	}
}
