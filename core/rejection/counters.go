package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/message"
)

// The codes of 0085 that the package itself tells apart.
const (
	invalidValue = "12"
	missing      = "13"
	misplaced    = "15"
	tooMany      = "16"
	badSeparator = "22"
)

var serviceTags = []string{"UNB", "UNZ", "UNH", "UNT"}

// counters name a fault as a CONTRL does (CONTRL MIG, remarks on UCI, UCM, UCS and UCD).
type counters struct {
	code    string
	service string // the service segment at fault
	// segment counts from UNH, which is 1. A missing segment is named by the one before it.
	segment int
	// element counts from the tag, which is 1, and component from 1. Either is 0 if it is not named.
	element, component int
}

func (c counters) gap() bool { return c.code == missing && c.element == 0 }

var syntaxCodes = map[*codes.Code]string{
	codes.UNAInvalid: "20", codes.SyntaxIdentifier: "2", codes.InterchangeEmpty: "32", codes.ReferenceRepeated: "26",
	codes.UNTCount: "29", codes.UNZCount: "29", codes.UNTReference: "28", codes.UNZReference: "28",
	codes.UNBMissing: missing, codes.UNTMissing: missing, codes.UNZMissing: missing, codes.InputCut: missing,
	codes.CharacterInvalid: "21", codes.InputEncoding: "21", codes.CharacterUnreleased: badSeparator, codes.ReleaseStray: badSeparator,
	codes.SegmentEmpty: badSeparator, codes.TerminatorMissing: badSeparator, codes.TerminatorTypographic: badSeparator,
	codes.TagInvalid: misplaced, codes.SegmentOrder: misplaced, codes.SegmentForeign: misplaced, codes.SegmentUnknown: misplaced,
	codes.ElementExtra: tooMany, codes.ElementNotUsed: misplaced,
}

// countersOf says where a finding lies as a CONTRL would. The message is nil for a fault of the envelope.
func (f *File) countersOf(finding *check.Finding) (*digest, counters) {
	code := codes.Named(finding.Code)
	switch code {
	case codes.InputCut:
		return nil, counters{code: missing, service: "UNZ"}
	case codes.UNAInvalid:
		return nil, counters{code: syntaxCodes[code], service: "UNA"}
	case codes.UNBMissing:
		return nil, counters{code: missing, service: "UNB"}
	}
	var c counters
	var field directory.Field
	var value string
	if finding.Segment > 0 && !finding.Absent {
		c, field, value = f.elementOf(finding)
	}
	c.code = cmp.Or(syntaxCodes[code], f.codeByKind(finding, c, field, value))
	if slices.Contains(serviceTags, finding.Tag) {
		c.service = finding.Tag
	}
	if c.service == "UNB" || c.service == "UNZ" {
		return nil, c
	} else if finding.Message < 0 || finding.Segment == 0 { // UCI must name a service segment
		return nil, counters{code: c.code, service: "UNB"}
	}
	m := f.messages[finding.Message]
	if c.segment = min(max(finding.Segment, m.first), m.last+1) - m.first + 1; finding.Absent {
		c.code, c.segment = missing, max(c.segment-1, 1)
	} else if c.gap() { // the segment is there, but not whole
		c.element = 2
	}
	return m, c
}

// elementOf finds the data element of a finding, by its position or else by its bytes.
func (f *File) elementOf(finding *check.Finding) (c counters, field directory.Field, value string) {
	s, position, component := f.segment(finding.Segment), finding.Position, finding.Component
	fields := s.Fields()
	if i := slices.IndexFunc(fields, func(field message.Field) bool {
		return field.Offset <= finding.Offset && finding.Offset+max(finding.Length, 1) <= field.Offset+field.Length
	}); position == 0 && i > 0 {
		position, component = fields[i].Element+1, fields[i].Component+1
	}
	if position == 0 {
		return c, field, ""
	}
	c.element = position + 1
	for _, known := range f.layout(finding.Segment).Fields {
		if known.Element == position-1 && (known.Composite != "" || component > 1) {
			c.component = component
		}
		if known.Element == position-1 && known.Component == max(component-1, 0) {
			field = known
		}
	}
	return c, field, s.Value(position-1, max(component-1, 0))
}

func (f *File) codeByKind(finding *check.Finding, c counters, field directory.Field, value string) string {
	format := field.Format
	if finding.Node != nil && finding.Node.Row.Format != "" {
		format, _ = directory.ParseFormat(finding.Node.Row.Format) // the book was built with it
	}
	switch code, length := codes.Named(finding.Code), len([]rune(value)); {
	case finding.Kind == "missing" || c.element > 0 && value == "":
		return missing
	case finding.Kind == "repetition" && finding.Node != nil && finding.Node.Kind == book.GroupNode:
		return "36"
	case finding.Kind == "repetition":
		return "35"
	case code == codes.EnvelopeElement && field.ID == "":
		return tooMany
	case code == codes.ValueLength && length < format.Min:
		return "40"
	case code == codes.ValueLength || code == codes.EnvelopeElement && length > format.Max:
		return "39"
	case code == codes.ValueCharacters:
		return numberFault(value, format)
	}
	return invalidValue
}

func numberFault(value string, format directory.Format) string {
	switch digits := strings.TrimPrefix(value, "-"); {
	case format.Kind != 'n' || strings.Trim(digits, "0123456789.,") != "" || !strings.ContainsAny(digits, ".,"):
		return "37"
	case digits[0] == '.' || digits[0] == ',':
		return "38"
	}
	return "19"
}
