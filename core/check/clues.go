package check

import (
	"maps"
	"slices"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
)

// Clues is what messages say of their partners' roles, by the directions of their use cases and the trees of their
// answers. An MP-ID has one role, so that holds for other messages too. The zero value says nothing.
type Clues struct{ of map[string]apply.Clue }

// Add takes in what further messages say. Of an MP-ID about which they disagree, the result says nothing.
func (c *Clues) Add(other Clues) {
	for mpid, clue := range other.of {
		c.add(mpid, clue)
	}
}

func (c *Clues) add(mpid string, clue apply.Clue) {
	if c.of == nil {
		c.of = map[string]apply.Clue{}
	}
	if known, ok := c.of[mpid]; ok {
		clue.Roles = slices.DeleteFunc(slices.Clone(known.Roles), func(role string) bool { return !slices.Contains(clue.Roles, role) })
		if len(clue.Roles) == len(known.Roles) {
			return
		}
	}
	c.of[mpid] = clue
}

// Clues reads what an input says of roles, for [Options.Others]. That costs a fraction of a check. Findings that
// rest on it cite the name. The error says that a book could not be loaded.
func (c *Checker) Clues(name string, input []byte, o Options) (Clues, error) {
	o = Options{Now: o.Now, Edition: o.Edition, Roles: o.Roles}
	if err := c.complete(&o); err != nil {
		return Clues{}, err
	}
	return c.newJob(func() error { return nil }, input, o).gatherClues(name)
}

func (j *job) gatherClues(name string) (clues Clues, err error) {
	w := newWorker(j)
	for input := new(edifact.Message); j.reader.Next(input); {
		grammar := nest.GrammarFor(input)
		if grammar == nil {
			continue
		}
		choice, err := w.choose(input, grammar)
		if err != nil {
			return Clues{}, err
		}
		for i := range choice.Readings {
			g := &choice.Readings[i]
			if tellsRoles(g) {
				w.scorer.Begin(&w.message, g)
				clues.addPartners(name, w.message.Partners, w.scorer.PartnerRoles())
			}
		}
	}
	return clues, w.scorer.Err()
}

func tellsRoles(g *choose.Reading) bool { return !g.OtherVersion && g.Plan.Root.Layer == compile.AHB }

func (c *Clues) addPartners(file string, partners [2]string, roles [2][]string) {
	for side, mpid := range partners {
		if roles[side] != nil && mpid != "" {
			c.add(mpid, apply.Clue{Roles: roles[side], File: file})
		}
	}
}

// ownClues is what the messages that have been checked say.
func (j *job) ownClues() (clues Clues) {
	for _, r := range j.results {
		for _, p := range r.pieces {
			for _, left := range p.roles {
				clues.addPartners("", p.partners, left.roles)
			}
		}
	}
	return clues
}

// settleRoles checks an input again if its report asks for a role of which other messages know more. Few reports
// ask, so that most runs never look at the other messages.
func (j *job) settleRoles(c *Checker, input []byte, report *Report) (*Report, error) {
	if !report.asksRole() || j.Others == nil && !report.hasSeveralUseCases() {
		return report, nil
	}
	clues := j.ownClues()
	own := maps.Clone(clues.of)
	if j.Others != nil {
		clues.Add(j.Others())
	}
	// A clue about the other partner may settle the role too, by the direction.
	knowsMore := report.hasSeveralUseCases()
	for _, mpid := range j.partners() {
		left := len(clues.of[mpid].Roles)
		knowsMore = knowsMore || left > 0 && left != len(own[mpid].Roles)
	}
	if !knowsMore {
		return report, nil
	}
	again := c.newJob(j.cancelled, input, j.Options)
	if again.clues, again.untimed = clues, j.untimed; j.Memory != nil {
		again.memory = j.Memory.withClues
	}
	settled, err := again.run(input)
	// Test files use one invented MP-ID for any role, so that another message proves no fault in them.
	if err == nil && report.Test && settled.errors() > report.errors() {
		return report, nil
	}
	return settled, err
}

// partners lists the senders and receivers of the messages that have been checked.
func (j *job) partners() (mpids []string) {
	for _, r := range j.results {
		mpids = append(mpids, r.front().partners[:]...)
	}
	return mpids
}

func (r *Report) asksRole() bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Ask != nil && f.Ask.Kind == "role" })
}

func (r *Report) hasSeveralUseCases() bool {
	return slices.ContainsFunc(r.Units, func(u Unit) bool { return u.PID != r.Units[0].PID })
}

func (r *Report) errors() int {
	n := r.Unlisted[Error]
	for i := range r.Findings {
		if r.Findings[i].Severity == Error {
			n++
		}
	}
	return n
}
