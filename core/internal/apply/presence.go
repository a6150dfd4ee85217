package apply

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// presence applies the status of a group or a segment: whether it must be there, and whether it may.
type presence struct {
	*scene
	repetitions *repetitions
	lostUNS     stamp // the message, if it has lost its UNS and with it the place of all that follows
}

// wanted applies the status of something that is there, and reports whether the table asks for it.
func (p *presence) wanted(node int32, w *compile.Variant, count *seen) bool {
	for _, rule := range w.Status {
		switch p.judge(rule, compile.Present) {
		case compile.Unwanted:
			if p.tree.CutOff(p.tree.Vorgang(node)) || w.Place.Service() {
				continue
			}
			broken := finding.Fault{Code: codes.SegmentSurplus, Severity: finding.Warning, Layer: w.Layer, Row: rule.Node, At: finding.AtSegment(node)}
			if f := p.report(broken); f != nil {
				f.Say(textUnwanted, p.groupLabel(node))
				f.Say(textUnmet, p.explain(f, rule, compile.Present))
				p.sayLookedUp(f, rule, compile.Present)
			}
			p.reported.noteSurplus(node)
			return false
		case compile.Doubtful:
			// Whatever a lost status was, one instance is at worst surplus. That of a DTM may bound its date.
			if rule.Node.Row.Status != "" || count.all > 1 || w.Place.Tag == nest.DTM {
				p.doubt(rule, compile.Present, finding.AtSegment(node))
			}
		case compile.Fine, compile.Broken:
		}
	}
	return true
}

// absent applies the status of a variant that the open group instance lacks.
func (p *presence) absent(w *compile.Variant) {
	p.env.Segment, p.env.Value.Raw = evaluate.Absent, nil
	var doubtful, demanding *compile.Rule
	for _, rule := range w.Status {
		switch p.judge(rule, compile.Absent) {
		case compile.Doubtful:
			doubtful = rule
		case compile.Broken:
			if demanding == nil || !rule.Always {
				demanding = rule
			}
		case compile.Fine, compile.Unwanted:
			if rule.Each && len(w.Status) == 1 {
				p.repetitions.keepsEach(w, rule, nil) // the branches of a ⊻ may each hold for things of their own
			}
			return
		}
	}
	if p.excuseFor(w) != noExcuse {
		return
	}
	at := finding.AtGap(w.Place.Tag, p.gap(w), p.env.Open[p.env.Depth])
	if doubtful != nil {
		p.doubt(doubtful, compile.Absent, at)
		return
	}
	p.missing(w, demanding, at)
}

// excuse is a reason not to report a demanded row that is absent.
type excuse uint8

const (
	noExcuse        excuse = iota
	inputCutOff            // it may have stood in the part that is lost
	ofEnvelope             // UNB and UNT are the reader's business
	metInOtherGroup        // it is counted in a wider instance, which has it or has been reported
	pidReported            // it is the RFF+Z13 whose lack Structure reports
	inEarlierPart          // it is the head of a split list, and this is not the first part
	afterLostUNS           // that one finding accounts for all that follows
)

func (p *presence) excuseFor(w *compile.Variant) excuse {
	group, tag := p.env.Open[p.env.Depth], w.Place.Tag
	qualifiedBy := func(code string) bool { return w.Qualifier != nil && w.Qualifier.Find(nest.KeyOf(code)) != nil }
	switch {
	case p.tree.CutOff(group):
		return inputCutOff
	case tag == nest.UNB || tag == nest.UNT:
		return ofEnvelope
	case w.Repeats && p.repetitions.metElsewhere(w):
		return metInOtherGroup
	case p.reading.PID == "" && tag == nest.RFF && qualifiedBy("Z13"):
		return pidReported
	case w.Place.Vorgang && qualifiedBy("Z01") && p.message.ContinuesList():
		return inEarlierPart
	case p.lostUNS == p.stamp(group):
		return afterLostUNS
	}
	return noExcuse
}
