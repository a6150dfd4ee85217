package choose

import (
	"cmp"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
)

// chooser picks plans for one message, from the books of its type.
type chooser struct {
	Request
	books *Books
	index *index
}

// what names the message's type and version in a sentence.
func (c *chooser) what() string { return c.Message.Type() + " " + finding.Shorten(c.Message.Version) }

// choose picks the plan for a reading. It leaves none if no book fits.
func (c *chooser) choose(g *Reading) (err error) {
	m, x, what := c.Message, c.index, c.what()
	allowed := func(k book.Key) bool { return c.Edition == "" || k.Edition == c.Edition }
	exact := func(k book.Key) bool { return allowed(k) && k.Version == m.Version }
	mig, migs := x.nearest("", m.Day, exact)
	table, tables := x.nearest(g.PID, m.Day, exact)
	other, others := x.nearest(g.PID, m.Day, allowed)
	otherMIG, otherMIGs := x.nearest("", m.Day, func(k book.Key) bool { return allowed(k) && SparteOf(k.Version) == SparteOf(m.Version) })

	ownTable, otherTable := g.PID != "" && tables > 0, g.PID != "" && others > 0
	versionHasTables := x.versions[m.Version]
	// Where a Prüfidentifikator is due and absent, that is the finding, and the lack of a table is none.
	lacksPID := g.PID == "" && directory.HasPID(m.Type()) && !c.mayPredatePIDs()
	if g.PID != "" && !g.Named && !ownTable && directory.HasPID(m.Type()) && !m.Tree.CutOff(g.pidNode) {
		why, err := c.impossiblePID(g.PID, mig)
		if err != nil {
			return err
		} else if why.DE != "" {
			return c.refusePID(g, mig, why)
		}
	}
	switch {
	case ownTable:
		c.remarkOnEdition(g, table, tables)
		g.InForce = c.Edition != "" || library.InForce(x.calendar, m.Day) == table.Edition
		g.Plan, err = c.books.plan(table, x.migFor(table))
	case migs > 0 && (!versionHasTables || !otherTable):
		if g.Plan, err = c.books.plan(mig, book.Key{}); err == nil && !versionHasTables {
			g.remarks = append(g.remarks, remark{codes.OnlyMIG, finding.Note, textOnlyMIG.With(what), false})
		} else if !lacksPID {
			g.lacksTable(what)
		}
	case otherTable:
		c.approximate(g, what+" "+g.PID, other)
		g.Plan, err = c.books.plan(other, cmp.Or(mig, x.migFor(other)))
	case otherMIGs > 0 && !versionHasTables:
		c.approximate(g, what, otherMIG)
		g.Plan, err = c.books.plan(otherMIG, book.Key{})
	case !lacksPID || m.Tree.Cut:
		g.lacksTable(what)
	}
	return err
}

func (g *Reading) lacksTable(what string) {
	if g.PID != "" {
		what += " " + finding.Shorten(g.PID)
	}
	g.remarks = append(g.remarks, remark{codes.TableAbsent, finding.Note, textNoTable.With(what), true})
}

func (c *chooser) approximate(g *Reading, what string, key book.Key) {
	used := key.Type + " " + key.Version
	if key.PID == "" {
		used = "MIG " + used
	}
	g.OtherVersion = true
	words := textOtherVersion.With(what, used, key.Edition)
	if c.Edition != "" {
		words = textOtherEdition.With(what, key.Edition, used)
	}
	g.remarks = append(g.remarks, remark{codes.VersionAbsent, finding.Note, words, false})
}

func (c *chooser) remarkOnEdition(g *Reading, table book.Key, editions int) {
	day := c.Message.Day
	current, date := library.InForce(c.index.calendar, day), day.Format("02.01.2006")
	if current == table.Edition || c.Edition != "" || !c.Message.Dated {
		return
	}
	if _, expired := c.successor(); expired {
		return // that is an error, and said once for all readings
	}
	if key, n := c.index.nearest(g.PID, day, func(k book.Key) bool { return k.Edition == current }); n > 0 {
		words := textOutdated.With(date, current, g.PID, key.Version, table.Version)
		g.remarks = append(g.remarks, remark{codes.VersionOutdated, finding.Warning, words, false})
	} else if editions > 1 {
		words := textNearestEdition.With(table.Type+" "+table.Version, date, table.Edition)
		g.remarks = append(g.remarks, remark{codes.EditionNearest, finding.Note, words, false})
	}
}

// chooseNamed picks among the tables of a type without Prüfidentifikator the one that the message fits best.
func (c *chooser) chooseNamed(g *Reading) error {
	tree, least := c.Message.Tree, -1
	for _, name := range c.index.named {
		candidate := Reading{PID: name, Named: true}
		if err := c.choose(&candidate); err != nil {
			return err
		}
		if candidate.Plan == nil || candidate.Plan.Grammar != tree.Grammar {
			continue
		}
		misfit := c.Misfit(&candidate)
		if candidate.OtherVersion || candidate.Plan.Root.Layer != compile.AHB {
			const perField = 5                                    // as much as an error weighs
			misfit += perField * nest.MaxFields * len(tree.Nodes) // any table of the right version comes first
		}
		if least < 0 || misfit < least {
			*g, least = candidate, misfit
		}
	}
	if g.Plan == nil {
		return c.choose(g)
	}
	return nil
}
