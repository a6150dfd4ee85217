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
