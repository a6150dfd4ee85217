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

// best picks among the errors and warnings that fit a claim: an error first, then one of the same kind, then
// one that no other claim has taken. What is merely surplus is no fault.
func (x *explaining) best(findings []*check.Finding, test func(*check.Finding) (fits, same bool)) (best *check.Finding) {
	most := -1
	for _, finding := range findings {
		if finding.Severity != check.Error && finding.Severity != check.Warning || finding.Kind == "surplus" || finding.Kind == "book" && finding.Severity != check.Error {
			continue
		}
		fits, same := test(finding)
		if !fits {
			continue
		}
		score := 0
		for _, holds := range []bool{finding.Severity == check.Error, same, !x.claimed[finding]} {
			if score *= 2; holds {
				score++
			}
		}
		if score > most {
			best, most = finding, score
		}
	}
	return best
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

// depend leaves a claim to the receiver's data. Ours, which may be nil, is a fault at the same place.
func (x *explaining) depend(c *Claim, ours *check.Finding) {
	if c.Stance, c.Judgement = Depends, x.say(rejectDepends); ours != nil {
		c.Judgement += x.say(rejectAlso, ours.Text)
	}
}

// defend says that we find nothing at a claim's place, and by which rules; unless we could not have found it.
// The message is nil for the envelope.
func (x *explaining) defend(c *Claim, m *digest, typ string) {
	c.Stance, c.Judgement = Disagree, x.say(rejectDisagree)
	if m == nil {
		return
	}
	checked := x.Original.Report.Messages[m.index]
	hasMIG := slices.ContainsFunc(checked.Books, func(b book.Meta) bool { return b.PID == "" && b.Version == checked.Version })
	hasAHB := slices.ContainsFunc(checked.Books, func(b book.Meta) bool { return b.PID != "" && b.Version == checked.Version })
	c.Rules = x.rulesAt(c)
	if c.Node != nil {
		c.Doc = c.Node.Doc()
	}
	switch doubt := x.doubtAbout(c, m); {
	case c.Kind == "envelope" && c.Code != reason.Anchor(contrl, invalidValue) && c.Code != reason.Anchor(contrl, "unknown"):
	case !hasAHB && (typ == aperak || !hasMIG):
		c.Stance, c.Judgement = Undecided, x.say(rejectNoBook)
	case doubt != nil && typ == aperak:
		c.Stance, c.Judgement = Undecided, x.say(rejectUndecided, doubt.Text)
	case typ == contrl && !hasMIG:
		c.Judgement += x.say(rejectWithout)
	case typ == aperak && slices.ContainsFunc(m.findings, func(f *check.Finding) bool { return f.Kind == "surplus" && f.Segment == c.Segment }):
		c.Judgement += x.say(rejectIgnore)
	}
}

// doubtAbout returns a finding that keeps us from vouching for a claim's row. The check lists what it cannot
// decide only once, so any place of that row counts.
func (x *explaining) doubtAbout(c *Claim, m *digest) *check.Finding {
	row := segmentRow(c.Node)
	for i := range x.Original.Report.Findings {
		f := &x.Original.Report.Findings[i]
		undecided := f.Severity == check.Question || f.Code == codes.ConditionUnread.Name || f.Code == codes.RowUndecided.Name
		switch {
		case f.Code == codes.FaultsCapped.Name, f.Code == codes.TableAbsent.Name && f.Message == m.index,
			row != nil && segmentRow(f.Node) == row && (undecided || f.Severity == check.Error && f.Count > 0),
			undecided && slices.ContainsFunc(f.Conditions, func(name string) bool { return mentions(c.Node, name) }):
			return f
		}
	}
	return nil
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
