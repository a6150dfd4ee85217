package general

import (
	"bytes"
	"strconv"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
)

// The data elements of UNH that join the parts of a list: 0068, and S010 with 0070 and 0073.
const seriesElement, partElement = 2, 3

// parts checks how a part of a split list is marked (Allgemeine Festlegungen 2.11; UTILMD MIG, UNH).
func (m *Message) parts() {
	unh := m.unh()
	series, number, end := m.Raw(unh, seriesElement, 0), m.Raw(unh, partElement, 0), string(m.Raw(unh, partElement, 1))
	if len(series)+len(number) == 0 || !m.intact(unh) {
		return
	}
	seriesAt, numberAt, endAt := Spot{unh, seriesElement, 0}, Spot{unh, partElement, 0}, Spot{unh, partElement, 1}
	part, _ := strconv.Atoi(string(number))
	switch unb := m.unb(); {
	case !m.OwnParts && m.fact(ruleParts) == nil:
		if len(number) > 0 && m.document != "" {
			m.warn(codes.ListPart, numberAt, acrossNoParts)
		}
	case len(series) == 0:
		// Some tables ask for a part's number even where nothing is split.
		if part > 1 {
			m.warn(codes.ListPart, seriesAt, acrossPartSeries)
		}
	case part < 1:
		m.warn(codes.ListPart, numberAt, acrossPartNumber)
	case part == 1 && end != "C":
		m.warn(codes.ListPart, endAt, acrossPartFirst)
	case part > 1 && end == "C":
		m.warn(codes.ListPart, endAt, acrossPartLater, part)
	case part == 1 && unb != nest.Root && !bytes.Equal(series, m.Raw(unb, 4, 0)):
		m.warn(codes.ListPart, seriesAt, acrossPartReference, m.Text(series), m.String(unb, 4, 0))
	}
}

// vorgangNumbers checks that no two Vorgänge, nor a list and a Vorgang, share a number (UTILMD MIG, IDE).
func (m *Message) vorgangNumbers() {
	if len(m.Units) < 2 {
		return
	}
	if m.numbers == nil {
		m.numbers = make(map[nest.Key]int32, len(m.Units))
	}
	clear(m.numbers)
	for _, u := range m.Units {
		if m.Nodes[u.Node].Tag != nest.IDE || !m.sound(u.Node) || m.Cut && u.Node >= m.end() {
			continue
		}
		number := m.Raw(u.Node, 1, 0)
		key := nest.KeyOf(number)
		if first, seen := m.numbers[key]; !seen {
			m.numbers[key] = u.Node
		} else if len(number) > 0 && bytes.Equal(number, m.Raw(first, 1, 0)) {
			m.warn(codes.VorgangRepeated, Spot{u.Node, 1, 0}, acrossVorgang, m.Text(number), m.Number(first))
		}
	}
}
