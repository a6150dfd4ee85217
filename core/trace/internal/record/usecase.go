package record

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/process"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/role"
)

// UseCase is what books and processes say of a Prüfidentifikator. Records share it.
type UseCase struct {
	PID              string
	Name, Process    string
	FromRole, ToRole string // empty unless there is only one
	Edition          string // of its book, if one is at hand
	Unknown          bool   // the processes do not cover it, so nothing tells what it answers or awaits
	// Replies and Requests are its links to later and to earlier messages.
	Replies, Requests []process.Link

	sparte string
}

// Sparte is that of the use case, or else that of a partner. It is empty if neither tells.
func (r *Record) Sparte() string {
	return cmp.Or(r.sparte, ident.Sparte([]byte(r.Parties.To)), ident.Sparte([]byte(r.Parties.From)))
}

// useCase looks a Prüfidentifikator up. The error says that its book could not be loaded.
func (r *Reader) useCase(typ, version, pid string) (*UseCase, error) {
	keys, err := r.keys.Get(typ, func() (map[string][]book.Key, error) { return r.keysOf(typ) })
	if err != nil {
		return nil, err
	}
	key := book.Key{Type: typ, PID: pid}
	for _, k := range keys[pid] { // the newest of the message's version, or else the newest
		if k.Version == version || key.Version != version {
			key = k
		}
	}
	if key.Edition == "" && len(pid) != len("00000") { // not kept, so that rubbish cannot fill the memory
		return &UseCase{PID: pid, Process: typ, Unknown: true}, nil
	}
	covered := func(k book.Key) bool { return process.Covers(k.Edition) }
	return r.useCases.Get(key, func() (*UseCase, error) { return r.describe(key, slices.ContainsFunc(keys[pid], covered)) })
}

func (r *Reader) keysOf(typ string) (map[string][]book.Key, error) {
	keys, err := r.books.KeysOf(typ)
	byPID := map[string][]book.Key{}
	for _, key := range keys {
		if key.PID != "" {
			byPID[key.PID] = append(byPID[key.PID], key)
		}
	}
	return byPID, err
}

// describe takes whether an edition whose links are known has the use case. Then it has no links but those.
func (r *Reader) describe(key book.Key, covered bool) (*UseCase, error) {
	// A request and its answer may lie on two sides of a change of edition, so the links are those of all.
	u := &UseCase{PID: key.PID, Edition: key.Edition, Replies: process.Replies("", key.PID), Requests: process.Requests("", key.PID)}
	if process.Covers(key.Edition) {
		own := process.Replies(key.Edition, key.PID)
		for i, link := range u.Replies {
			u.Replies[i].Awaited = slices.ContainsFunc(own, func(l process.Link) bool { return l.Reply == link.Reply && l.Awaited })
		}
	}
	var inBook book.Meta
	if key.Edition != "" {
		root, err := r.books.Tree(key)
		if err != nil {
			return nil, err
		}
		inBook = root.Book.Meta
	}
	steps := stepsOf(key.PID)
	u.Unknown = u.Replies == nil && u.Requests == nil && steps.processes == nil && !covered
	u.Name = cmp.Or(inBook.Name, only(steps.titles))
	u.FromRole, u.ToRole = onlyRole(inBook.From, steps.from), onlyRole(inBook.To, steps.to)
	u.Process = cmp.Or(u.processByLinks(), only(steps.processes), strings.TrimSpace(key.Type+" "+cmp.Or(u.Name, key.PID)))
	// Only the processes of Strom have steps, so these do not tell the Sparte of an invoice. But a Vorgang has one.
	u.sparte = inBook.Sparte
	if u.sparte == "" && key.Type == "UTILMD" {
		u.sparte = only(steps.sparten)
	}
	return u, nil
}

// processByLinks names the process that the use case starts, or else the only one in which it replies.
func (u *UseCase) processByLinks() string {
	var awaited, optional, replying []string
	for _, link := range u.Replies {
		if link.Awaited {
			awaited = append(awaited, link.Process)
		} else if link.Kind.IsAnswer() {
			optional = append(optional, link.Process)
		}
	}
	for _, link := range u.Requests {
		if link.Kind == process.Delivers && awaited == nil { // values and lists are also sent unasked
			return ""
		}
		replying = append(replying, link.Process)
	}
	return cmp.Or(only(awaited), only(optional), only(replying))
}

// steps is what the steps of the processes say of a Prüfidentifikator.
type steps struct{ processes, sparten, titles, from, to []string }

func stepsOf(pid string) (s steps) {
	for _, p := range process.All() {
		for _, step := range p.Steps {
			if slices.Contains(step.PIDs, pid) {
				s.processes, s.sparten, s.titles = append(s.processes, p.Title.DE), append(s.sparten, p.Sparte), append(s.titles, step.Title.DE)
				s.from, s.to = append(s.from, step.From), append(s.to, step.To)
			}
		}
	}
	return s
}

// onlyRole goes by the book's roles, or if it names none, by those of the steps.
func onlyRole(inBook, inSteps []string) string {
	if inBook == nil {
		inBook = inSteps
	}
	var roles []string
	for _, name := range inBook {
		roles = append(roles, role.Of(name))
	}
	return only(roles)
}

// only returns the value that all have, and "" if they differ.
func only(values []string) string {
	if len(values) == 0 || slices.ContainsFunc(values, func(v string) bool { return v != values[0] }) {
		return ""
	}
	return values[0]
}
