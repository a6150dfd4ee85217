package rejection

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/codes/reason"
)

// isFault reports whether a finding can justify a claim. What is merely surplus cannot.
func isFault(finding *check.Finding) bool {
	if finding.Kind == "surplus" {
		return false
	}
	return finding.Severity == check.Error || finding.Severity == check.Warning && finding.Kind != "book"
}

// weight puts errors before warnings.
func weight(finding *check.Finding) int {
	if finding.Severity == check.Error {
		return 1
	}
	return 0
}

// queue is the findings that fit equal claims.
type queue struct {
	findings []*check.Finding
	taken    int
}

// next returns a finding that no claim has taken, else the first; nil if there is none at all.
func (q *queue) next(claimed map[*check.Finding]bool) *check.Finding {
	for ; q.taken < len(q.findings); q.taken++ {
		if finding := q.findings[q.taken]; !claimed[finding] {
			return finding
		}
	}
	if len(q.findings) == 0 {
		return nil
	}
	return q.findings[0]
}

// mark gives a claim a whole segment as its place.
func (f *File) mark(c *Claim, n int) {
	s := f.segment(n)
	fields := s.Fields()
	last := fields[len(fields)-1]
	c.Segment, c.Tag, c.Offset, c.Node = n, writable(s.Tag(), 3), int(f.line(n).Offset), f.row(n)
	c.Length = last.Offset + last.Length - c.Offset
}

// agree gives a claim the place and the rule of our finding.
func (x *explaining) agree(c *Claim, ours *check.Finding) {
	theirs := c.Finding
	c.Finding, c.Ours, x.claimed[ours] = *ours, ours, true
	c.Severity, c.Code, c.Aperak, c.Count, c.Rule = theirs.Severity, theirs.Code, theirs.Aperak, 0, ""
	c.Stance, c.Judgement = Agree, x.say(rejectAgree, ours.Text)
}

// depend leaves a claim to the receiver's data.
func (x *explaining) depend(c *Claim) { c.Stance, c.Judgement = Depends, x.say(rejectDepends) }

// defend says that we find nothing at a claim's place, and by which rules; unless we could not have found it.
// The scope is nil for the envelope.
func (x *explaining) defend(c *Claim, s *scope, typ string) {
	f := x.Original
	if !f.knowsAllErrors() || f.Report.Unlisted[check.Warning] > 0 {
		c.Stance, c.Judgement = Undecided, x.say(rejectTooMany)
		return
	}
	if c.Stance, c.Judgement = Disagree, x.say(rejectDisagree); s == nil {
		return
	}
	hasMIG, hasAHB := f.hasMIG(s.message), f.hasTables(s.message)
	if s.unit >= 0 {
		hasAHB = f.hasTable(&f.Report.Units[s.unit])
	}
	c.Rules = x.rulesAt(c)
	if c.Node != nil {
		c.Doc = c.Node.Doc()
	}
	switch doubt := x.doubtAbout(c.Node); {
	case c.Kind == "envelope" && c.Code != reason.Anchor(contrl, invalidValue) && c.Code != reason.Anchor(contrl, "unknown"):
	case !hasAHB && (typ == aperak || !hasMIG):
		c.Stance, c.Judgement = Undecided, x.say(rejectNoBook)
	case doubt != nil && typ == aperak:
		c.Stance, c.Judgement = Undecided, x.say(rejectUndecided, doubt.Text)
	case typ == contrl && !hasMIG:
		c.Judgement += x.say(rejectWithout)
	case typ == aperak && slices.ContainsFunc(f.whole(s.message).findingsIn(c.Segment, c.Segment), func(f *check.Finding) bool { return f.Kind == "surplus" }):
		c.Judgement += x.say(rejectIgnore)
	}
}

