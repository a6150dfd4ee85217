package curve

import (
	"slices"
	"strings"
	"time"

	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/valuesheet"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// modelKey holds what can change the segments around a value: a substitute value, for one, needs its reason.
type modelKey struct{ product, kind string }

// model is a short message of the solver.
type model struct {
	*Message
	file     *message.File
	position *message.Node // its first SG9
	invented map[int][]example.Invented
}

func (j *job) model(key modelKey) (*model, error) {
	if m := j.models[key]; m != nil {
		return m, nil
	}
	wishes := slices.Clone(j.Wishes)
	if key.product != "" {
		wishes = append(wishes, example.Wish{Path: productPath, Text: key.product})
	}
	if key.kind != "" {
		wishes = append(wishes, example.Wish{Path: "QTY DE6063", Text: key.kind})
	}
	written, err := j.solve(wishes, j.Created)
	if err != nil {
		return nil, err
	}
	m := &model{Message: written, file: message.Read(written.Text), invented: map[int][]example.Invented{}}
	for _, value := range written.Invented {
		m.invented[value.Segment] = append(m.invented[value.Segment], value)
	}
	for segment := range m.file.Root().Segments() {
		if group := segment.Parent(); segment.Tag() == "QTY" && group.Parent().Kind() == message.Group {
			m.position, j.models[key] = group.Parent(), m
			return m, nil
		}
	}
	return nil, noValues.Err()
}

const productPath = "PIA DE7140"

// wishesOf lets the solver see what the file says of its first curve, so that the rest of the message suits it.
func (m *model) wishesOf(c *valuesheet.Curve) (wishes []example.Wish) {
	location := m.position.Parent()
	add := func(path, text string) {
		if text != "" {
			wishes = append(wishes, example.Wish{Path: path, Text: text})
		}
	}
	add("LOC+"+location.Children()[0].Value(0, 0)+" DE3225", c.Location)
	add(productPath, c.Product)
	if find(location, "RFF", "MG") != nil {
		add("RFF+MG", c.Meter)
	}
	return wishes
}

// groups returns the children of a node that a segment with this tag opens.
func groups(n *message.Node, tag string) (all []*message.Node) {
	for _, child := range n.Children() {
		if child.Kind() == message.Group && child.Children()[0].Tag() == tag {
			all = append(all, child)
		}
	}
	return all
}

// find returns the first segment in a node with a tag and, unless that is empty, a qualifier; or nil.
func find(n *message.Node, tag, qualifier string) *message.Node {
	for segment := range n.Segments() {
		if segment.Tag() == tag && (qualifier == "" || segment.Value(0, 0) == qualifier) {
			return segment
		}
	}
	return nil
}

func (m *model) samples() []*message.Node { return groups(m.position, "QTY") }

// hasPeriods reports whether a value has a start and an end, and not one time as a meter reading has.
func (m *model) hasPeriods() bool { return find(m.position, "DTM", ends) != nil }

func timeIn(dtm *message.Node) time.Time {
	if dtm == nil {
		return time.Time{}
	}
	t, _ := legaltime.Parse([]byte(dtm.Value(0, 1)), dtm.Value(0, 2))
	return t
}

// step is how long a value lasts, and 0 if the message is no series.
func (m *model) step() time.Duration {
	first := m.samples()[0]
	switch date := find(first, "DTM", ""); {
	case m.hasPeriods() && len(m.samples()) > 1:
		return timeIn(find(first, "DTM", ends)).Sub(timeIn(find(first, "DTM", starts)))
	case date != nil && date.Value(0, 2) == "102" && find(m.position.Parent(), "DTM", balancedMonth) != nil:
		return day
	}
	return 0
}

// dayStart is the hour at which the model's first value starts: midnight, or 6 for gas.
func (m *model) dayStart() int {
	const gasDay = 6
	if legaltime.German(timeIn(find(m.position, "DTM", ""))).Hour() == gasDay {
		return gasDay
	}
	return 0
}

// refuseUnit keeps kW from being sent as kWh. QTY names a unit only where no OBIS code implies one.
func (m *model) refuseUnit(c *valuesheet.Curve) error {
	unit, product := find(m.position, "QTY", "").Value(0, 2), ""
	if pia := find(m.position, "PIA", ""); pia != nil {
		product = pia.Value(1, 0)
	}
	if c.Unit == "" || c.Unit == unit {
		return nil
	}
	if due := dueUnit(unit, product); due != "" && !strings.EqualFold(due, c.Unit) {
		return otherUnit.Err(c.Values[0].Line, c.Unit, product, due)
	}
	return nil
}

// dueUnit goes by DE6411, or else by the groups of the OBIS code A-B:C.D.E. It is empty where we do not know.
func dueUnit(code, product string) string {
	if code != "" {
		return map[string]string{"KWH": "kWh", "KWT": "kW"}[code]
	}
	groups := strings.FieldsFunc(product, func(r rune) bool { return r == '-' || r == ':' || r == '.' })
	if len(groups) != 5 {
		return ""
	}
	const electricity, gas, maximum = "1", "7", "6"
	switch medium, quantity, kind := groups[0], groups[2], groups[3]; {
	case medium == electricity:
		unit := "kW"
		if slices.Contains([]string{"3", "4", "5", "6", "7", "8"}, quantity) { // reactive
			unit = "kvar"
		}
		if kind != maximum {
			unit += "h"
		}
		return unit
	case medium == gas && slices.Contains([]string{"9", "33", "99"}, quantity): // energy
		return "kWh"
	}
	return ""
}
