package finding

import (
	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/compile"
)

// Sink takes the faults that a pass finds.
type Sink interface {
	// Report counts a fault. If it is to be listed, it returns the finding, for the caller to word.
	Report(Fault) *Finding
	// CountQuestion counts a question for its unit, where it is known to have been asked already.
	CountQuestion(at Spot)
}

// Severity is the weight of a fault.
type Severity string

// The severities.
const (
	Error    Severity = "error"
	Warning  Severity = "warning"
	Question Severity = "question"
	Note     Severity = "note"
)

// Fault is a finding before its words.
type Fault struct {
	Code     *codes.Code
	Severity Severity
	Row      *book.Node // that says so, if any
	At       Spot
	// Subject names something that is said only once, however many places raise it, such as a question.
	Subject string
	// Condition is the number of a condition that needs the Subject. The one finding gathers them all.
	Condition string
	Layer     compile.Layer
	// OtherVersion says that the book is of another version than the message, which may well be right.
	OtherVersion bool
	// FollowOn says that another fault of the segment explains this one. No user is told of it.
	FollowOn bool
}

// Weight is the severity with which the fault counts.
func (f *Fault) Weight() Severity {
	if f.OtherVersion && f.Severity == Error {
		return Warning
	}
	return f.Severity
}

// Spot is a place in a message's tree.
type Spot struct {
	Node  int32
	Field int // in the node's layout, or WholeSegment
	// Lacking is the tag of a segment that is missing before Node, inside the group instance Within.
	Lacking edifact.Tag
	Within  int32
}

// WholeSegment is the Field of a Spot that is no single value.
const WholeSegment = -1

// AtSegment is the spot of a whole segment.
func AtSegment(node int32) Spot { return Spot{Node: node, Field: WholeSegment} }

// AtField is the spot of one value.
func AtField(node int32, field int) Spot { return Spot{Node: node, Field: field} }

// AtGap is the spot of a segment that a group instance lacks before a node.
func AtGap(tag edifact.Tag, before, within int32) Spot {
	return Spot{Node: before, Field: WholeSegment, Lacking: tag, Within: within}
}

// Anchor returns a node that lies in the same unit as the spot. The node after a gap may lie in the next.
func (at Spot) Anchor() int32 {
	if at.Lacking != 0 {
		return at.Within
	}
	return at.Node
}
