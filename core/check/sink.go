package check

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// sink keeps the first findings of each rule, and counts the rest.
type sink struct {
	entries []*entry
	counts  map[ruleKey]*ruleCount
	kept    [2]int // by class
	capped  bool
}

type entry struct {
	Finding
	key ruleKey
}

// ruleKey is equal for repeats of one fault.
type ruleKey struct {
	code      *codes.Code
	severity  Severity
	row       *book.Node
	tag       edifact.Tag
	qualifier nest.Key
	field     int
	subject   string // of something that is said only once, such as a question
}

type ruleCount struct {
	all   int
	first *entry
}

// classOf keeps errors apart from the rest, so that no flood of warnings hides one.
func classOf(s Severity) int {
	if s == Error {
		return 0
	}
	return 1
}

// fault is a finding before its words.
type fault struct {
	code     *codes.Code
	severity Severity
	layer    compile.Layer
	row      *book.Node // that says so, if any
	at       spot
	subject  string
}

// spot is a place in the message.
type spot struct {
	node  int32
	field int // in the node's layout, or wholeSegment
	// lacking is the tag of a segment that is missing before node, inside the group instance within.
	lacking edifact.Tag
	within  int32
}

const wholeSegment = -1

func segmentAt(node int32) spot { return spot{node: node, field: wholeSegment} }

func newFinding(code *codes.Code, severity Severity) Finding {
	return Finding{
		Severity: severity, Kind: code.Kind, Code: code.Name, Aperak: code.Aperak, Conditions: []string{},
		Doc: "findings/" + code.Name + "/", Rule: code.Name, Layer: compile.Directory.String(), Message: -1, Unit: -1,
	}
}

// report counts a fault. If it is to be listed, it returns the finding, for the caller to word.
func (r *run) report(f fault) *Finding {
	r.noteFault(f)
	if r.approximate && f.severity == Error {
		f.severity = Warning
	}
	if r.trial != nil {
		r.trial.add(f.severity)
		return nil
	}
	unit := r.unitOf(f.at)
	if unit < 0 && r.sharedHeader(f) {
		return nil
	}
	r.result.count(f, unit)
	key := ruleKey{code: f.code, severity: f.severity, subject: f.subject}
	if f.subject == "" {
		key.row, key.tag, key.field = f.row, r.tagAt(f.at), f.at.field
		if f.row == nil && f.at.lacking == 0 {
			key.qualifier = r.qualifierOf(f.at.node)
		}
	}
	e := r.sink.admit(key, r.repeats(key))
	if e == nil {
		return nil
	}
	e.Finding = newFinding(f.code, f.severity)
	e.Layer, e.Message, e.Unit, e.Node = f.layer.String(), r.result.index, unit, f.row
	if f.row != nil {
		e.Doc = f.row.Doc()
	}
	if f.severity != Error && f.code.Kind != "time" && f.code.Kind != "repetition" {
		e.Aperak = ""
	}
	r.place(&e.Finding, f.at)
	e.Rule = strings.Join([]string{e.Code, e.Doc, key.tag.String(), e.Element, strconv.FormatUint(uint64(key.qualifier), 36), f.subject}, " ")
	return &e.Finding
}

// admit counts a finding, and returns an entry for it if it is among the first.
func (s *sink) admit(key ruleKey, repeats int) *entry {
	count, class := s.counts[key], classOf(key.severity)
	// A run keeps more than is listed, since other runs' findings may push some of its own out.
	full := s.kept[class] >= 2*limits.Findings
	if count == nil && !full {
		count = new(ruleCount)
		s.counts[key] = count
	}
	if count != nil {
		if count.all++; count.all > repeats {
			return nil
		}
	}
	if full {
		s.capped = true
		return nil
	}
	e := &entry{key: key}
	if s.entries = append(s.entries, e); count.first == nil {
		count.first = e
	}
	s.kept[class]++
	return e
}

// sharedHeader holds back what the tables of several Prüfidentifikatoren say about the one header: a
// fault counts once, and something is surplus only if no table asks for it.
func (r *run) sharedHeader(f fault) bool {
	if len(r.readings) < 2 || f.subject != "" {
		return false
	}
	key := headerKey{code: f.code, at: f.at}
	if f.at.lacking != 0 && f.row != nil {
		key.anchor = f.row.Anchor
	}
	r.header[key]++
	if f.code.Kind == "surplus" {
		return r.header[key] != len(r.readings)
	}
	return r.header[key] > 1
}

type headerKey struct {
	code   *codes.Code
	at     spot
	anchor string
}

// unitOf returns the index of the unit in which a spot lies, or -1 for the header of a message with Vorgänge.
func (r *run) unitOf(at spot) int {
	node := at.node
	if at.lacking != 0 {
		node = at.within
	}
	node = r.tree.Vorgang(node)
	for i := r.lastUnit; i < min(r.lastUnit+2, len(r.units)); i++ { // units are mostly met in order
		if r.units[i].Node == node {
			r.lastUnit = i
			return i
		}
	}
	i, found := slices.BinarySearchFunc(r.units, node, func(u nest.Unit, node int32) int { return int(u.Node - node) })
	if !found {
		return -1
	}
	r.lastUnit = i
	return i
}

func (r *run) tagAt(at spot) edifact.Tag {
	if at.lacking != 0 {
		return at.lacking
	}
	return r.tree.Nodes[at.node].Tag
}

func (r *run) place(f *Finding, at spot) {
	t := &r.tree
	f.Segment, f.Tag = t.Number(at.node), r.tagAt(at).String()
	var span edifact.Span
	switch {
	case at.lacking != 0 || t.Nodes[at.node].Flags&nest.Implied != 0:
		span = t.Gap(at.node)
	case at.field == wholeSegment:
		span = t.Nodes[at.node].Span
	default:
		layout := t.Place(at.node).Layout
		field := layout.Fields[at.field]
		span = t.Span(at.node, field.Element, field.Component)
		f.Element, f.Position, f.Component = layout.Name(at.field), field.Element+1, field.Component+1
	}
	f.Offset, f.Length = int(span.Start), int(span.End-span.Start)
}

// say words a finding, or goes on wording it.
func (r *run) say(f *Finding, words lang.T, args ...any) { f.Text += words.Format(r.lang, args...) }
