package check

import (
	"ahbcheck/core/book"
	"ahbcheck/core/message"
)

// Read checks an input as Check does, and returns it as a tree whose groups and segments have their rows.
func (c *Checker) Read(input []byte, o Options) (*message.File, *Report, error) {
	o.Outline = true
	report, err := c.Check(input, o)
	if err != nil {
		return nil, nil, err
	}
	return report.Tree(input), report, nil
}

// Tree returns the input of the report as a tree. Its groups and segments have their rows if the report
// has an outline.
func (r *Report) Tree(input []byte) *message.File {
	file, outline := message.Read(input), r.Outline
	file.Tie(func(number int) *book.Node {
		if number > len(outline) {
			return nil
		}
		return outline[number-1].Node
	})
	return file
}
