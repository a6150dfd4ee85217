package general

import (
	"cmp"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
)

// issuer is who gives out MP-IDs, with its codes in UNB 0007 and in NAD 3055 (Allgemeine Festlegungen 2.13, 5).
type issuer struct {
	ident.Issuer
	kind lang.T
}

var issuers = []issuer{{ident.BDEW(), acrossBDEW}, {ident.DVGW(), acrossDVGW}, {ident.GS1(), acrossGLN}}

// naming is one place that names a market partner.
type naming struct {
	id, code     string
	idAt, codeAt Spot
	claimed      int // the issuer that the code names, or -1
}

func (m *Message) partners() {
	sender, receiver := m.partner("MS", 1), m.partner("MR", 2)
	from, to := ident.Sparte([]byte(sender.id)), ident.Sparte([]byte(receiver.id))
	m.sparte = cmp.Or(from, to)
	// Allgemeine Festlegungen 2.10: a file is of one Sparte, which the MP-IDs tell.
	if from != to && from != "" && to != "" && m.fact(ruleOneSparte) != nil {
		m.warn(codes.PartnerSparte, receiver.idAt, acrossSparte, sender.id, from, receiver.id, to)
	}
}

// partner checks the sender or the receiver, and returns its naming if all is well with it.
func (m *Message) partner(role string, element int) naming {
	inNAD, inUNB := naming{claimed: -1}, naming{claimed: -1}
	if nad := m.Find(nest.Root, nest.NAD, role); m.sound(nad) {
		inNAD = m.naming(Spot{nad, 1, 0}, Spot{nad, 1, 2})
	} else if nad != nest.Root {
		return naming{}
	}
	if unb := m.unb(); unb != nest.Root {
		inUNB = m.naming(Spot{unb, element, 0}, Spot{unb, element, 1})
	}
	// Allgemeine Festlegungen 2.13: UNB and NAD name the same partners, even where a service provider sends.
	if inNAD.id != "" && inUNB.id != "" && inNAD.id != inUNB.id {
		m.mismatch(role, element, inNAD, inUNB)
		return naming{}
	}
	first := inNAD
	if first.id == "" {
		first = inUNB
	}
	// Older editions admit other issuers, whose IDs have other shapes.
	if first.id == "" || first.claimed < 0 || !m.checkID(first) || !m.checkIssuer(first) {
		return naming{}
	}
	if inUNB.id != "" && inUNB.claimed >= 0 {
		m.checkIssuer(inUNB)
	}
	return first
}

func (m *Message) mismatch(role string, element int, inNAD, inUNB naming) {
	other := m.String(inUNB.idAt.Node, 3-element, 0)
	sender, receiver := m.Find(nest.Root, nest.NAD, "MS"), m.Find(nest.Root, nest.NAD, "MR")
	swapped := inNAD.id == other && m.value(sender, 1) != m.value(receiver, 1) &&
		(inUNB.id == m.value(sender, 1) || inUNB.id == m.value(receiver, 1))
	switch {
	case !swapped:
		f := Finding{Code: codes.PartnerMismatch, At: inNAD.idAt, Words: acrossPartner, Args: []any{role, inNAD.id, inUNB.id}}
		if checked := ident.MPID([]byte(inNAD.id)); checked.Shaped && inUNB.id == withCheckDigit(inNAD.id, checked) {
			f.Right = inUNB.id
		}
		m.report(f)
	case inNAD.idAt.Node == sender:
		m.warn(codes.PartnerMismatch, inNAD.idAt, acrossSwapped)
	}
}

func (m *Message) naming(id, code Spot) naming {
	n := naming{idAt: id, codeAt: code}
	n.id, n.code = m.String(id.Node, id.Element, id.Component), m.String(code.Node, code.Element, code.Component)
	n.claimed = slices.IndexFunc(issuers, func(i issuer) bool { return m.codeOf(i, code.Node) == n.code })
	return n
}

func (m *Message) codeOf(i issuer, node int32) string {
	if m.Nodes[node].Tag == nest.UNB {
		return i.UNB
	}
	return i.NAD
}

func (m *Message) checkID(n naming) bool {
	switch checked := ident.MPID([]byte(n.id)); {
	case !checked.Shaped:
		m.warn(codes.PartnerID, n.idAt, acrossIDShape, n.id)
	case !checked.Valid([]byte(n.id)):
		m.report(Finding{Code: codes.PartnerID, At: n.idAt, Words: acrossIDDigit, Args: []any{n.id, checked.Digit}, Right: withCheckDigit(n.id, checked)})
	default:
		return true
	}
	return false
}

func withCheckDigit(id string, checked ident.Checked) string {
	return id[:len(id)-1] + string(rune(checked.Digit))
}

func (m *Message) checkIssuer(n naming) bool {
	actual := slices.IndexFunc(issuers, func(i issuer) bool { return i.Issuer == ident.IssuerOf(n.id) })
	if actual != n.claimed {
		right := issuers[actual]
		m.warn(codes.PartnerIssuer, n.codeAt, acrossIssuer, n.id, right.kind, n.code, issuers[n.claimed].kind, m.codeOf(right, n.codeAt.Node))
	}
	return actual == n.claimed
}
