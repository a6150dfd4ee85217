package rejection

import (
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/codes/reason"
)

// The values of BGM 1001.
const (
	acknowledgement = "312"
	errorReport     = "313"
)

// writeAperaks writes one APERAK for each Geschäftsvorfall with errors. Errors in a header reject its whole
// message with one, and its Vorgänge are then not looked at (APERAK AHB 1.1, 2.1.2 and 2.3).
func (a *answering) writeAperaks(breaches []*check.Finding) error {
	if breaches == nil && !a.Acknowledge {
		return nil
	}
	version, err := a.version(aperak)
	if a.Acknowledge && !acknowledges(version) {
		a.Acknowledge = false
		a.remark(answerNoReceipt.With(version))
	}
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
			a.writeAperak(version, m, "", faults)
			continue
		}
		for i, end := a.units(m); i < end; i++ {
			vorgang := ""
			if u := a.Report.Units[i]; u.First != m.first {
				vorgang = identifier(u.ID, numberChars)
			}
			if inVorgang[i] != nil || a.Acknowledge && a.Report.Units[i].Errors == 0 {
				a.writeAperak(version, m, vorgang, inVorgang[i])
			}
		}
	}
	return err
}

func (a *answering) writeAperak(version string, m *digest, vorgang string, faults []*check.Finding) {
	stamp := func(qualifier string, t time.Time) {
		a.writer.segment("DTM", element{qualifier, t.UTC().Format("200601021504") + "+00", "303"})
	}
	sent, err := time.Parse("200601021504", "20"+a.in.header.Value(3, 0)+a.in.header.Value(3, 1))
	if err != nil { // there is no UNB
		sent = a.Now
	}
	kind := errorReport
	if faults == nil {
		kind = acknowledgement
	}
	reference := a.begin(element{aperak, "D", "07B", "UN", version})
	a.writer.segment("BGM", element{kind}, element{a.reference + "-" + reference})
	stamp("137", a.Now)
	a.writer.segment("RFF", element{"ACE", a.in.reference})
	stamp("171", sent)
	if faults == nil {
		a.writeSubject(m, vorgang)
	}
	a.writer.segment("NAD", element{"MS"}, element{a.to[0], "", agencies[address(a.to[0])[1]]})
	a.writer.segment("NAD", element{"MR"}, element{a.from[0], "", agencies[address(a.from[0])[1]]})
	for _, finding := range faults {
		a.writeError(m, vorgang, finding)
	}
}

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
	if content = writable(content, textChars); content != "" {
		a.writer.segment("FTX", element{"ABO"}, nil, nil, element{content})
	}
	a.writer.segment("RFF", element{"ACW", m.reference})
	a.writeSubject(m, vorgang)
	a.writer.segment("FTX", element{"AAO"}, nil, nil, element{identifier(finding.Text, textChars)})
	if located {
		a.writer.segment("FTX", element{"Z02"}, nil, nil, element{identifier(a.name(finding), textChars), quote})
	}
}
