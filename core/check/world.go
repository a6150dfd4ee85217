package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/role"
)

// world answers the formulas' questions from what the user has said, the books, and the IDs themselves.
type world struct{ r *run }

func (w world) Roles(mpid string) []string {
	if known := w.r.knownRole(mpid); known != "" {
		return []string{known}
	}
	return w.r.rolesByDirection(mpid)
}

func (r *run) knownRole(mpid string) string {
	if given, ok := r.Roles[mpid]; ok {
		return cmp.Or(role.Of(given), given)
	}
	if mpid == ident.UBA {
		return role.Of("UBA")
	}
	return ""
}

// rolesByDirection lists the roles that the directions of the use case leave for its sender or receiver.
func (r *run) rolesByDirection(mpid string) (roles []string) {
	b, side := r.plan.Book, slices.Index(r.partners[:], mpid)
	if side < 0 || r.partners[0] == r.partners[1] || len(b.From) != len(b.To) {
		return nil
	}
	ends, otherRole := [...][]string{b.From, b.To}, r.knownRole(r.partners[1-side])
	fits := func(name string) bool { return role.Of(name) == otherRole }
	narrowed := otherRole != "" && slices.ContainsFunc(ends[1-side], fits)
	for i, name := range ends[side] {
		if role.Of(name) == "" {
			return nil
		}
		if !narrowed || fits(ends[1-side][i]) {
			roles = union(roles, []string{role.Of(name)})
		}
	}
	return roles
}

// Decided says so where the direction has stood in for a role.
func (w world) Decided(mpid string) {
	r := w.r
	if r.knownRole(mpid) != "" || r.env.Trace != nil || r.relied[slices.Index(r.partners[:], mpid)] {
		return
	}
	side := slices.Index(r.partners[:], mpid)
	r.relied[side] = r.trial == nil
	roles := r.rolesByDirection(mpid)
	at := segmentAt(r.tree.Find(nest.Root, nest.NAD, [...]string{"MS", "MR"}[side]))
	note := fault{code: codes.RoleByDirection, severity: Note, layer: compile.AHB, row: r.plan.Root.Node, at: at, subject: mpid + strings.Join(roles, " ")}
	if f := r.report(note); f != nil {
		r.say(f, checkRoleByDirection, shorten(mpid), strings.Join(roles, checkOr.In(r.lang)), r.pid)
	}
}

func (w world) Sparte(mpid string) string {
	return cmp.Or(w.r.Sparten[mpid], ident.Sparte([]byte(mpid)))
}

func (w world) Listed(name string, value []byte) expr.Truth {
	list, err := w.r.shelf.list(name)
	if w.r.err = cmp.Or(w.r.err, err); list == nil {
		return w.r.listedAnswer(name, value)
	}
	return expr.Of(list[string(value)] || listsOBIS(list, value))
}

// listsOBIS looks for an OBIS code as BDEW's list writes it, with b for any channel and e for any tariff.
func listsOBIS(list map[string]bool, value []byte) bool {
	code, ok := formula.ParseOBIS(value, false)
	if !ok {
		return false
	}
	for _, channel := range []any{code[1], "b"} {
		for _, tariff := range []any{code[4], "e"} {
			if list[fmt.Sprintf("%d-%v:%d.%d.%v", code[0], channel, code[2], code[3], tariff)] {
				return true
			}
		}
	}
	return false
}
