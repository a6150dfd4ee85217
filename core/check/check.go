package check

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact"
	"ahbcheck/core/lang"
)

// Checker checks messages against the books of a library. It is safe for concurrent use.
type Checker struct{ shelf shelf }

// New returns a checker that loads books as messages need them.
func New(books *library.Library) *Checker {
	return &Checker{shelf{Library: books, trees: ebd.Of(books)}}
}

// Check checks one input, which must not be packed. Whatever is wrong with the input is a finding; the
// error says that a book could not be loaded, or that Options.Edition is not at hand.
func (c *Checker) Check(input []byte, o Options) (*Report, error) {
	if o.Now.IsZero() {
		o.Now = time.Now()
	}
	if err := c.verifyEdition(o); err != nil {
		return nil, err
	}
	j := &job{shelf: &c.shelf, Options: o, lang: lang.Lang(o.Lang), reader: edifact.NewReader(input), size: len(input)}
	if o.Outline {
		j.reader.OnSegment = j.addLine
	}
	runs := j.checkMessages()
	for _, r := range runs {
		if r.err != nil {
			return nil, r.err
		}
	}
	return j.report(append(runs, j.compareMessages())), nil
}

func (c *Checker) verifyEdition(o Options) error {
	if o.Edition == "" {
		return nil
	}
	editions, err := c.shelf.Editions()
	var names []string
	for _, e := range editions {
		names = append(names, e.Name)
	}
	if err == nil && !slices.Contains(names, o.Edition) {
		return errors.New(checkNoSuchEdition.Format(lang.Lang(o.Lang), o.Edition, strings.Join(names, ", ")))
	}
	return err
}

// job is one input. Only the worker whose turn it is to read changes it.
type job struct {
	Options
	shelf   *shelf
	lang    lang.Lang
	reader  *edifact.Reader
	size    int
	results []*result // by message
	outline []Line
}

func (j *job) addLine(s edifact.Span, terminatorEnd uint32) {
	if len(j.outline) == cap(j.outline) && len(j.outline) >= 1024 {
		// Room for the rest at the density so far leaves less garbage than doubling.
		perSegment := max(int(terminatorEnd)/len(j.outline), 8)
		j.outline = slices.Grow(j.outline, max((j.size-int(terminatorEnd))/perSegment*17/16, len(j.outline)/4))
	}
	offset, length := j.reader.Locate(edifact.Span{Start: s.Start, End: cmp.Or(terminatorEnd, s.End)})
	j.outline = append(j.outline, Line{Offset: uint32(offset), Length: uint32(length)})
}
