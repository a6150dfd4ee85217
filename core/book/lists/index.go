package lists

import (
	"bytes"
	"math/bits"
	"slices"
	"sort"
	"strconv"

	"ahbcheck/core/cond/formula"
)

// index finds the rows of a code without trying each.
//
// A code is made of parts between the signs - : and . of which some may be placeholders. A row is filed under its
// code with those parts left out, so 1-b:1.8.e under "1-:1.8.". A list has only a few sets of places at which its
// rows have placeholders, and a lookup leaves out each of these sets in turn.
type index struct {
	entries map[string][]entry
	masks   []mask // fewest placeholders first, so that the most exact row is found first
}

// mask has a bit for each part of a code that is a placeholder.
type mask uint8

const mostParts = 8

type entry struct {
	row          *Row
	mask         mask
	placeholders [mostParts]*placeholder
}

// parts is a code, split. The last part takes whatever is left.
type parts struct {
	code []byte
	ends [mostParts]int
	n    int
}

func partsOf(code []byte) parts {
	p := parts{code: code}
	for i, c := range code {
		if (c == '-' || c == ':' || c == '.') && p.n < mostParts-1 {
			p.ends[p.n] = i
			p.n++
		}
	}
	p.ends[p.n] = len(code)
	p.n++
	return p
}

func (p *parts) at(i int) []byte {
	if i == 0 {
		return p.code[:p.ends[0]]
	}
	return p.code[p.ends[i-1]+1 : p.ends[i]]
}

// appendWith appends the code with other texts at the places of a mask.
func (p *parts) appendWith(out []byte, m mask, other *[mostParts]string) []byte {
	for i := range p.n {
		if m&(1<<i) == 0 {
			out = append(out, p.at(i)...)
		} else {
			out = append(out, other[i]...)
		}
		if i < p.n-1 {
			out = append(out, p.code[p.ends[i]])
		}
	}
	return out
}

var leftOut [mostParts]string

// add files a row under a code, and returns a value that the code stands for.
func (x *index) add(code string, row *Row, placeholders map[string]*placeholder) (sample string) {
	p, e := partsOf([]byte(code)), entry{row: row}
	var samples [mostParts]string
	for i := 0; i < p.n && p.n > 1; i++ {
		if found := placeholders[string(p.at(i))]; found != nil {
			e.mask, e.placeholders[i], samples[i] = e.mask|1<<i, found, found.sample
		}
	}
	if x.entries == nil {
		x.entries = map[string][]entry{}
	}
	key := string(p.appendWith(nil, e.mask, &leftOut))
	x.entries[key] = append(x.entries[key], e)
	if !slices.Contains(x.masks, e.mask) {
		x.masks = append(x.masks, e.mask)
		sort.SliceStable(x.masks, func(i, j int) bool { return bits.OnesCount8(uint8(x.masks[i])) < bits.OnesCount8(uint8(x.masks[j])) })
	}
	return string(p.appendWith(nil, e.mask, &samples))
}

// usualLength is that of the buffers which keep a lookup from allocating.
const usualLength = 48

// appendRows appends the rows of a code. An OBIS code is also tried without value group F and leading zeros.
func (x *index) appendRows(rows []*Row, code []byte) []*Row {
	if more := x.appendRowsAsWritten(rows, code); len(more) > len(rows) {
		return more
	}
	if bytes.IndexByte(code, ':') < 0 {
		return rows
	}
	groups, isOBIS := formula.ParseOBIS(code, false)
	if !isOBIS {
		return rows
	}
	plain := make([]byte, 0, usualLength)
	for i, group := range groups {
		plain = strconv.AppendInt(plain, int64(group), 10)
		if signs := "-:.."; i < len(signs) {
			plain = append(plain, signs[i])
		}
	}
	return x.appendRowsAsWritten(rows, plain)
}

func (x *index) appendRowsAsWritten(rows []*Row, code []byte) []*Row {
	if len(x.masks) == 1 && x.masks[0] == 0 { // most lists have no placeholders
		entries := x.entries[string(code)]
		for i := range entries {
			rows = append(rows, entries[i].row)
		}
		return rows
	}
	p, key := partsOf(code), make([]byte, 0, usualLength)
	for _, m := range x.masks {
		entries := x.entries[string(p.appendWith(key, m, &leftOut))]
		for i := range entries {
			if e := &entries[i]; e.mask == m && e.takes(&p) {
				rows = append(rows, e.row)
			}
		}
	}
	return rows
}

func (e *entry) takes(p *parts) bool {
	for i := range p.n {
		if e.placeholders[i] != nil && !e.placeholders[i].takes(p.at(i)) {
			return false
		}
	}
	return true
}
