package general

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/message/series"
)

// offStep reports whether a value covers more or less time than the use case's interval (MSCONS AHB 4).
func (l *location) offStep(p series.Period) bool { return l.step > 0 && p.End-p.Start != l.step }

// steps reports the first value of l.values that does.
func (l *location) steps(product string) {
	if i := slices.IndexFunc(l.values, func(v series.Stretch) bool { return l.offStep(v.Period) }); i >= 0 {
		v := l.values[i]
		l.warn(codes.SeriesStep, Spot{v.Segment, Whole, 0}, acrossStep, product, (v.End-v.Start)/60, l.step/60)
	}
}

// stepsAlone checks the positions of an SG6 that states no period, such as a profile's.
func (l *location) stepsAlone(loc int32) {
	for lin := loc + 1; l.step > 0 && lin < l.Nodes[loc].Next; lin = l.Nodes[lin].Next {
		if l.Nodes[lin].Tag != tagLIN {
			continue
		}
		if product := l.value(l.Find(lin, nest.PIA, ""), 1); product != "" && !l.excepted(product) && l.collect([]int32{lin}) {
			l.steps(product)
		}
	}
}
