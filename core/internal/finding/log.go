package finding

import (
	"strconv"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
)

// Log is the Sink for one message.
type Log struct {
	List    *List
	Message *survey.Message
	Tables  int // how many tables are applied to the message, each of which judges its header
	Outcome Outcome

	header map[headerKey]int
}

// NewLog returns the log of a message to which a number of tables is applied.
func NewLog(list *List, m *survey.Message, tables int) Log {
	return Log{List: list, Message: m, Tables: tables, Outcome: Outcome{Units: make([]Counts, len(m.Units))}}
}

// Report implements Sink.
func (l *Log) Report(f Fault) *Finding {
	if f.FollowOn {
		return nil
	}
	severity, unit := f.Weight(), l.Message.UnitOf(f.At.Anchor())
	if unit < 0 && l.heldBack(&f) {
		return nil
	}
	l.Outcome.Count(f.Code, severity, unit)
	key := ruleKey{code: f.Code, severity: severity, subject: f.Subject}
	if f.Subject == "" {
		key.row, key.tag, key.field = f.Row, l.tagAt(f.At), f.At.Field
		if f.Row == nil && f.At.Lacking == 0 {
			key.qualifier = l.Message.Tree.Qualifier(f.At.Node)
		}
	}
	found := l.List.admit(key, f.Condition)
	if found == nil {
		return nil
	}
	found.Layer, found.Unit, found.Node = f.Layer, unit, f.Row
	if f.Row != nil {
		found.Doc = f.Row.Doc()
	}
	if severity != Error && f.Code.Kind != "time" && f.Code.Kind != "repetition" {
		found.Aperak = ""
	}
	l.place(found, f.At)
	qualifier := strconv.FormatUint(uint64(key.qualifier), 36)
	found.Rule = strings.Join([]string{f.Code.Name, found.Doc, key.tag.String(), found.Element, qualifier, f.Subject}, " ")
	return found
}

// CountQuestion implements Sink.
func (l *Log) CountQuestion(at Spot) {
	if unit := l.Message.UnitOf(at.Anchor()); unit >= 0 {
		l.Outcome.Units[unit].Add(Question)
	}
}

type headerKey struct {
	code   *codes.Code
	at     Spot
	anchor string
}

// heldBack sifts what the tables of several Prüfidentifikatoren say about the one header: a fault counts
// once, and something is surplus only if no table asks for it.
func (l *Log) heldBack(f *Fault) bool {
	if l.Tables < 2 || f.Subject != "" {
		return false
	}
	key := headerKey{code: f.Code, at: f.At}
	if f.At.Lacking != 0 && f.Row != nil {
		key.anchor = f.Row.Anchor
	}
	if l.header == nil {
		l.header = map[headerKey]int{}
	}
	l.header[key]++
	if f.Code.Kind == "surplus" {
		return l.header[key] != l.Tables
	}
	return l.header[key] > 1
}

func (l *Log) tagAt(at Spot) edifact.Tag {
	if at.Lacking != 0 {
		return at.Lacking
	}
	return l.Message.Tree.Nodes[at.Node].Tag
}

func (l *Log) place(f *Finding, at Spot) {
	t := l.Message.Tree
	f.Segment, f.Tag = t.Number(at.Node), l.tagAt(at).String()
	var span edifact.Span
	switch {
	case at.Lacking != 0 || t.Nodes[at.Node].Flags&nest.Implied != 0:
		span, f.Absent = t.Gap(at.Node), true
	case at.Field == WholeSegment:
		span = t.Nodes[at.Node].Span
	default:
		layout := t.Place(at.Node).Layout
		field := layout.Fields[at.Field]
		span = t.Span(at.Node, field.Element, field.Component)
		f.Element, f.Position, f.Component = layout.Name(at.Field), field.Element+1, field.Component+1
	}
	f.Offset, f.Length = int(span.Start), int(span.End-span.Start)
}
