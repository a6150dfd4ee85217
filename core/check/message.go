package check

import (
	"bytes"
	"cmp"
	"slices"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/internal/across"
	"ahbcheck/internal/codes"
	"ahbcheck/internal/directory"
	"ahbcheck/internal/eval"
	"ahbcheck/internal/legaltime"
	"ahbcheck/internal/plan"
	"ahbcheck/internal/text"
	"ahbcheck/internal/tree"
)

// run checks messages one after another, with one set of arrays for all.
type run struct {
	*job
	sink   sink
	states map[*plan.Plan]*state
	err    error

	// The message at hand.
	result     *result
	tree       tree.Tree
	units      []tree.Unit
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
	across     across.Message
	comparing  bool // the checks across rows are running

	// The reading at hand.
	*reading
	*state
	env     eval.Env
	trial   *trial // if set, findings are only counted
	fields  tree.Fields
	truths  plan.Truths
	tallies []seen
	ties    []tie
	pending []orphan
	needs   []need
	hidden  bool    // some segment has no row
	relied  [2]bool // a note says that the direction gave the role of the sender, of the receiver
}

// result is what a run has found out about one message.
type result struct {
	Message
	index   int
	verdict Verdict
	units   []Unit
	test    bool
	summary across.Summary
}

func newRun(j *job) *run {
	r := &run{job: j, sink: sink{counts: map[ruleKey]*ruleCount{}}, states: map[*plan.Plan]*state{}, header: map[headerKey]int{}}
	r.env.Tree, r.env.World = &r.tree, world{r}
	r.across.Tree, r.across.Report = &r.tree, r.reportAcross
	return r
}

// count lets a fault bear on the verdict.
func (m *result) count(f fault, unit int) {
	if unit >= 0 {
		m.units[unit].count(f.severity)
	}
	switch {
	case f.severity == Error:
		m.verdict = Invalid
	case m.verdict == Invalid:
	case f.code == codes.TypeUnknown || f.code == codes.TableAbsent || f.code == codes.VersionAbsent || f.code == codes.ListContinued:
		m.verdict = Unchecked
	case m.verdict == Unchecked:
	case f.severity == Question || f.code == codes.OnlyMIG || f.code == codes.ConditionUnread || f.code == codes.RowUndecided:
		m.verdict = Open
	}
}

func (r *run) check(t *task) {
	m := &t.Message
	field := func(element, component int) string { return shorten(m.Text(m.Value(m.Head, element, component))) }
	r.result, r.reading, r.unh, r.readings, r.units = t.result, &reading{}, int32(m.Head)+1, r.readings[:0], r.units[:0]
	r.result.verdict, r.result.test = Valid, m.Head == 1 && string(m.Value(0, 10, 0)) == "1"
	r.result.Message = Message{
		Type: field(1, 0), Version: field(1, 4), PIDs: []string{}, Checked: []string{plan.Directory.String()},
		Reference: field(0, 0), Segment: m.Number(m.Head),
	}
	g := tree.GrammarOf(r.result.Type, cmp.Or(knownRelease(field(1, 1)+field(1, 2)), directory.Release(r.result.Type)))
	if g == nil {
		r.tree.Flat(m)
		if f := r.report(fault{code: codes.TypeUnknown, severity: Note, at: segmentAt(r.unh), subject: "type " + r.result.Type}); f != nil {
			r.say(f, text.CheckTypeUnknown, r.result.Type)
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
	for n := tree.Root + 1; t.Grammar.Vorgaenge && int(n) < len(t.Nodes); n = t.Nodes[n].Next {
		if !t.Place(n).Vorgang {
			r.env.Frame = append(r.env.Frame, n)
		}
	}
	for i, qualifier := range []string{"MS", "MR"} {
		if nad := t.Find(tree.Root, tree.NAD, qualifier); nad != tree.Root {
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
	if dtm := t.Find(tree.Root, tree.DTM, "137"); dtm != tree.Root {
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
		if u.PID != tree.Root {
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

func (r *run) describe(u tree.Unit, pid string) Unit {
	t := &r.tree
	unit := Unit{Message: r.result.index, PID: pid, First: t.Number(max(u.Node, r.unh)), Last: t.Number(t.Nodes[u.Node].Next - 1)}
	if u.Node != tree.Root {
		unit.ID = cmp.Or(t.String(u.Node, 1, 0), t.String(u.Node, 0, 0))
	} else if bgm := t.Find(tree.Root, tree.BGM, ""); bgm != tree.Root {
		unit.ID = t.String(bgm, 1, 0)
	}
	return unit
}

// applied notes the books of a plan.
func (m *result) applied(p *plan.Plan) {
	for v := p.Root; v.Layer != plan.Directory; v = v.Lower {
		meta := v.Node.Book.Meta
		m.Edition = cmp.Or(m.Edition, meta.Edition)
		if !slices.ContainsFunc(m.Books, func(known book.Meta) bool { return known.Key == meta.Key }) {
			m.Books = append(m.Books, meta)
		}
		if layer := v.Layer.String(); !slices.Contains(m.Checked, layer) {
			m.Checked = append(m.Checked, layer)
		}
	}
	if len(m.Checked) == 3 {
		m.Checked[1], m.Checked[2] = plan.MIG.String(), plan.AHB.String()
	}
}

// progress tells the caller now and then how far the check has come.
func (r *run) progress(offset uint32) {
	const step = 256 << 10
	if r.Progress != nil && offset >= r.progressAt+step {
		r.progressAt = offset
		r.Progress(min(int(offset), r.size), r.size)
	}
}
