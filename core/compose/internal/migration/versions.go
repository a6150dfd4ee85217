package migration

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/lang"
)

// Where UNH has the version, DE0057.
const versionElement, versionComponent = 1, 4

// raiseVersions gives each message the version that its type has in the edition. One whose type the edition
// lacks stays as it is, and the check then says so.
func (r *run) raiseVersions() error {
	keysOf := map[string][]book.Key{}
	for i := range r.before.Messages {
		m := &r.before.Messages[i]
		keys, known := keysOf[m.Type]
		if !known && m.Type != "" {
			var err error
			if keys, err = r.books.KeysOf(m.Type); err != nil {
				return err
			}
			keysOf[m.Type] = keys
		}
		version := r.versionFor(m, keys)
		if unh := r.file.Segment(m.Segment); version != "" && unh != nil && unh.Tag() == "UNH" {
			r.set(unh, versionElement, versionComponent, "0057", version)
		}
		r.noteGoneTables(m, keys)
	}
	return nil
}

// versionFor goes by the Prüfidentifikator, since UTILMD has a version for each Sparte; and else by the Sparte.
func (r *run) versionFor(m *check.Message, keys []book.Key) (version string) {
	for _, key := range keys {
		switch {
		case key.Edition != r.edition:
		case slices.Contains(m.PIDs, key.PID):
			return key.Version
		case choose.SparteOf(key.Version) == choose.SparteOf(m.Version):
			version = key.Version
		}
	}
	return version
}

// noteGoneTables finds the message's tables that the edition has dropped. A table can also be absent because
// only a part of the edition's books is at hand. So it counts as dropped only if most of its old folder lives on.
func (r *run) noteGoneTables(m *check.Message, keys []book.Key) {
	inEdition := func(pid string) bool {
		return slices.ContainsFunc(keys, func(k book.Key) bool { return k.Edition == r.edition && k.PID == pid })
	}
	for _, old := range m.Books {
		if _, known := r.gone[old.PID]; known || old.Version != m.Version || !slices.Contains(m.PIDs, old.PID) || inEdition(old.PID) {
			continue
		}
		tables, living := 0, 0
		for _, key := range keys {
			if key.Folder() == old.Folder() && key.PID != "" {
				if tables++; inEdition(key.PID) {
					living++
				}
			}
		}
		if 2*living >= tables {
			r.gone[old.PID] = old.Key
		}
	}
}

// refuseGoneTables makes an error of the note that a dropped table is not at hand.
func (r *run) refuseGoneTables() {
	for i := range r.after.Findings {
		f := &r.after.Findings[i]
		segment := r.file.Segment(f.Segment)
		if segment == nil || f.Tag != "RFF" || f.Code != codes.TableAbsent.Name && f.Code != codes.CodeNotAllowed.Name {
			continue
		}
		old, gone := r.gone[segment.Value(0, 1)]
		if !gone || segment.Value(0, 0) != "Z13" {
			continue
		}
		code := codes.CodeNotAllowed
		f.Severity, f.Code, f.Kind, f.Aperak, f.Node, f.Why = check.Error, code.Name, code.Kind, code.Aperak, nil, nil
		f.Text, f.Doc = textGone.Format(r.lang, old.PID, r.edition), old.Page()
		r.after.Verdict = check.Invalid
	}
}

// tables pairs each table that was applied with its successor.
func (r *run) tables() (pairs [][2]book.Key) {
	for i, m := range r.after.Messages {
		for _, next := range m.Books {
			if old, found := r.predecessor(i, next.Key); found && next.PID != "" && !slices.Contains(pairs, [2]book.Key{old, next.Key}) {
				pairs = append(pairs, [2]book.Key{old, next.Key})
			}
		}
	}
	return pairs
}

// predecessor returns the book that was applied to a message in place of this one, unless that is the same.
func (r *run) predecessor(message int, next book.Key) (old book.Key, found bool) {
	if message < 0 || message >= len(r.before.Messages) {
		return old, false
	}
	for _, meta := range r.before.Messages[message].Books {
		if meta.PID == next.PID && meta.Key != next {
			return meta.Key, true
		}
	}
	return old, false
}

var textGone = lang.T{
	DE: "Den Prüfidentifikator %s gibt es in %s nicht mehr.",
	EN: "The Prüfidentifikator %s no longer exists in %s.",
}
