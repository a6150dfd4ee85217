package apply

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/role"
)

// This file works out which roles the sender and the receiver can have. It starts from the directions of the use
// case, and strikes out those that the user's roles, other messages and the answer's tree rule out, in that order.
// A source that would leave no direction is passed over, so that the table's conditions report the conflict.

// Clue is what messages say of an MP-ID, which has one role in all of them.
type Clue struct {
	Roles []string // those that all of the messages leave; none if they contradict each other
	File  string   // the last that has ruled a role out; empty for the file at hand
}

// route is the roles of a sender and a receiver.
type route [2]string

// parties is what is known of the partners' roles in one reading.
type parties struct {
	era    uint32
	routes []route     // nil while any is possible
	roles  [2][]string // of sender and receiver; nil while any is possible
	reason [2]lang.T   // what has last ruled one of them out
	noted  [2]bool     // a note has given the reason
}

func allRoutes(from, to []string) (routes []route) {
	for _, sender := range from {
		for _, receiver := range to {
			routes = append(routes, route{sender, receiver})
		}
	}
	return routes
}

// fitting returns the routes that a test leaves.
func (p *parties) fitting(fits func(route) bool) []route {
	routes := slices.Clone(p.routes)
	if routes == nil {
		routes = allRoutes(role.All(), role.All())
	}
	return slices.DeleteFunc(routes, func(r route) bool { return !fits(r) })
}

// narrow keeps only these routes, unless there are none.
func (p *parties) narrow(routes []route, reason lang.T) {
	if len(routes) == 0 {
		return
	}
	p.routes = routes
	for side := range p.roles {
		var roles []string
		for _, r := range routes {
			roles = finding.Union(roles, r[side])
		}
		if len(roles) != len(p.roles[side]) && len(roles) < len(role.All()) {
			p.roles[side], p.reason[side] = roles, reason
		}
	}
}

// parties works the roles out, once for each reading.
func (w *world) parties() *parties {
	p, partners := &w.known, w.message.Partners
	if p.era == w.era {
		return p
	}
	if *p = (parties{era: w.era}); partners[0] == partners[1] {
		return p
	}
	byDirection := textByDirection.With(w.reading.PID)
	p.narrow(w.directions(), byDirection)
	for side, mpid := range partners {
		if known := w.knownRole(mpid); known != "" && p.routes != nil {
			p.narrow(p.fitting(func(r route) bool { return r[side] == known }), byDirection)
		}
	}
	for side, mpid := range partners {
		if clue := w.Clues[mpid]; len(clue.Roles) > 0 && w.knownRole(mpid) == "" {
			reason := textByMessage
			if clue.File != "" {
				reason = textByFile.With(clue.File)
			}
			p.narrow(p.fitting(func(r route) bool { return slices.Contains(clue.Roles, r[side]) }), reason)
		}
	}
	w.narrowByTrees(p)
	return p
}

// directions lists the routes of the use case; none if its book names none.
func (w *world) directions() (routes []route) {
	b := w.reading.Plan.Book
	if b == nil || len(b.From) != len(b.To) {
		return nil
	}
	rolesOf := func(name string) []string {
		if known := role.Of(name); known != "" {
			return []string{known}
		}
		return role.All()
	}
	for i := range b.From {
		routes = append(routes, allRoutes(rolesOf(b.From[i]), rolesOf(b.To[i]))...)
	}
	return routes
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

func (w *world) Roles(mpid string) []string {
	if known := w.knownRole(mpid); known != "" {
		return []string{known}
	}
	if side := slices.Index(w.message.Partners[:], mpid); side >= 0 {
		return w.parties().roles[side]
	}
	return nil
}

// Decided says so where a role that the user has not given has decided a condition.
func (w *world) Decided(mpid string) {
	if w.knownRole(mpid) != "" || w.env.Trace != nil {
		return
	}
	p, side := w.parties(), slices.Index(w.message.Partners[:], mpid)
	if p.noted[side] {
		return
	}
	p.noted[side] = true
	roles := p.roles[side]
	at := finding.AtSegment(w.tree.Find(nest.Root, nest.NAD, survey.PartnerQualifiers[side]))
	note := finding.Fault{Code: codes.RoleByDirection, Severity: finding.Note, Layer: compile.AHB, Row: w.reading.Plan.Root.Node, At: at, Subject: mpid + strings.Join(roles, " ")}
	if f := w.report(note); f != nil {
		f.Say(textRoleTaken, finding.Shorten(mpid), strings.Join(roles, textOr.In(w.Lang)), p.reason[side].In(w.Lang))
	}
}

// PartnerRoles lists the roles that the reading which has begun leaves for its sender and its receiver; nil for any.
//
//go:noinline
func (s *scene) PartnerRoles() [2][]string { return s.world.parties().roles }
