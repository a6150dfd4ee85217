package check

import (
	"cmp"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/apply"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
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

	// The message at hand.
	tree    nest.Tree
	message survey.Message
	log     finding.Log
	general general.Message

	progressAt uint32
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
		w.walker.OnRow = func(node int32, row *compile.Variant) { j.setRow(&w.tree, node, row) }
	}
	if j.Progress != nil {
		w.walker.Progress = w.progress
	}
	return w
}

// check fills in the result of one message. docs/architecture.md gives the reason for each pass.
func (w *worker) check(input *edifact.Message, r *result) error {
	r.readHeader(input)
	grammar := nest.GrammarFor(input)
	if grammar == nil {
		w.unknownType(input, r)
		return w.cancelled()
	}
	choice, err := w.choose(input, grammar)
	if err != nil {
		return err
	}
	m := &w.message
	r.describe(m, choice)

	w.log = finding.NewLog(w.list, m, r.index, len(choice.Readings))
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
	}
	r.summary = w.checkGeneral(choice)
	r.outcome = w.log.Outcome
	w.progress(input.Segments[len(input.Segments)-1].End)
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

func (w *worker) unknownType(input *edifact.Message, r *result) {
	w.tree.Flat(input)
	m := &survey.Message{Tree: &w.tree}
	log := finding.NewLog(w.list, m, r.index, 0)
	note := finding.Fault{Code: codes.TypeUnknown, Severity: finding.Note, At: finding.AtSegment(m.UNH()), Subject: "type " + r.Type}
	if f := log.Report(note); f != nil {
		f.Say(textTypeUnknown, r.Type)
	}
	r.outcome = log.Outcome
}

// progress tells the caller now and then how far the check has come.
func (w *worker) progress(offset uint32) {
	const step = 256 << 10
	if w.Progress != nil && offset >= w.progressAt+step {
		w.progressAt = offset
		w.Progress(min(int(offset), w.size), w.size)
	}
}
