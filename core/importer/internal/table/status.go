package table

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/expr"
	"ahbcheck/core/importer/internal/mend"
	"ahbcheck/core/importer/internal/source"
)

func (t *Table) mendStatuses() {
	for c := range t.cells {
		if t.IsMIG() {
			t.checkMIGRow(c)
			continue
		}
		status, mended, _ := mend.Status(c.Status)
		if mended {
			t.say(source.Mended, c.place(), source.WasMended.With(c.Status, status))
		}
		c.Status = status
	}
}

func (t *Table) checkMIGRow(c cell) {
	if _, err := directory.ParseFormat(c.Format); err != nil && c.Format != "" {
		t.mark(source.Unreadable, c, importBadFormat.With(c.Format))
		c.Format = ""
	}
	if c.Code != "" {
		c.Status = ""
	} else if !slices.Contains([]string{"M", "R", "D", "O", "C", "N"}, c.Status) && (c.element == nil || c.element.listed) {
		t.mark(source.Unreadable, c, importBadMIGStatus.With(c.Status))
		c.Status = "C"
	}
}

// broken reports whether the source has lost all or part of a row's status.
func (c cell) broken() bool {
	if c.Status == "" {
		// A group without a status takes that of its first segment, unless this is the Muss that every
		// first segment has.
		return c.needsStatus() && (c.Row != c.segment.group || c.segment.row.Status == "Muss")
	}
	_, err := expr.Parse(c.Status)
	return err != nil
}

// Complete makes a lost status Muss where the directory or the MIG, which may be nil, allows nothing else.
func (t *Table) Complete(mig *Table) {
	if t.IsMIG() {
		return
	}
	for _, s := range t.segments {
		if t.lacksGroupRow(s) {
			s.group = &book.Row{Group: s.row.Group, Name: s.row.Name}
		}
		if s.row.Status == "" && (s.mandatory() || mig.requires(s, false)) {
			s.row.Status = "Muss"
			t.say(source.Mended, s.cell().place(), importMandatory)
		}
		if c := (cell{s.group, s, nil}); s.group != nil && c.Status == "" && c.broken() && mig.requires(s, true) {
			c.Status = "Muss"
			t.say(source.Mended, c.place(), importMandatory)
		}
	}
}

// Settle marks each status that is still broken.
func (t *Table) Settle() {
	if t.IsMIG() {
		return
	}
	for _, s := range t.segments {
		if len(s.elements) == 0 && s.row.Defect == "" {
			t.mark(source.Unreadable, s.cell(), importNoElements)
		}
		if c := (cell{s.group, s, nil}); s.group != nil && c.Status != "" && s.hollow() && !s.opens.Required {
			t.mark(source.Unreadable, c, importHollow.With(c.Status))
			c.Status = "?"
		}
	}
	for c := range t.cells {
		switch {
		case !c.broken() || c.Defect != "":
		case c.Status == "":
			t.mark(source.Unreadable, c, importNoStatus)
		default:
			t.mark(source.Unreadable, c, importBrokenStatus.With(c.Status))
		}
	}
}

// hollow reports whether no element of the segment has a status. Sources keep such shells of the groups
// that only other use cases have.
func (s *segment) hollow() bool {
	return s.opens != nil && !slices.ContainsFunc(s.elements, func(e *element) bool { return e.row.Status != "" || len(e.codes) > 0 })
}

// mandatory reports whether the directory requires the segment wherever its group is.
func (s *segment) mandatory() bool { return s.opens != nil || s.entry == nil || s.entry.Required }

// requires reports whether the MIG t has a segment like s, or the group that it opens, and always requires it.
func (t *Table) requires(s *segment, group bool) bool {
	variants := t.variants(s)
	return len(variants) > 0 && !slices.ContainsFunc(variants, func(v *segment) bool {
		status := v.row.Status
		if group && v.group != nil {
			status = v.group.Status
		}
		return status != "M" && status != "R"
	})
}

// variants lists the segments of t that could be s: of its group and tag, and with one of its qualifiers.
func (t *Table) variants(s *segment) []*segment {
	if t == nil {
		return nil
	}
	var found []*segment
	wanted := s.qualifiers()
	for _, v := range t.segments {
		if v.row.Segment != s.row.Segment || v.row.Group != s.row.Group {
			continue
		}
		has := v.qualifiers()
		if len(has)+len(wanted) == 0 || slices.ContainsFunc(has, func(code string) bool { return slices.Contains(wanted, code) }) {
			found = append(found, v)
		}
	}
	return found
}

// Names lists the conditions and packages that the table's statuses use, each once.
func (t *Table) Names() []string {
	var names []string
	for c := range t.cells {
		names = append(names, c.names()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (c cell) names() []string {
	if !strings.Contains(c.Status, "[") {
		return nil
	}
	parsed, _ := expr.Parse(c.Status) // a broken status names nothing
	return parsed.Names()
}

// MarkUndefined marks the rows that use a condition or package of which the source says nothing.
func (t *Table) MarkUndefined(undefined map[string]bool) {
	for c := range t.cells {
		for _, name := range c.names() {
			if undefined[name] {
				t.mark(source.Unreadable, c, importUndefined.With(name))
			}
		}
	}
}

// Undecide takes the status from the rows that use a condition which this table words differently from the
// rest of its folder, where a number can have only one meaning.
func (t *Table) Undecide(name, wording string) {
	for c := range t.cells {
		if slices.Contains(c.names(), name) {
			t.mark(source.Unreadable, c, importOwnWording.With(c.Status, name, wording))
			c.Status = "?"
		}
	}
}

// MendNames passes each name through mend.
func (t *Table) MendNames(mend func(string) string) {
	t.Name = mend(t.Name)
	for c := range t.cells {
		c.Name = mend(c.Name)
	}
}

// lacksGroupRow reports whether the source has lost the row of the group that s opens.
func (t *Table) lacksGroupRow(s *segment) bool {
	return s.opens != nil && s.group == nil && (s.row.Status == "" || s.row.Status == "Muss" && t.Origin == source.Flat)
}

// Losses counts the rows whose rule the source has lost: a status that is absent or cut off, a group without
// its row, a segment without its elements, and whatever had to be left out or loosened. It is meant for a
// table that is fresh from New.
func (t *Table) Losses() int {
	n := 0
	for _, notice := range t.Notices {
		// A table that lists codes beside a decision tree's is loosened, however well it was read.
		if notice.Kind == source.Unreadable && notice.Text != importTreeCodes.EN {
			n++
		}
	}
	for c := range t.cells {
		s := c.segment
		isSegment := c.Row == &s.row
		mustBeMuss := isSegment && c.Status == "" && s.mandatory()
		switch {
		case isSegment && len(s.elements) == 0:
			n++
		case t.IsMIG():
		case c.broken() && !mustBeMuss, isSegment && t.lacksGroupRow(s):
			n++
		}
	}
	return n
}
