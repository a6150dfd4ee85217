package check

import (
	"cmp"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/stop"
	"ahbcheck/core/internal/survey"
)

// worker takes messages through the passes, one after another, with one set of arrays for all.
type worker struct {
	*job
	stop    stop.Signal
	list    *finding.List
	matcher match.Matcher
	scorer  *apply.Scorer
	walker  *apply.Walker

	// The excerpt at hand.
	excerpt excerpt
	cut     edifact.Message
	tree    nest.Tree
	message survey.Message
	log     finding.Log
	general general.Message
	piece   *piece
	// headerMayBeInside says that the header misses a segment, and that some segment has no row.
	headerMayBeInside bool

	helpers []*worker // for the batches of a long message
}

func newWorker(j *job) *worker {
	w := &worker{job: j, stop: stop.Signal{Cause: j.cancelled}, list: j.newList()}
	setting := apply.Setting{
		Now: j.Now, Lang: j.Language, Roles: j.Roles, Sparten: j.Sparten, Assume: j.Assume, Clues: j.clues.of,
		Tables: j.books, Dates: &w.general, Stop: &w.stop,
	}
	w.scorer, w.walker = apply.NewScorer(setting, &w.matcher), apply.NewWalker(setting, &w.matcher)
	w.matcher = match.Matcher{Scorer: w.scorer, Stop: &w.stop}
	w.general.Unlisted = w.scorer.Unlisted
	if j.Outline {
		w.walker.OnRow = w.setRow
	}
	if j.Progress != nil {
		w.walker.Progress = w.progressIn
	}
	return w
}

// checkMessage fills in the result of one message: in batches if it is long and allows that, else as a whole.
func (w *worker) checkMessage(m *edifact.Message, r *result) (err error) {
	if r.pieces, err = w.checkInBatches(m); err != nil {
		return err
	}
	if r.pieces == nil {
		p, err := w.recallOrCheck(m, whole(m))
		if err != nil {
			return err
		}
		r.pieces = []*piece{p}
	}
	w.progress(m.Segments[len(m.Segments)-1].End)
	w.assemble(m, r)
	return w.cancelled()
}

// recallOrCheck returns the piece of an excerpt: from the memory, if there is one and it has the piece.
func (w *worker) recallOrCheck(m *edifact.Message, x excerpt) (*piece, error) {
	if w.memory != nil {
		return w.memory.recallOrCheck(w, m, x)
	}
	return w.check(m, x)
}

// check takes an excerpt through the passes. docs/architecture.md gives the reason for each.
func (w *worker) check(input *edifact.Message, x excerpt) (*piece, error) {
	p, segments := &piece{about: aboutHeader(input)}, w.cutOut(input, x)
	w.piece = p
	w.clearRows(input, x)
	if grammar := nest.GrammarFor(input); grammar == nil {
		w.unknownType(input)
	} else if err := w.passes(segments, grammar); err != nil {
		return nil, err
	}
	p.verdict, p.found = w.log.Outcome.Verdict, w.list.Cut()
	return p, nil
}

func (w *worker) passes(input *edifact.Message, grammar *nest.Grammar) error {
	choice, err := w.choose(input, grammar)
	if err != nil {
		return err
	}
	m, p := &w.message, w.piece
	p.describe(m, choice)

	w.log = finding.NewLog(w.list, m, len(choice.Readings))
	w.general.Tree = &w.tree
	w.general.Begin()
	sink := rowSink{w}
	apply.Structure(m, choice.MayPredatePIDs, sink)
	for i := range choice.Readings {
		g := &choice.Readings[i]
		g.Remark(m, sink)
		w.scorer.Begin(m, g)
		w.matcher.Match(m.Tree, g.Plan, g.Covers)
		w.walker.Walk(m, g, sink)
		if err := cmp.Or(w.stop.Err(), w.walker.Err(), w.scorer.Err()); err != nil {
			return err
		}
		p.standings = append(p.standings, w.walker.Standings())
		if tellsRoles(g) {
			p.roles = append(p.roles, rolesLeft{g.PID, w.walker.PartnerRoles()})
		}
	}
	p.summary = w.checkGeneral(choice)
	w.noteUnits(p, choice)
	p.ties = w.findTies(choice)
	return w.scorer.Err() // of a list that the general checks have read
}

// choose nests a message by the grammar of its book, and finds its readings.
func (w *worker) choose(input *edifact.Message, grammar *nest.Grammar) (choose.Choice, error) {
	choice, err := w.nestAndChoose(input, grammar)
	if err == nil && choice.Grammar != grammar {
		return w.nestAndChoose(input, choice.Grammar)
	}
	return choice, err
}

func (w *worker) nestAndChoose(input *edifact.Message, g *nest.Grammar) (choose.Choice, error) {
	w.tree.Nest(input, g)
	w.message.Read(&w.tree, w.Now)
	misfit := func(g *choose.Reading) int { return w.scorer.Misfit(&w.message, g) }
	return w.books.Choose(choose.Request{Message: &w.message, Edition: w.Edition, Misfit: misfit})
}

func (w *worker) unknownType(input *edifact.Message) {
	w.tree.Flat(input)
	m, name := &survey.Message{Tree: &w.tree}, w.piece.about.Type
	w.log = finding.NewLog(w.list, m, 0)
	note := finding.Fault{Code: codes.TypeUnknown, Severity: finding.Note, At: finding.AtSegment(m.UNH()), Subject: "type " + name}
	if f := w.log.Report(note); f != nil {
		f.Say(textTypeUnknown, name)
	}
}

// progressIn is progress inside the excerpt at hand. A batch is soon over, and tells when it is.
func (w *worker) progressIn(offset uint32) {
	if w.excerpt.kind == wholeMessage {
		w.progress(offset)
	}
}

// progress tells the caller now and then how far the check has come. A job that does so has one worker.
func (j *job) progress(offset uint32) {
	const step = 256 << 10
	if j.Progress != nil && offset >= j.progressAt+step {
		j.progressAt = offset
		j.Progress(min(int(offset), j.size), j.size)
	}
}
