package rejection

import (
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/refer"
	"ahbcheck/core/market/legaltime"
)

// The values of BGM 1001.
const (
	acknowledgement = refer.Acknowledgement
	errorReport     = "313"
)

// mostSG4 is how many errors one APERAK can name (APERAK MIG).
const mostSG4 = 99_999

// verdict is what one APERAK says of a Geschäftsvorfall or a message. Without faults, it acknowledges it.
type verdict struct {
	message *digest
	vorgang string
	faults  []*check.Finding
}

// verdicts gives one for each Geschäftsvorfall with errors, and where that is the custom, for each that was
// checked and has none. Errors in a header reject its whole message with one, and its Vorgänge are then not
// looked at (APERAK AHB 1.1, 2.1.2 and 2.3).
func (a *answering) verdicts(breaches []*check.Finding) (all []verdict) {
	inHeader, inVorgang := map[int][]*check.Finding{}, map[int][]*check.Finding{}
	for _, finding := range breaches {
		if a.vorgang(finding) == nil {
			inHeader[finding.Message] = append(inHeader[finding.Message], finding)
		} else {
			inVorgang[finding.Unit] = append(inVorgang[finding.Unit], finding)
		}
	}
	for _, m := range a.in.messages {
		if m.rank() > 1 { // no APERAK answers an APERAK
			continue
		} else if faults := inHeader[m.index]; faults != nil {
			all = append(all, verdict{m, "", faults})
			continue
		}
		for i, end := a.units(m); i < end; i++ {
			u := &a.Report.Units[i]
			v := verdict{message: m, faults: inVorgang[i]}
			if u.First != m.first {
				v.vorgang = identifier(u.ID, numberChars)
			}
			if v.faults != nil || a.acknowledges(u) {
				all = append(all, v)
			}
		}
	}
	return all
}

func (a *answering) acknowledges(u *check.Unit) bool {
	due := a.custom.acknowledgement && u.Errors == 0 && a.knowsAllErrors() && a.hasTable(u)
	if due && u.Questions > 0 {
		a.remark(answerOpen)
	}
	return due
}

// aperakHead is what all APERAKs to one interchange have in common.
type aperakHead struct{ identity, created, received, sender, receiver element }

// writeAperaks writes the verdicts, if there are any.
func (a *answering) writeAperaks(breaches []*check.Finding) error {
	verdicts := a.verdicts(breaches)
	if verdicts == nil {
		return nil
	}
	version, err := a.version(aperak)
	sent, undated := time.Parse("200601021504", "20"+a.in.header.Value(3, 0)+a.in.header.Value(3, 1))
	if undated != nil { // there is no UNB
		sent = a.Now
	}
	stamp := func(qualifier string, t time.Time) element {
		return element{qualifier, legaltime.Format(t, "303"), "303"}
	}
	head := aperakHead{element{aperak, "D", "07B", "UN", version}, stamp("137", a.Now), stamp("171", sent), inNAD(a.to[0]), inNAD(a.from[0])}
	if a.custom.apart {
		a.open(aperak)
		for i := range verdicts {
			a.writeAperak(head, verdicts[i:i+1])
		}
		a.writer.close(a.reference)
		return err
	}
	for len(verdicts) > 0 { // a file holds one APERAK, so a full one starts the next file
		n := fitting(verdicts)
		a.open(aperak)
		a.writeAperak(head, verdicts[:n])
		a.writer.close(a.reference)
		verdicts = verdicts[n:]
	}
	return err
}

// fitting counts the verdicts, from the first, for whose errors one APERAK has room; at least one.
func fitting(verdicts []verdict) int {
	errors := 0
	for i, v := range verdicts {
		if errors += len(v.faults); errors > mostSG4 {
			return max(i, 1)
		}
	}
	return len(verdicts)
}

// writeAperak writes one message: an acknowledgement, or the errors of some verdicts.
func (a *answering) writeAperak(head aperakHead, verdicts []verdict) {
	kind := errorReport
	if verdicts[0].faults == nil {
		kind = acknowledgement
	}
	reference := a.writer.begin(head.identity)
	a.writer.segment("BGM", element{kind}, element{a.reference + "-" + reference})
	a.writer.segment("DTM", head.created)
	a.writer.segment("RFF", element{"ACE", a.in.reference})
	a.writer.segment("DTM", head.received)
	if kind == acknowledgement {
		a.writeSubject(verdicts[0].message, verdicts[0].vorgang)
	}
	a.writer.segment("NAD", element{"MS"}, head.sender)
	a.writer.segment("NAD", element{"MR"}, head.receiver)
	for _, v := range verdicts {
		for _, finding := range v.faults[:min(len(v.faults), mostSG4)] {
			a.writeError(v.message, v.vorgang, finding)
		}
		if len(v.faults) > mostSG4 {
			a.remark(answerCapped)
		}
	}
	a.writer.end()
}

// inNAD is an MP-ID with the code of its issuer.
func inNAD(id string) element { return element{id, "", agencies[address(id)[1]]} }

func (a *answering) writeSubject(m *digest, vorgang string) {
	a.writer.segment("RFF", element{"AGO", m.document})
	if vorgang != "" {
		a.writer.segment("RFF", element{"TN", vorgang})
	}
}

// errorCode is the code of ERC for a finding.
func errorCode(finding *check.Finding) string {
	return reason.OfFinding(finding.Aperak, finding.Kind)
}

// writeError writes one SG4. The codes that have an Ortsangabe give the segment there, and the others in FTX+ABO.
func (a *answering) writeError(m *digest, vorgang string, finding *check.Finding) {
	code, quote, content := errorCode(finding), "", ""
	if !finding.Absent {
		quote = writable(a.File.segment(finding.Segment).String(), textChars)
		_, _, content = a.elementOf(finding)
	}
	why, _ := reason.Find(aperak, code)
	located := why.Located(vorgang != "")
	if !located {
		content = quote
	}
	a.writer.segment("ERC", element{code})
	if start := a.startOf(finding); start != "" { // APERAK AHB 1.1, 4.3, Z34
		a.writer.segment("FTX", element{"ABO"}, nil, nil, element{writable(start, textChars), quote})
	} else if content = writable(content, textChars); content != "" {
		a.writer.segment("FTX", element{"ABO"}, nil, nil, element{content})
	}
	a.writer.segment("RFF", element{"ACW", m.reference})
	a.writeSubject(m, vorgang)
	a.writer.segment("FTX", element{"AAO"}, nil, nil, element{identifier(finding.Text, textChars)})
	if located {
		a.writer.segment("FTX", element{"Z02"}, nil, nil, element{identifier(a.name(finding), textChars), quote})
	}
}

// startOf returns the DTM that starts a reversed interval, whose finding lies at the end. It is empty for any
// other finding, and if one segment holds both ends.
func (f *File) startOf(finding *check.Finding) string {
	if errorCode(finding) != reason.IntervalReversed || finding.Absent {
		return ""
	}
	end := f.segment(finding.Segment).Value(0, 0)
	for _, step := range []int{-1, 1} {
		for n := finding.Segment + step; f.segment(n) != nil && f.segment(n).Tag() == "DTM"; n += step {
			if general.Bound(f.segment(n).Value(0, 0), end) {
				return f.segment(n).String()
			}
		}
	}
	return ""
}
