package apply

import (
	"time"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/stop"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Setting is what holds for all messages of one check.
type Setting struct {
	Now     time.Time
	Lang    lang.Lang
	Roles   map[string]string // MP-ID → role
	Sparten map[string]string // MP-ID → "Strom" or "Gas"
	Assume  map[string]bool   // a condition's key or number → its value
	Clues   map[string]Clue   // by MP-ID
	Tables  Tables
	Dates   Dates
	Stop    *stop.Signal
}

// Tables is what rules look values up in.
type Tables interface {
	// CodeList returns a list as it is in an edition and use case, or nil if it is not at hand.
	CodeList(name, edition, pid string) (*lists.List, error)
	// Answer looks a code up in a decision tree of an edition.
	Answer(edition, tree, code string) (ebd.Answer, error)
}

// Dates is told the value of each DTM that has been read, so that no later pass parses it again.
type Dates interface {
	Timed(node int32, unix int64, p legaltime.Precision)
}

// listener is told what the parts find beside faults.
type listener interface {
	// undecided says that something unknown decides whether a rule is broken.
	undecided(rule *compile.Rule, c compile.Case, at finding.Spot)
	// explained says that a missing row accounts for a segment that has none.
	explained(node int32)
	// meantFor says that a segment whose qualifier the MIG lacks may be a missing row. It reports whether the finding
	// of that segment will say so.
	meantFor(node int32, w *compile.Variant) bool
}

// scene is a place in one reading of one message.
type scene struct {
	Setting
	matcher  *match.Matcher
	listener listener
	sink     finding.Sink
	err      error // the first table that could not be loaded

	message *survey.Message
	tree    *nest.Tree
	reading *choose.Reading
	era     uint32 // counts the readings

	env      evaluate.Env
	world    world
	truths   compile.Truths // of the rule that was evaluated last
	memory                  // of the reading's plan
	memories map[*compile.Plan]*memory
	meant    map[int32]*compile.Variant // by segment with a wrong qualifier: the missing row that it may be
	exceeded []stamp                    // by variant: the group instance in which a package of it was exceeded
	reported reported
}

// parts are the checks that both ways through a message make.
type parts struct {
	scene
	presence    presence
	repetitions repetitions
	segment     segment
}

func (p *parts) init(setting Setting, m *match.Matcher, l listener, counter codeCounter) {
	s := &p.scene
	*s = scene{Setting: setting, matcher: m, listener: l, meant: map[int32]*compile.Variant{}, memories: map[*compile.Plan]*memory{}}
	s.world.scene, s.env.World = s, &s.world
	p.repetitions = repetitions{scene: s, applied: map[wideKey]bool{}}
	p.presence = presence{scene: s, repetitions: &p.repetitions}
	p.segment = segment{scene: s, counter: counter}
}

// begin moves to the start of a reading, and forgets all counts and all values of formulas.
func (p *parts) begin(m *survey.Message, g *choose.Reading, sink finding.Sink) {
	p.message, p.tree, p.reading, p.sink = m, m.Tree, g, sink
	p.era++
	p.memory, p.exceeded = *p.memoryOf(g.Plan), grown(p.exceeded, g.Plan.Variants)
	p.env.Tree, p.env.Frame, p.env.Created = m.Tree, m.Frame, p.Now.Unix()
	p.env.Depth, p.env.Head = 0, nest.Root
	p.env.Forget(g.Plan.Memos)
	clear(p.repetitions.applied)
	clear(p.meant)
	p.reported = reported{}
}

// Crossed reports whether a formula has looked from one Vorgang into another, or from the header into any, since
// the last call.
func (s *scene) Crossed() (crossed bool) {
	crossed, s.env.Crossed = s.env.Crossed, false
	return crossed
}

// Err returns the first error that a code list or a decision tree has given.
func (s *scene) Err() error { return s.err }

//go:noinline
func (s *scene) report(f finding.Fault) *finding.Finding {
	f.OtherVersion = s.reading.OtherVersion
	return s.sink.Report(f)
}

//go:noinline
func (s *scene) doubt(rule *compile.Rule, c compile.Case, at finding.Spot) {
	s.listener.undecided(rule, c, at)
}

// open goes into a group instance.
func (s *scene) open(group int32) {
	s.env.Depth++
	s.env.Open[s.env.Depth] = group
}

// standIn makes a group instance the open one.
func (s *scene) standIn(group int32) {
	s.env.Depth = s.tree.Place(group).Depth + 1
	for depth := s.env.Depth; depth > 0; depth-- {
		s.env.Open[depth], group = group, s.tree.Nodes[group].Parent
	}
	s.enterUnit(s.env.Open[min(s.env.Depth, 1)])
}

// enterUnit lets formulas see the head of the list in which a node's Vorgang stands.
func (s *scene) enterUnit(node int32) {
	if unit := s.message.UnitOf(node); unit >= 0 {
		s.env.Head = s.message.Units[unit].Head
	}
}

// stamp names a group instance in one reading of one message, so that what is counted in it needs no clearing.
type stamp struct {
	era  uint32
	node int32
}

func (s *scene) stamp(node int32) stamp { return stamp{s.era, node} }

// counter counts inside one group instance at a time.
type counter struct {
	in stamp
	n  int
}

func (c *counter) of(in stamp) int {
	if c.in != in {
		return 0
	}
	return c.n
}

func (c *counter) add(in stamp) int {
	c.in, c.n = in, c.of(in)+1
	return c.n
}

// grown returns an array of stamped values with room for n. What it holds of other plans is of a past era.
func grown[T any](array []T, n int) []T {
	if len(array) < n {
		return make([]T, n)
	}
	return array
}
