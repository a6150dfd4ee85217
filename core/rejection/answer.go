package rejection

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
)

// AnswerOptions steer [Desk.Answer].
type AnswerOptions struct {
	// Now is the answer's date. The zero value stands for the present.
	Now time.Time
	// Acknowledge also answers faultless Geschäftsvorfälle with an APERAK (APERAK AHB 1.1, 2.2 and 2.5).
	Acknowledge bool
}

// Answer is one test interchange for each that was answered.
type Answer struct {
	Text    []byte   // ISO 8859-1
	Types   []string // CONTRL, APERAK or both
	Remarks []lang.T
}

// answering is the work on one interchange.
type answering struct {
	*Desk
	AnswerOptions
	*File
	*writer
	result    *Answer
	in        *interchange
	from, to  element // of the original, as in UNB
	reference string  // of the answer
}

// Answer writes what a receiver would send who finds every error that we find: a CONTRL for faults of syntax,
// else an APERAK for those against the AHB, else a positive CONTRL. The error says why no receiver would answer.
func (d *Desk) Answer(f *File, o AnswerOptions) (*Answer, error) {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	result, refusal := &Answer{}, answerNoEDIFACT
	sum := fnv.New64a()
	_, _ = sum.Write(f.Input) // a hash takes everything
	for i, in := range f.interchanges {
		a := &answering{Desk: d, AnswerOptions: o, File: f, writer: &writer{}, result: result, in: in, from: f.partner(in, 1, "MS"), to: f.partner(in, 2, "MR")}
		a.reference = "T" + strings.ToUpper(strconv.FormatUint(sum.Sum64()+uint64(o.Now.Unix())<<16+uint64(i), 36))
		switch {
		case len(in.messages) > 0 && in.messages[0].typ == contrl:
			refusal = answerToContrl
		case a.from == nil || a.to == nil:
			refusal = answerNoPartner
			a.remark(refusal)
		default:
			if err := a.answer(); err != nil {
				return nil, err
			}
		}
	}
	if result.Text == nil {
		return nil, refusal.Err()
	}
	return result, nil
}

func (a *answering) remark(words lang.T) {
	if !slices.Contains(a.result.Remarks, words) {
		a.result.Remarks = append(a.result.Remarks, words)
	}
}

// answer gives a CONTRL for faults of syntax, else an APERAK for those against the AHB, else a positive CONTRL.
func (a *answering) answer() error {
	var faults, breaches []*check.Finding
	for _, finding := range a.in.findings {
		syntax, err := a.isSyntax(finding)
		switch code := codes.Named(finding.Code); {
		case err != nil:
			return err
		case code == codes.TableAbsent || code == codes.TypeUnknown || code == codes.VersionAbsent:
			a.remark(answerUnchecked)
		case code == codes.FaultsCapped || finding.Severity == check.Error && finding.Count > 0:
			a.remark(answerCapped)
		}
		if syntax {
			faults = append(faults, finding)
		} else if finding.Severity == check.Error {
			breaches = append(breaches, finding)
		}
	}
	typ := aperak
	if faults == nil {
		if err := a.writeAperaks(breaches); err != nil {
			return err
		}
	}
	if a.writer.messages == nil {
		typ = contrl
		if err := a.writeContrl(faults); err != nil {
			return err
		}
	}
	if !slices.Contains(a.result.Types, typ) {
		a.result.Types = append(a.result.Types, typ)
	}
	return a.envelop()
}

func (a *answering) envelop() error {
	const test = "1"
	now := a.Now.UTC()
	text, err := a.writer.interchange(element{"UNOC", "3"}, address(a.to[0]), address(a.from[0]), element{now.Format("060102"), now.Format("1504")},
		element{a.reference}, nil, nil, nil, nil, nil, element{test})
	a.result.Text = append(a.result.Text, text...)
	return err
}

// agencies gives the code in NAD 3055 for that in UNB 0007.
var agencies = map[string]string{"14": "9", "500": "293", "502": "332"}

// partner returns the sender or the receiver as UNB names them, or else as the first message does.
func (f *File) partner(in *interchange, position int, role string) element {
	id, qualifier := in.header.Value(position, 0), in.header.Value(position, 1)
	for _, m := range in.messages {
		for n := m.first; n <= m.last && id == ""; n++ {
			if s := f.segment(n); s.Tag() == "NAD" && s.Value(0, 0) == role {
				id = s.Value(1, 0)
			}
		}
	}
	if id = writable(id, partnerChars); id == "" {
		return nil
	}
	if agencies[qualifier] == "" {
		return address(id)
	}
	return element{id, qualifier}
}

// address is an MP-ID with the code of its issuer, which the original may have got wrong.
func address(id string) element {
	issuer := map[string]string{"Strom": "500", "Gas": "502"}[ident.Sparte([]byte(id))]
	if issuer == "" || id == ident.UBA { // a GLN
		issuer = "14"
	}
	return element{id, issuer}
}
