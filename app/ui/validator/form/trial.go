package form

import (
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/message"
)

// A trial is the part of the message that is in view, with one change. So it costs the same however many
// Vorgänge the message has.
type trial struct {
	head     string          // UNA and UNB
	before   int             // how many segments that has
	segments []string        // as Form.shown
	known    map[string]bool // the rules that are broken without any change
}

func (f *Form) newTrial() *trial {
	s := f.syntax()
	t := &trial{head: "UNA" + string([]rune{rune(s.Component), rune(s.Element), rune(s.Decimal), rune(s.Release), ' ', rune(s.Terminator)}), known: map[string]bool{}}
	if f.unb != nil {
		t.head, t.before = t.head+f.spelled(f.unb), 1
	}
	for _, segment := range f.shown {
		t.segments = append(t.segments, f.spelled(segment))
	}
	for _, finding := range f.run(t, t.segments) {
		t.known[finding.Rule] = true
	}
	return t
}

// spelled is write for a trial, in which a segment that cannot be written only has to keep its place.
func (f *Form) spelled(segment *message.Node) string {
	written, err := f.write(segment)
	if err != nil {
		return "XXX" + string(rune(f.syntax().Terminator))
	}
	return written
}

func (f *Form) run(t *trial, segments []string) []check.Finding {
	if report := f.Check([]byte(t.head + strings.Join(segments, ""))); report != nil {
		return report.Findings
	}
	return nil
}

// try puts segments after the one with this number, in place of so many. It returns the errors and warnings
// at them, and those that the change brings about by being one too many.
func (f *Form) try(after, replaced int, with *message.Node) (found []*check.Finding) {
	if f.trial == nil {
		f.trial = f.newTrial()
	}
	at, _ := slices.BinarySearchFunc(f.shown, after+1, func(n *message.Node, number int) int { return n.Number() - number })
	var added []string
	for segment := range with.Segments() {
		added = append(added, f.spelled(segment))
	}
	first := f.trial.before + at + 1
	all := f.run(f.trial, slices.Concat(f.trial.segments[:at], added, f.trial.segments[at+replaced:]))
	for i := range all {
		finding := &all[i]
		place := finding.Segment
		if finding.Absent {
			place-- // the segment that it would follow
		}
		tooMany := is(finding, codes.TooOften, codes.PackageExceeded) && !f.trial.known[finding.Rule]
		if (finding.Severity == check.Error || finding.Severity == check.Warning) && (first <= place && place < first+len(added) || tooMany) {
			finding.Segment -= first - 1 // from here on, the first new segment is 1
			found = append(found, finding)
		}
	}
	return found
}

func is(finding *check.Finding, among ...*codes.Code) bool {
	return slices.ContainsFunc(among, func(code *codes.Code) bool { return code.Name == finding.Code })
}

func (f *Form) tryDraft(d *draft) []*check.Finding { return f.try(d.after, 0, d.node) }

// objectionTo returns the finding that forbids a new group or segment now, or nil. Its empty values do not count.
func (f *Form) objectionTo(d *draft) *check.Finding {
	row := d.node.Row().Segment()
	for _, finding := range f.tryDraft(d) {
		ofQualifier := finding.Node != nil && (finding.Node == row.Qualifier() || finding.Node.Parent == row.Qualifier())
		if finding.Segment == 1 && (is(finding, codes.SegmentSurplus) || is(finding, codes.CodeCondition) && ofQualifier) ||
			is(finding, codes.TooOften, codes.PackageExceeded) {
			return finding
		}
	}
	return nil
}

// tryValue returns the errors and warnings that a field would get with a value.
func (f *Form) tryValue(field *Field, value string) []*check.Finding {
	if field.Item == f.Envelope {
		return nil
	}
	return slices.DeleteFunc(f.try(field.Item.Segment().Number()-1, 1, field.with(value)), func(finding *check.Finding) bool {
		here := finding.Segment == 1 && finding.Position == field.Element+1 && max(finding.Component, 1) == field.Component+1
		return finding.Absent || !here && !is(finding, codes.PackageExceeded)
	})
}

// mostTried bounds the trials for the codes of one field.
const mostTried = 80

// Forbidden returns those of a field's choices that the table does not allow now. Of a long list it returns none.
func (f *Form) Forbidden(field *Field) (forbidden []string) {
	doubtful := slices.DeleteFunc(slices.Clone(field.Choices), func(c Choice) bool { return c.certain || c.Pattern })
	if len(doubtful) > mostTried {
		return nil
	}
	for _, choice := range doubtful {
		if len(f.tryValue(field, choice.Code)) > 0 {
			forbidden = append(forbidden, choice.Code)
		}
	}
	return forbidden
}

// Closed returns the finding that an empty field would get whatever it held, because the table does not
// allow it now; or nil.
func (f *Form) Closed(field *Field) (refusal *check.Finding) {
	if field.Value != "" || field.Row == nil {
		return nil
	}
	if len(field.Row.Children) == 0 {
		found := f.tryValue(field, "1")
		if i := slices.IndexFunc(found, func(finding *check.Finding) bool { return is(finding, codes.ElementSurplus, codes.ElementNotUsed) }); i >= 0 {
			return found[i]
		}
		return nil
	}
	for _, choice := range field.Choices[:min(len(field.Choices), mostTried)] {
		found := f.tryValue(field, choice.Code)
		if len(found) == 0 {
			return nil
		}
		refusal = found[0]
	}
	return refusal
}
