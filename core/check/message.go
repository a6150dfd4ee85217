package check

import (
	"cmp"
	"time"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
)

// run checks messages one after another, with one set of arrays for all.
type run struct {
	*job
	sink   sink
	states map[*compile.Plan]*state
	err    error

	// The message at hand.
	result     *result
	tree       nest.Tree
	units      []nest.Unit
	owners     []int // for each unit, the index of its reading
	lastUnit   int   // that unitOf has found
	readings   []reading
	unh        int32
	day        time.Time // of the document, as midnight UTC
	dated      bool      // that day is no guess that stands in for a broken date
	created    int64     // of the interchange; 0 if unknown
	partners   [2]string // the MP-IDs of sender and receiver
	header     map[headerKey]int
	progressAt uint32
	across     general.Message
	comparing  bool // the checks across rows are running

	// The reading at hand.
	*reading
	*state
	env     evaluate.Env
	trial   *trial // if set, findings are only counted
	fields  nest.Fields
	truths  compile.Truths
	tallies []seen
	ties    []tie
	pending []orphan
	needs   []need
	hidden  bool    // some segment has no row
	relied  [2]bool // a note says that the direction gave the role of the sender, of the receiver
}

func newRun(j *job) *run {
	r := &run{job: j, sink: sink{counts: map[ruleKey]*ruleCount{}}, states: map[*compile.Plan]*state{}, header: map[headerKey]int{}}
	r.env.Tree, r.env.World = &r.tree, world{r}
	r.across.Tree, r.across.Report = &r.tree, r.reportAcross
	return r
}

func (r *run) check(m *edifact.Message) {
	field := func(element, component int) string { return shorten(m.Text(m.Value(m.Head, element, component))) }
	r.reading, r.unh, r.readings, r.units = &reading{}, int32(m.Head)+1, r.readings[:0], r.units[:0]
	r.result.verdict, r.result.test = Valid, m.Head == 1 && string(m.Value(0, 10, 0)) == "1"
	r.result.Message = Message{
		Type: field(1, 0), Version: field(1, 4), PIDs: []string{}, Checked: []string{compile.Directory.String()},
		Reference: field(0, 0), Segment: m.Number(m.Head),
	}
	g := nest.GrammarOf(r.result.Type, cmp.Or(knownRelease(field(1, 1)+field(1, 2)), directory.Release(r.result.Type)))
	if g == nil {
		r.tree.Flat(m)
		if f := r.report(fault{code: codes.TypeUnknown, severity: Note, at: segmentAt(r.unh), subject: "type " + r.result.Type}); f != nil {
			r.say(f, checkTypeUnknown, r.result.Type)
		}
		return
	}
	r.tree.Nest(m, g)
	if err := r.prepare(); err != nil {
		r.err = err
		return
	}
	r.reading = &reading{}
	r.across.Begin()
	r.structure()
	for i := range r.readings {
		r.reading = &reading{}
		r.remarks(&r.readings[i])
		r.read(&r.readings[i])
		r.result.applied(r.readings[i].plan)
	}
	r.checkAcross()
	r.progress(m.Segments[len(m.Segments)-1].End)
}

func knownRelease(release string) string {
	if directory.Nearest(release) != release {
		return ""
	}
	return release
}

// progress tells the caller now and then how far the check has come.
func (r *run) progress(offset uint32) {
	const step = 256 << 10
	if r.Progress != nil && offset >= r.progressAt+step {
		r.progressAt = offset
		r.Progress(min(int(offset), r.size), r.size)
	}
}
