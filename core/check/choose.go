package check

import (
	"cmp"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// reading is one pass over a message: its header and the units of one Prüfidentifikator, against one plan.
type reading struct {
	pid     string
	pidNode int32 // the first RFF+Z13 that names it, or tree.Root
	plan    *compile.Plan
	// approximate says that the plan is of another version than the message.
	approximate bool
	remarks     []remark
}

// remark is something to say about the choice of a book.
type remark struct {
	code     *codes.Code
	severity Severity
	words    lang.T
	aboutPID bool // it is placed at the Prüfidentifikator, not at the version
}

// choose picks the plan for a reading (docs/checking.md, Which book).
func (r *run) choose(x *index, g *reading) (err error) {
	m := &r.result.Message
	what := m.Type + " " + m.Version
	allowed := func(k book.Key) bool { return r.Edition == "" || k.Edition == r.Edition }
	exact := func(k book.Key) bool { return allowed(k) && k.Version == m.Version }
	mig, migs := x.nearest("", r.day, exact)
	table, tables := x.nearest(g.pid, r.day, exact)
	other, others := x.nearest(g.pid, r.day, allowed)
	otherMIG, otherMIGs := x.nearest("", r.day, func(k book.Key) bool { return allowed(k) && sparteOf(k.Version) == sparteOf(m.Version) })
	switch {
	case g.pid != "" && tables > 0:
		r.remarkOnEdition(x, g, table, tables)
		g.plan, err = r.shelf.plan(table, x.migFor(table))
	case migs > 0 && (!x.versions[m.Version] || g.pid == "" || others == 0):
		if g.plan, err = r.shelf.plan(mig, book.Key{}); err == nil && !x.versions[m.Version] && names(g.plan, g.pid) {
			g.remarks = append(g.remarks, remark{codes.OnlyMIG, Note, checkOnlyMIG.With(what), false})
		} else if g.pid != "" || !directory.HasPID(m.Type) {
			g.lacksTable(what)
		}
	case g.pid != "" && others > 0:
		g.approximates(what+" "+g.pid, other)
		g.plan, err = r.shelf.plan(other, cmp.Or(mig, x.migFor(other)))
	case otherMIGs > 0 && !x.versions[m.Version]:
		g.approximates(what, otherMIG)
		g.plan, err = r.shelf.plan(otherMIG, book.Key{})
	case g.pid != "" || !directory.HasPID(m.Type) || r.tree.Cut: // otherwise the lack of one is the finding
		g.lacksTable(what)
	}
	return err
}

func (g *reading) lacksTable(what string) {
	if g.pid != "" {
		what += " " + shorten(g.pid)
	}
	g.remarks = append(g.remarks, remark{codes.TableAbsent, Note, checkNoTable.With(what), true})
}

func (g *reading) approximates(what string, key book.Key) {
	used := key.Type + " " + key.Version
	if key.PID == "" {
		used = "MIG " + used
	}
	g.approximate = true
	g.remarks = append(g.remarks, remark{codes.VersionAbsent, Note, checkOtherVersion.With(what, used, key.Edition), false})
}

// names reports whether a MIG admits a Prüfidentifikator.
func names(mig *compile.Plan, pid string) bool {
	lists, listed := false, false
	mig.Root.Node.Walk(func(n *book.Node) {
		if n.Kind == book.ElementNode && len(n.Children) > 0 && n.Label() == "RFF+Z13 DE1154" && pid != "" {
			lists = true
			listed = listed || slices.ContainsFunc(n.Children, func(code *book.Node) bool { return code.Row.Code == pid })
		}
	})
	return listed || !lists
}

func (r *run) remarkOnEdition(x *index, g *reading, table book.Key, editions int) {
	current, date := x.inForce(r.day), r.day.Format("02.01.2006")
	if current == table.Edition || r.Edition != "" || !r.dated {
		return
	}
	if key, n := x.nearest(g.pid, r.day, func(k book.Key) bool { return k.Edition == current }); n > 0 {
		words := checkOutdated.With(date, current, g.pid, key.Version, table.Version)
		g.remarks = append(g.remarks, remark{codes.VersionOutdated, Warning, words, false})
	} else if editions > 1 {
		words := checkNearestEdition.With(table.Type+" "+table.Version, date, table.Edition)
		g.remarks = append(g.remarks, remark{codes.EditionNearest, Note, words, false})
	}
}

// chooseNamed picks among the tables of a type without Prüfidentifikator the one that the message fits best.
func (r *run) chooseNamed(x *index, g *reading) error {
	best, least := *g, trial{errors: -1}
	for _, name := range x.named {
		candidate := reading{pid: name}
		if err := r.choose(x, &candidate); err != nil {
			return err
		}
		if candidate.plan == nil || candidate.plan.Grammar != r.tree.Grammar {
			continue
		}
		var t trial
		if candidate.approximate || candidate.plan.Root.Layer != compile.AHB {
			t.errors = len(r.tree.Nodes) * nest.MaxFields // any table of the right version comes first
		}
		r.trial = &t
		r.read(&candidate)
		r.trial = nil
		if least.errors < 0 || t.misfit() < least.misfit() {
			best, least = candidate, t
		}
	}
	if *g = best; g.plan == nil {
		return r.choose(x, g)
	}
	return nil
}

// remarks reports what there is to say about the choice of a reading's book.
func (r *run) remarks(g *reading) {
	const versionField, pidField = 5, 1
	for _, remark := range g.remarks {
		at := spot{node: r.unh, field: versionField}
		if remark.aboutPID && g.pidNode != nest.Root {
			at = spot{node: g.pidNode, field: pidField}
		}
		if r.tree.Nodes[at.node].Flags&nest.Stray != 0 {
			at.field = wholeSegment
		}
		if f := r.report(fault{code: remark.code, severity: remark.severity, at: at, subject: remark.words.DE}); f != nil {
			f.Text = remark.words.In(r.lang)
		}
	}
}
