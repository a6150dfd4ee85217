package rejection

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/internal/refer"
)

// The values of 0083.
const (
	rejected = refer.Rejected
	accepted = "7"
)

// The codes that each segment may give, and how often it may occur (CONTRL MIG). The first code stands in for
// those that it may not give.
const (
	uciCodes = "12 2 7 13 16 20 21 23 25 26 28 29 32"
	ucmCodes = "12 13 16 21 22 26 28 29 39"
	ucsCodes = "15 13 16 22 35 36"
	ucdCodes = "12 13 16 19 21 22 37 38 39 40"
	mostUCS  = 999
	mostUCD  = 99
)

func among(allowed, code string) element {
	if list := strings.Fields(allowed); !slices.Contains(list, code) {
		code = list[0]
	}
	return element{code}
}

func (c counters) position() element {
	var position element
	for _, n := range []int{c.element, c.component} {
		if n < 1 || n > 999 {
			break
		}
		position = append(position, strconv.Itoa(n))
	}
	return position
}

// writeContrl reports the first fault of the envelope, or else those of each message. Without faults, it is positive.
func (a *answering) writeContrl(faults []*check.Finding) error {
	version, err := a.version(contrl)
	byMessage := map[*digest][]counters{}
	for _, finding := range faults {
		m, c := a.countersOf(finding)
		byMessage[m] = append(byMessage[m], c)
	}
	a.open(contrl)
	a.writer.begin(element{contrl, "D", "3", "UN", version})
	a.writeUCI(byMessage)
	a.writer.end()
	a.writer.close(a.reference)
	return err
}

// writeUCI takes the faults by their message; those of the envelope have none.
func (a *answering) writeUCI(byMessage map[*digest][]counters) {
	head := []element{{a.in.reference}, a.from, a.to, {rejected}}
	if len(byMessage) == 0 {
		head[3] = element{accepted}
	}
	if outer := byMessage[nil]; outer != nil {
		c := outer[0]
		a.writer.segment("UCI", append(head, among(uciCodes, c.code), element{c.service}, c.position())...)
		return
	}
	a.writer.segment("UCI", head...)
	for _, m := range a.in.messages {
		if byMessage[m] != nil {
			a.writeUCM(m, byMessage[m])
		}
	}
}

// writeUCM reports the first fault of UNH or UNT, or else those of the segments between them.
func (a *answering) writeUCM(m *digest, faults []counters) {
	unh := a.File.segment(m.first)
	head := []element{
		{m.reference},
		{identifier(m.typ, typeChars), "D", identifier(unh.Value(1, 2), 3), "UN", identifier(unh.Value(1, 4), 6)}, {rejected},
	}
	if i := slices.IndexFunc(faults, func(c counters) bool { return c.service != "" }); i >= 0 {
		a.writer.segment("UCM", append(head, among(ucmCodes, faults[i].code), element{faults[i].service}, faults[i].position())...)
		return
	}
	a.writer.segment("UCM", head...)
	open, groups, details := 0, 0, 0 // open is the segment whose UCS takes further UCD
	for _, c := range faults {
		if position := (element{strconv.Itoa(c.segment)}); c.position() == nil || c.segment != open || details == mostUCD {
			if groups++; groups > mostUCS {
				a.remark(answerCapped)
				return
			}
			if open, details = c.segment, 0; c.position() == nil {
				open = 0
				a.writer.segment("UCS", position, among(ucsCodes, c.code))
				continue
			}
			a.writer.segment("UCS", position)
		}
		details++
		a.writer.segment("UCD", among(ucdCodes, c.code), c.position())
	}
}
