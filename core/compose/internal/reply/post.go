package reply

import (
	"slices"
	"strings"

	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/lang"
)

// File is one interchange with one message.
type File struct {
	*example.Example
	PID    string
	Inputs []int // the files that it answers
}

// bundle is the answers that can share a message.
type bundle struct {
	table writerKey
	head  string
	input int
	alone int // tells apart those that share with none
}

// Post joins the answers into files. For production it keeps back those that are not ready, with a note.
func (c *Clerk) Post() (files []File) {
	var order []bundle
	bundles := map[bundle][]answer{}
	for i, a := range c.answers {
		b := bundle{table: a.table, head: a.Head(), input: a.input}
		if !a.HasUnits() {
			b.alone = i + 1
		} else if a.table.Type == "REMADV" {
			b.input = 0 // one payment is for many invoices
		}
		if bundles[b] == nil {
			order = append(order, b)
		}
		bundles[b] = append(bundles[b], a)
	}
	for _, b := range order {
		whole, fits := c.join(bundles[b])
		if fits || len(bundles[b]) == 1 {
			files = append(files, whole)
			continue
		}
		for _, a := range bundles[b] { // the table allows one at a time
			single, _ := c.join([]answer{a})
			files = append(files, single)
		}
	}
	return slices.DeleteFunc(files, c.keepsBack)
}

// join reports whether the answers have no error together that they did not have alone.
func (c *Clerk) join(answers []answer) (File, bool) {
	file := File{PID: answers[0].table.PID}
	var parts []*example.Example
	var texts [][]byte
	for _, a := range answers {
		parts, texts, file.Inputs = append(parts, a.Example), append(texts, a.Text), append(file.Inputs, a.input)
	}
	stamp := example.Stamp{Reference: example.NewReference(c.Now, texts...), Numbers: true, Test: !c.Production, Language: c.Language}
	joined, fault := example.Join(parts, stamp)
	file.Example, file.Inputs = joined, slices.Compact(file.Inputs)
	return file, fault == nil
}

// keepsBack reports whether a file is not fit for production, and notes why.
func (c *Clerk) keepsBack(f File) bool {
	if !c.Production {
		return false
	}
	var paths []string
	for _, value := range f.Invented() {
		if entry := value.Path + " (" + value.Name + ")"; !slices.Contains(paths, entry) {
			paths = append(paths, entry)
		}
	}
	var why lang.T
	switch i := slices.IndexFunc(f.Faults, func(fault check.Finding) bool { return fault.Severity == check.Error }); {
	case paths != nil:
		why = stillInvented.With(f.PID, strings.Join(paths, "; "))
	case i >= 0:
		why = stillFaulty.With(f.PID, f.Faults[i].Text)
	default:
		return false
	}
	for _, input := range f.Inputs {
		c.fail(input, why)
	}
	return true
}
