package curve

import (
	"slices"
	"strconv"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/valuesheet"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// draft is the long message.
type draft struct {
	file    *message.File
	created time.Time
	faults  []check.Finding // of the models
	notes   map[*message.Node]note
}

// note is what is known of a segment of the draft.
type note struct {
	line     int // of the file, if the segment stands for one
	invented []example.Invented
}

// mostPerPosition is how often SG10 may occur. A longer series goes on in the next position.
const mostPerPosition = 9999

// fill writes a message for each of the model's and each part of the values.
func (j *job) fill(curves []*valuesheet.Curve) (*draft, error) {
	m, err := j.model(modelKey{})
	if err != nil {
		return nil, err
	}
	d := &draft{file: message.Read(m.Text), created: m.Created, faults: m.Faults, notes: map[*message.Node]note{}}
	parts, total := partsOf(curves, !m.hasPeriods() && m.step() == 0), 0
	for _, c := range curves {
		if total += len(c.Values) * len(m.file.Messages()); total > MostValues {
			return nil, tooMany.Err(MostValues)
		}
	}
	interchange, reference := d.file.Messages()[0].Parent(), 0
	interchange.RemoveFunc(func(n *message.Node) bool { return n.Kind() == message.Message })
	for _, short := range m.file.Messages() {
		for i, part := range parts {
			long := d.clone(m, short)
			reference++
			d.set(long.Children()[0], 0, 0, strconv.Itoa(reference))
			if bgm := find(long, "BGM", ""); i > 0 {
				bgm.SetValue(1, 0, bgm.Value(1, 0)+"-"+strconv.Itoa(i+1))
			}
			if err := j.fillLocation(d, find(long, "LIN", "").Parent().Parent(), part, curves[0]); err != nil {
				return nil, err
			}
			interchange.Insert(len(interchange.Children())-1, long) // before UNZ
		}
	}
	return d, nil
}

// partsOf gathers the curves that share a message: those of one location and meter. Readings of different times do not.
func partsOf(curves []*valuesheet.Curve, areReadings bool) (parts [][]*valuesheet.Curve) {
	type key struct {
		location, meter string
		at              int64
	}
	index := map[key]int{}
	add := func(c *valuesheet.Curve, at int64) {
		k := key{c.Location, c.Meter, at}
		if _, known := index[k]; !known {
			index[k], parts = len(parts), append(parts, nil)
		}
		parts[index[k]] = append(parts[index[k]], c)
	}
	for _, c := range curves {
		if !areReadings {
			add(c, 0)
			continue
		}
		for values := range slices.Chunk(c.Values, 1) {
			one := *c
			one.Values = values
			add(&one, values[0].Start.Unix())
		}
	}
	return parts
}

// fillLocation replaces the positions of an SG6. The model has the names of the first curve already, or those
// that the user wished in their place.
func (j *job) fillLocation(d *draft, location *message.Node, curves []*valuesheet.Curve, first *valuesheet.Curve) error {
	own := curves[0]
	if own.Location != first.Location {
		d.set(location.Children()[0], 1, 0, own.Location)
		d.notes[location.Children()[0]] = note{line: own.Values[0].Line}
	}
	if meter := find(location, "RFF", "MG"); meter != nil && own.Meter != first.Meter {
		d.set(meter, 0, 1, own.Meter)
	}
	for _, position := range groups(location, "LIN") {
		position.Remove()
	}
	d.setTimes(location, spanOf(curves))
	number := 0
	for _, c := range curves {
		var key modelKey
		if c.Product != first.Product {
			key.product = c.Product
		}
		for values := range slices.Chunk(c.Values, mostPerPosition) {
			position, err := j.position(d, key, c, values)
			if err != nil {
				return err
			}
			number++
			d.set(position.Children()[0], 0, 0, strconv.Itoa(number))
			location.Append(position)
		}
	}
	return nil
}

// position writes one SG9.
func (j *job) position(d *draft, key modelKey, c *valuesheet.Curve, values []valuesheet.Value) (*message.Node, error) {
	m, err := j.model(key)
	if err != nil {
		return nil, err
	} else if err := m.refuseUnit(c); err != nil {
		return nil, err
	}
	position, ordinary := d.clone(m, m.position), find(m.position, "QTY", "").Value(0, 0)
	for _, sample := range groups(position, "QTY") {
		sample.Remove()
	}
	filled, samples := make([]*message.Node, len(values)), map[*model][]*message.Node{}
	for i, v := range values {
		if key.kind = v.Kind; v.Kind == ordinary {
			key.kind = ""
		}
		if m, err = j.model(key); err != nil {
			return nil, inLine.Err(v.Line, lang.OfError(err))
		} else if samples[m] == nil {
			samples[m] = m.samples()
		}
		filled[i] = d.clone(m, samples[m][i%len(samples[m])])
		if v.Number != "" {
			d.set(filled[i].Children()[0], 0, 1, v.Number)
		}
		d.setTimes(filled[i], span{v.Start, v.End})
		if date := find(filled[i], "DTM", ""); date != nil && !m.hasPeriods() {
			d.setTime(date, v.Start)
		}
		for segment := range filled[i].Segments() {
			d.notes[segment] = note{v.Line, d.notes[segment].invented}
		}
	}
	position.Append(filled...)
	return position, nil
}

// clone copies a part of a model, and notes what in it is invented.
func (d *draft) clone(m *model, n *message.Node) *message.Node {
	copied := n.Clone()
	number := n.Number()
	for segment := range copied.Segments() {
		if invented := m.invented[number]; invented != nil {
			d.notes[segment] = note{invented: invented}
		}
		number++
	}
	return copied
}

// set writes a value that is not invented.
func (d *draft) set(segment *message.Node, element, component int, value string) {
	segment.SetValue(element, component, value)
	if n, noted := d.notes[segment]; noted {
		n.invented = slices.DeleteFunc(slices.Clone(n.invented), func(v example.Invented) bool {
			return v.Position == element+1 && max(v.Component, 1) == component+1
		})
		d.notes[segment] = n
	}
}

// setTimes writes the period that a group states.
func (d *draft) setTimes(group *message.Node, s span) {
	for _, segment := range group.Children() {
		if segment.Tag() != "DTM" {
			continue
		}
		switch segment.Value(0, 0) {
		case starts, balancedMonth:
			d.setTime(segment, s.start)
		case ends:
			d.setTime(segment, s.end)
		}
	}
}

func (d *draft) setTime(dtm *message.Node, t time.Time) {
	d.set(dtm, 0, 1, legaltime.Format(t, dtm.Value(0, 2)))
}
