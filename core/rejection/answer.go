package rejection

import (
	"cmp"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
)

// AnswerOptions steer [Desk.Answer].
type AnswerOptions struct {
	// Now is the answer's date. The zero value stands for the present.
	Now time.Time
	// Acknowledge asks for an APERAK for each faultless Geschäftsvorfall. Where the receiver's Sparte is known,
	// that decides; so this counts only where it is not.
	Acknowledge bool
	// Sparten gives the Sparte of an MP-ID that does not tell it, as in check.Options.
	Sparten map[string]string
	// Production leaves out the test mark. Then nothing is guessed: the answer is refused for a test file, for
	// one without UNB, and for a receiver whose Sparte is unknown.
	Production bool
}

// ErrNeverAnswered is the error of [Desk.Answer] for a file that holds only CONTRLs.
var ErrNeverAnswered error = lang.Problem{Text: answerToContrl}

// Answer is the interchanges that answer a file: for each of its own a CONTRL, APERAKs, or both.
type Answer struct {
	Text    []byte   // ISO 8859-1; empty if nothing is to be sent, or may be confirmed. A remark then says so.
	Types   []string // CONTRL, APERAK or both
	Remarks []lang.T

	// Interchanges are the parts of Text. The market sends each as a file of its own.
	Interchanges [][]byte
}

// answering is the work on one file.
type answering struct {
	*Desk
	AnswerOptions
	*File
	writer writer
	result Answer
	serial uint64 // makes the reference of the next interchange that is written

	// The interchange at hand.
	in        *interchange
	from, to  element // as in its UNB
	edition   string
	custom    custom
	reference string // of the interchange that is being written
}

// Answer writes what a receiver of that Sparte and edition would send who finds every error that we find
// (docs/rejections.md). It confirms nothing that is faulty or was not checked. The error says why no receiver
// could answer.
func (d *Desk) Answer(f *File, o AnswerOptions) (*Answer, error) {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	a := &answering{Desk: d, AnswerOptions: o, File: f, serial: firstSerial(f.Input, o.Now)}
	refusal, answered := answerNoEDIFACT.Err(), false
	for _, in := range f.interchanges {
		envelope, inside := in.parties()
		a.in, a.from, a.to = in, partner(in, 1, cmp.Or(envelope.from, inside.from)), partner(in, 2, cmp.Or(envelope.to, inside.to))
		switch {
		case len(in.messages) > 0 && in.messages[0].typ == contrl:
			refusal = ErrNeverAnswered
		case a.from == nil || a.to == nil:
			refusal = answerNoPartner.Err()
			a.remark(answerNoPartner)
		case o.Production && in.unb == 0:
			return nil, answerNoEnvelope.Err()
		case o.Production && in.header.Value(10, 0) == testMark:
			return nil, answerToTest.Err()
		default:
			if err := cmp.Or(a.answer(), a.writer.err); err != nil {
				return nil, err
			}
			answered = true
		}
	}
	if !answered {
		return nil, refusal
	}
	if a.result.Text, a.result.Interchanges = a.writer.text, a.writer.interchanges(); a.result.Text == nil {
		a.remark(answerNothing)
	}
	return &a.result, nil
}

// firstSerial starts the references of an answer, so that they differ between files and between runs, but a run
// with the same time can be repeated.
func firstSerial(input []byte, now time.Time) uint64 {
	sum := fnv.New64a()
	_, _ = sum.Write([]byte(now.UTC().Format(time.RFC3339))) // a hash never fails
	_, _ = sum.Write(input)
	return sum.Sum64()
}

func (a *answering) remark(words lang.T) {
	const most = 20
	if len(a.result.Remarks) < most && !slices.Contains(a.result.Remarks, words) {
		a.result.Remarks = append(a.result.Remarks, words)
	}
}

// answer gives a CONTRL for faults of syntax, and nothing else. Without those, it gives the positive CONTRL
// where that is the custom, and then the APERAKs.
func (a *answering) answer() error {
	if err := a.findCustom(); err != nil {
		return err
	}
	var faults, breaches []*check.Finding
	for _, finding := range a.in.findings {
		switch syntax, err := a.isSyntax(finding); {
		case err != nil:
			return err
		case syntax:
			faults = append(faults, finding)
		case finding.Severity == check.Error:
			breaches = append(breaches, finding)
		}
	}
	if !a.knowsAllErrors() {
		a.remark(answerUnlisted)
	}
	if faults != nil {
		return a.writeContrl(faults)
	}
	syntaxKnown := a.knowsAllErrors()
	for _, m := range a.in.messages {
		if !a.hasTables(m) {
			a.remark(answerUnchecked)
			syntaxKnown = syntaxKnown && a.hasMIG(m)
		} else if !a.hasMIG(m) {
			a.remark(answerNoMIG)
		}
	}
	if a.custom.receipt && syntaxKnown {
		if err := a.writeContrl(nil); err != nil {
			return err
		}
	}
	return a.writeAperaks(breaches)
}

func (f *File) knowsAllErrors() bool { return f.Report.Unlisted[check.Error] == 0 }

// testMark is the value of UNB 0035 in a test file.
const testMark = "1"

// open starts an interchange. Each holds one type of message only.
func (a *answering) open(typ string) {
	if !slices.Contains(a.result.Types, typ) {
		a.result.Types = append(a.result.Types, typ)
	}
	prefix, mark := "T", testMark
	if a.Production {
		prefix, mark = "A", ""
	}
	now := a.Now.UTC()
	a.serial++
	a.reference = prefix + strings.ToUpper(strconv.FormatUint(a.serial, 36))
	a.writer.open(element{"UNOC", "3"}, address(a.to[0]), address(a.from[0]), element{now.Format("060102"), now.Format("1504")},
		element{a.reference}, nil, nil, nil, nil, nil, element{mark})
}

// agencies gives the code in NAD 3055 for that in UNB 0007.
var agencies = map[string]string{"14": "9", "500": "293", "502": "332"}

// partner returns the sender or the receiver with the qualifier at a position of UNB, or nil without an ID.
func partner(in *interchange, position int, id string) element {
	qualifier := in.header.Value(position, 1)
	if id == "" {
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
