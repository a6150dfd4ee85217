package apply

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/codes"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/role"
)

// world answers the formulas' questions from what the user has said, the books, and the IDs themselves.
type world struct {
	*scene
	lists  map[listKey]*lists.List
	relied [2]bool // a note says that the direction gave the role of the sender, of the receiver
}

func (w *world) Roles(mpid string) []string {
	if known := w.knownRole(mpid); known != "" {
		return []string{known}
	}
	return w.rolesByDirection(mpid)
}

func (w *world) knownRole(mpid string) string {
	if given, ok := w.Setting.Roles[mpid]; ok {
		return cmp.Or(role.Of(given), given)
	}
	if mpid == ident.UBA {
		return role.Of("UBA")
	}
	return ""
}

// rolesByDirection lists the roles that the directions of the use case leave for its sender or receiver.
func (w *world) rolesByDirection(mpid string) (roles []string) {
	b, side := w.reading.Plan.Book, slices.Index(w.message.Partners[:], mpid)
	if side < 0 || w.message.Partners[0] == w.message.Partners[1] || len(b.From) != len(b.To) {
		return nil
	}
	ends, otherRole := [...][]string{b.From, b.To}, w.knownRole(w.message.Partners[1-side])
	fits := func(name string) bool { return role.Of(name) == otherRole }
	narrowed := otherRole != "" && slices.ContainsFunc(ends[1-side], fits)
	for i, name := range ends[side] {
		if role.Of(name) == "" {
			return nil
		}
		if !narrowed || fits(ends[1-side][i]) {
			roles = finding.Union(roles, role.Of(name))
		}
	}
	return roles
}

// Decided says so where the direction has stood in for a role.
func (w *world) Decided(mpid string) {
	if w.knownRole(mpid) != "" || w.env.Trace != nil || w.relied[slices.Index(w.message.Partners[:], mpid)] {
		return
	}
	side := slices.Index(w.message.Partners[:], mpid)
	w.relied[side] = true
	roles := w.rolesByDirection(mpid)
	at := finding.AtSegment(w.tree.Find(nest.Root, nest.NAD, survey.PartnerQualifiers[side]))
	note := finding.Fault{Code: codes.RoleByDirection, Severity: finding.Note, Layer: compile.AHB, Row: w.reading.Plan.Root.Node, At: at, Subject: mpid + strings.Join(roles, " ")}
	if f := w.report(note); f != nil {
		f.Say(textRoleByDirection, finding.Shorten(mpid), strings.Join(roles, textOr.In(w.Lang)), w.reading.PID)
	}
}

func (w *world) Sparte(mpid string) string {
	return cmp.Or(w.Sparten[mpid], ident.Sparte([]byte(mpid)))
}

func (w *world) Listed(name string, value []byte) expr.Truth { return w.listedAnswer(name, value) }
