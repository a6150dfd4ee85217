package check

import "slices"

// Kind is the sort of rule that a finding is about. Convert [Finding.Kind] to switch on it.
type Kind string

// The kinds.
const (
	KindSyntax      Kind = "syntax"      // characters, separators and terminators
	KindEnvelope    Kind = "envelope"    // UNB, UNH, UNT and UNZ
	KindStructure   Kind = "structure"   // the order of segments
	KindMissing     Kind = "missing"     // a group, a segment or a value that is demanded
	KindSurplus     Kind = "surplus"     // one that is not asked for
	KindCode        Kind = "code"        // a code that is not allowed
	KindFormat      Kind = "format"      // the length or the shape of a value
	KindRepetition  Kind = "repetition"  // how often a group or a segment occurs
	KindPackage     Kind = "package"     // how often a code occurs
	KindTime        Kind = "time"        // an instant or an interval that cannot be
	KindConsistency Kind = "consistency" // values that contradict each other
	KindBook        Kind = "book"        // which rules were at hand
	KindQuestion    Kind = "question"    // an outside fact that is needed
)

// Is reports whether the finding is of one of these kinds.
func (f *Finding) Is(kinds ...Kind) bool { return slices.Contains(kinds, Kind(f.Kind)) }
