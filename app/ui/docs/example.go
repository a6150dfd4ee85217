package docs

import (
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
)

const exampleFile = "example.edi"

// mostShown bounds the segments on the page: a series over a whole month has thousands.
const mostShown = 600

// addExample plans a book's example, and returns it for the page, which shows it too.
func (s *site) addExample(b *crossref.Book) func() (*compose.Example, error) {
	sample := sync.OnceValues(func() (*compose.Example, error) { return s.examples.Example(b.Key) })
	// Drawn after all pages, or one core would wait for the example that the other is making.
	s.last = append(s.last, File{b.Page() + exampleFile, func() ([]byte, error) {
		e, err := sample()
		if err != nil {
			return nil, err
		}
		return e.Text, nil
	}})
	return sample
}

// example shows the message with each segment as a link to its row.
func (p page) example(b *crossref.Book, sample func() (*compose.Example, error)) g.Node {
	e, err := sample()
	if err != nil {
		return failure(err)
	}
	report, err := p.site.checker.Check(e.Text, check.Options{Now: e.Created, Edition: b.Edition, Outline: true})
	if err != nil {
		return failure(err)
	}
	var shown g.Group
	done, rest := uint32(0), uint32(len(e.Text))
	for i, line := range report.Outline {
		if i == mostShown {
			rest = line.Offset
			break
		}
		if line.Node != nil && line.Node.Book == b.Book {
			end := line.Offset + line.Length
			shown = append(shown, g.Text(readable(e.Text[done:line.Offset])), permalink(line.Node, readable(e.Text[line.Offset:end])))
			done = end
		}
	}
	if shown = append(shown, g.Text(readable(e.Text[done:rest]))); int(rest) < len(e.Text) {
		shown = append(shown, g.Text("…"))
	}
	return g.Group{
		h.P(h.Class("muted"), frame.T(docsExampleOf)),
		g.If(len(e.Faults) > 0, h.P(h.Class("notice warning"), frame.T(docsExampleFaulty))),
		p.message(b.Page()+exampleFile, shown),
	}
}

func (p page) migTable(mig *crossref.Book) g.Node {
	samples, err := p.site.examples.Segments(mig.Key)
	if err != nil {
		return failure(err)
	}
	return p.table(mig, samples)
}
