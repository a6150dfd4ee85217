package nest

import "ahbcheck/core/edifact"

// The tags that the market's general rules speak of.
var (
	AJT = edifact.MakeTag("AJT")
	BGM = edifact.MakeTag("BGM")
	DTM = edifact.MakeTag("DTM")
	IDE = edifact.MakeTag("IDE")
	NAD = edifact.MakeTag("NAD")
	PIA = edifact.MakeTag("PIA")
	RFF = edifact.MakeTag("RFF")
	STS = edifact.MakeTag("STS")
	UNB = edifact.MakeTag("UNB")
	UNH = edifact.MakeTag("UNH")
	UNS = edifact.MakeTag("UNS")
	UNT = edifact.MakeTag("UNT")
)

// Unit is a Vorgang, or a message that has none.
type Unit struct {
	Node int32 // Root for the message
	Head int32 // the head of its list (IDE+Z01), or Root
	PID  int32 // the RFF+Z13 that holds for it, or Root
}

// Units appends the message's units to buf[:0]. A Vorgang without a Prüfidentifikator of its own takes
// that of its list, or else that of the message's header.
func (t *Tree) Units(buf []Unit) []Unit {
	units, head, inherited := buf[:0], Root, t.Find(Root, RFF, "Z13")
	for n := Root + 1; t.Grammar.Vorgaenge && int(n) < len(t.Nodes); n = t.Nodes[n].Next {
		if !t.Place(n).Vorgang {
			continue
		}
		u := Unit{Node: n, PID: t.findPID(n)}
		switch {
		case t.Nodes[n].Tag == IDE && t.Key(n, 0, 0) == KeyOf("Z01"):
			head, inherited = n, u.PID
		case u.PID == Root:
			u.PID = inherited
		case head != Root && t.Key(u.PID, 0, 1) != t.Key(inherited, 0, 1):
			head, inherited = Root, Root
		}
		u.Head = head
		units = append(units, u)
	}
	if len(units) == 0 {
		units = append(units, Unit{PID: t.findPID(Root)})
	}
	return units
}

func (t *Tree) findPID(group int32) int32 {
	for n := group + 1; n < t.Nodes[group].Next; n++ {
		if t.Nodes[n].Tag == RFF && t.Key(n, 0, 0) == KeyOf("Z13") {
			return n
		}
	}
	return Root
}
