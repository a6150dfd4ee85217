package record

import (
	"cmp"

	"ahbcheck/core/codes/reason"
	"ahbcheck/core/internal/refer"
)

// The types of receipts.
const (
	Contrl = "CONTRL"
	Aperak = "APERAK"
)

// receiptCases stand in for use cases, which receipts do not have; by type and stand.
var receiptCases = map[string]map[Stand]*UseCase{
	Contrl: {Consent: {Name: "Empfangsbestätigung", Process: Contrl}, Refusal: {Name: "Syntaxfehlermeldung", Process: Contrl}},
	Aperak: {Consent: {Name: "Anerkennungsmeldung", Process: Aperak}, Refusal: {Name: "Fehlermeldung", Process: Aperak}},
}

// readReceipt makes one record of a CONTRL, which is about a whole file, and one for each document or Vorgang
// that an APERAK names.
func (m *reading) readReceipt() {
	h, receipt := m.head, refer.ReadReceipt(m.tree.Message)
	if h.Type == Contrl {
		h.Parties = parties(cmp.Or(receipt.To, h.Parties.From), cmp.Or(receipt.From, h.Parties.To))
		whole := refer.Part{Code: receipt.Code, Segment: m.tree.Number(m.survey.UNH())}
		if receipt.Parts != nil {
			whole.Message = receipt.Parts[0].Message
		}
		receipt.Parts = []refer.Part{whole}
	}
	stand := Consent
	if receipt.Rejects {
		stand = Refusal
	}
	content, seen := m.hash(m.survey.UNH(), int32(len(m.tree.Nodes))), map[Subject]bool{}
	for _, p := range receipt.Parts {
		subject := Subject{refer.Identifier(receipt.File, refer.ReferenceChars), p.Message, p.Document, refer.Writable(p.Vorgang, refer.NumberChars), h.Parties.Reversed()}
		if seen[subject] {
			continue
		}
		seen[subject] = true
		known, _ := reason.Find(h.Type, p.Code)
		m.records = append(m.records, &Record{
			Head: h, UseCase: receiptCases[h.Type][stand], ID: cmp.Or(h.Document, h.Interchange), Segment: p.Segment, Content: content,
			Answer: Answer{p.Code, known.Meaning, stand}, Subject: &subject,
		})
	}
}
