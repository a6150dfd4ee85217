package check

import (
	"bytes"
	"slices"
	"time"

	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/legaltime"
)

// prepare finds the units and their books. A book's release beats the one that UNH names.
func (r *run) prepare() error {
	x, err := r.shelf.index(r.result.Type)
	if err != nil {
		return err
	}
	for again := true; ; again = false {
		r.survey()
		if err := r.assign(x); err != nil {
			return err
		}
		i := slices.IndexFunc(r.readings, func(g reading) bool { return g.plan != nil })
		if !again || i < 0 || r.readings[i].plan.Grammar == r.tree.Grammar {
			break
		}
		r.tree.Nest(r.tree.Message, r.readings[i].plan.Grammar)
	}
	for i := range r.readings {
		g := &r.readings[i]
		if g.plan != nil && g.plan.Grammar != r.tree.Grammar {
			*g = reading{pid: g.pid, pidNode: g.pidNode}
			g.lacksTable(r.result.Type + " " + r.result.Version)
		}
		if g.plan == nil {
			g.plan = r.shelf.directory(r.tree.Grammar)
		}
	}
	return nil
}

// survey reads from the header what all rules may need.
func (r *run) survey() {
	t := &r.tree
	clear(r.header)
	r.units, r.env.Frame, r.partners, r.created = t.Units(r.units), r.env.Frame[:0], [2]string{}, 0
	for n := nest.Root + 1; t.Grammar.Vorgaenge && int(n) < len(t.Nodes); n = t.Nodes[n].Next {
		if !t.Place(n).Vorgang {
			r.env.Frame = append(r.env.Frame, n)
		}
	}
	for i, qualifier := range []string{"MS", "MR"} {
		if nad := t.Find(nest.Root, nest.NAD, qualifier); nad != nest.Root {
			r.partners[i] = t.String(nad, 1, 0)
		}
	}
	dated, known := r.Now.Unix(), true
	if t.Head == 1 {
		// Read as UTC, the time is the later of its two readings.
		if unix, _, ok := legaltime.Unix([]byte("20"+t.String(1, 3, 0)+t.String(1, 3, 1)+"59+00"), "304"); ok {
			r.created, dated = unix, unix
		}
	}
	if dtm := t.Find(nest.Root, nest.DTM, "137"); dtm != nest.Root {
		var unix int64
		if unix, _, known = legaltime.Unix(t.Raw(dtm, 0, 1), t.String(dtm, 0, 2)); known {
			dated = unix
		}
	}
	r.dated = known
	year, month, day := legaltime.German(time.Unix(dated, 0)).Date()
	r.day = time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// assign gives each unit to the reading of its Prüfidentifikator.
func (r *run) assign(x *index) error {
	t, byPID := &r.tree, map[string]int{}
	r.readings, r.owners = r.readings[:0], r.owners[:0]
	r.result.PIDs, r.result.units = r.result.PIDs[:0], make([]Unit, len(r.units))
	for i, u := range r.units {
		var raw []byte
		if u.PID != nest.Root {
			raw = bytes.TrimSpace(t.Raw(u.PID, 0, 1))
		}
		owner, known := byPID[string(raw)]
		if !known && len(r.readings) == mostReadings {
			owner = len(r.readings) - 1
		} else if !known {
			owner, byPID[string(raw)] = len(r.readings), len(r.readings)
			r.readings = append(r.readings, reading{pid: shorten(t.Text(raw)), pidNode: u.PID})
		}
		r.owners, r.result.units[i] = append(r.owners, owner), r.describe(u, r.readings[owner].pid)
	}
	for i := range r.readings {
		g, choose := &r.readings[i], r.choose
		if g.pid != "" {
			r.result.PIDs = append(r.result.PIDs, g.pid)
		} else if !directory.HasPID(r.result.Type) {
			choose = r.chooseNamed
		}
		if i == mostReadings-1 {
			g.lacksTable(r.result.Type)
		} else if err := choose(x, g); err != nil {
			return err
		}
	}
	return nil
}

// mostReadings lies above the Prüfidentifikatoren of any type. The last takes all further ones, unchecked.
const mostReadings = 500
