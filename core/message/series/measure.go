package series

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/market/decimal"
)

// Measure says how the values of a series combine.
type Measure int

// The measures.
const (
	Amounts  Measure = iota // of energy or volume in a time; they add up
	Readings                // of a meter's register; their differences are amounts
	Levels                  // maxima, means and states; neither sum nor difference means anything
)

// Measure goes by the OBIS code, as BDEW's list of them sorts it, and without one by the kind of time.
func (s *Series) Measure() Measure {
	const electricity, gas = 1, 7
	medium, quantity, processing, isOBIS := splitOBIS(s.Product)
	gasVolumeOrEnergy := quantity <= 36 || quantity >= 61 && quantity <= 66
	switch {
	case medium == electricity && processing == 8, medium == gas && gasVolumeOrEnergy && processing <= 2:
		return Readings
	case medium == electricity && processing == 6, medium == gas && !gasVolumeOrEnergy && quantity != 99:
		return Levels
	case !slices.ContainsFunc(s.Values, func(v Value) bool { return v.Valid.At != 0 }):
		return Amounts
	case isOBIS:
		return Levels
	}
	return Readings
}

// splitOBIS returns the groups A, C and D of a code A-B:C.D.E, or zeros.
func splitOBIS(code string) (medium, quantity, processing int, ok bool) {
	var groups []int
	for _, digits := range strings.FieldsFunc(code, func(r rune) bool { return r == '-' || r == ':' || r == '.' }) {
		n, err := strconv.Atoi(digits)
		if groups = append(groups, n); err != nil {
			return 0, 0, 0, false
		}
	}
	if len(groups) != 5 {
		return 0, 0, 0, false
	}
	return groups[0], groups[2], groups[3], true
}

// Sum adds the values that could be read. It has a meaning only for [Amounts].
func (s *Series) Sum() decimal.Number {
	var sum decimal.Number
	for _, v := range s.Values {
		if v.Numeric {
			sum = sum.Add(v.Number)
		}
	}
	return sum
}

// Advance is how far a register moved from one reading to the next. It is negative after an overflow or a
// wrong reading.
type Advance struct {
	Stretch // with the segment of the later reading
	Number  decimal.Number
}

// Advances subtracts [Readings] in the order of time. It leaves out those without a number or a time, and
// where two have the same time, the one that comes later in the input counts.
func (s *Series) Advances() (advances []Advance) {
	readings := slices.DeleteFunc(slices.Clone(s.Values), func(v Value) bool { return !v.Numeric || v.End == 0 })
	slices.Reverse(readings)
	slices.SortStableFunc(readings, func(a, b Value) int { return cmp.Compare(a.End, b.End) })
	readings = slices.CompactFunc(readings, func(a, b Value) bool { return a.End == b.End })
	for i := 1; i < len(readings); i++ {
		from, to := readings[i-1], readings[i]
		advances = append(advances, Advance{Stretch{Period{from.End, to.End}, to.Segment}, to.Number.Add(from.Number.Neg())})
	}
	return advances
}

// joinReadings gathers the readings of one register, which often come in a message each. Without a meter's
// number they stay apart, since the meter may have been changed.
func joinReadings(all []*Series) (joined []*Series) {
	type register struct{ location, meter, product, unit string }
	first := map[register]*Series{}
	for _, s := range all {
		if s.Meter != "" && s.Measure() == Readings {
			key := register{s.Location, s.Meter, s.Product, s.Unit}
			if earlier := first[key]; earlier != nil {
				earlier.Values = append(earlier.Values, s.Values...)
				continue
			}
			first[key] = s
		}
		joined = append(joined, s)
	}
	return joined
}