// doubtAbout returns a finding that keeps us from vouching for a claim's row. The check lists what it cannot
// decide only once, so any place of that row counts.
func (x *explaining) doubtAbout(node *book.Node) *check.Finding {
	row := segmentRow(node)
	doubt, known := x.doubts[row]
	if known || row == nil {
		return doubt
	}
	for i := 0; i < len(x.Original.Report.Findings) && doubt == nil; i++ {
		f := &x.Original.Report.Findings[i]
		undecided := f.Severity == check.Question || f.Code == codes.ConditionUnread.Name || f.Code == codes.RowUndecided.Name
		if undecided && (segmentRow(f.Node) == row || slices.ContainsFunc(f.Conditions, func(name string) bool { return mentions(row, name) })) {
			doubt = f
		}
	}
	x.doubts[row] = doubt
	return doubt
}

// mentions reports whether a segment's row, its group's or one below it names a condition.
func mentions(n *book.Node, condition string) (found bool) {
	if row := segmentRow(n); row != nil {
		found = row.Parent.Children[0] == row && slices.Contains(row.Parent.Cell.Names(), condition)
		row.Walk(func(below *book.Node) { found = found || slices.Contains(below.Cell.Names(), condition) })
	}
	return found
}

// rulesAt quotes the rows that a claim's place meets, with their conditions.
func (x *explaining) rulesAt(c *Claim) (lines []string) {
	if c.Node == nil {
		return nil
	}
	segment := c.Node.Segment()
	rows := []*book.Node{segment}
	if group := segment.Parent; group.Kind == book.GroupNode && group.Children[0] == segment {
		rows = []*book.Node{group, segment}
	}
	if c.Segment > 0 && c.Segment <= len(x.Original.Report.Outline) && x.Original.row(c.Segment) == segment {
		if met := x.elementRows(c, segment); c.Position > 0 && met != nil {
			rows, c.Node = met, met[0]
		} else {
			rows = append(rows, slices.DeleteFunc(met, func(row *book.Node) bool { return !bearsOn(c.Kind, row) })...)
		}
	}
	b := segment.Book
	lines = []string{strings.TrimSpace(cmp.Or(b.Source, b.Type+" "+b.Version) + " " + b.PID)}
	for _, row := range rows {
		lines = append(lines, strings.TrimSuffix(row.Label()+": "+strings.TrimSpace(row.Row.Status+" "+row.Row.Format), ": "))
		for _, name := range row.Cell.Names() {
			if sentence := x.sentence(b, name); sentence != "" && !slices.Contains(lines, "["+name+"] "+sentence) {
				lines = append(lines, "["+name+"] "+sentence)
			}
		}
	}
	return lines
}

// bearsOn reports whether an element's or a code's row has something to say on a kind of fault.
func bearsOn(kind string, row *book.Node) bool {
	return kind == "missing" || kind == "code" && row.Kind == book.CodeNode || kind != "syntax" && len(row.Cell.Names()) > 0
}

// elementRows lists the rows of a segment's values, or of those at a claim's position: a code's own, if it has one.
func (x *explaining) elementRows(c *Claim, segment *book.Node) (rows []*book.Node) {
	s := x.Original.segment(c.Segment)
	for _, row := range segment.Children {
		for _, i := range row.Fields {
			field := segment.Layout.Fields[i]
			value := s.Value(field.Element, field.Component)
			if c.Position > 0 && (field.Element != c.Position-1 || c.Component > 0 && field.Component != c.Component-1) || c.Position == 0 && value == "" {
				continue
			}
			met := row
			if j := slices.IndexFunc(row.Children, func(code *book.Node) bool { return code.Row.Code == value }); j >= 0 {
				met = row.Children[j]
			}
			rows = append(rows, met)
		}
	}
	return slices.Compact(rows)
}

// sentence words a condition that decides something.
func (x *explaining) sentence(b *book.Book, name string) string {
	all, err := x.books.Conditions(b.Key)
	if x.err = cmp.Or(x.err, err); err != nil {
		return ""
	}
	c := all.For(b.PID).Find(name)
	if c == nil || c.Kind == book.Hint || c.Kind == book.Package {
		return ""
	}
	return c.Sentence(x.lang)
}
