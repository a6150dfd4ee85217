package docs

import (
	g "maragu.dev/gomponents"

	"ahbcheck/core/book"
	"ahbcheck/internal/shelf"
)

const exampleFile = "example.edi"

type example func() ([]byte, error)

func (s *Site) addExample(*shelf.Book) example { return nil }

func (p page) example(*shelf.Book, example) g.Node { return nil }

func sampleSegment(n *book.Node) string { return n.Label() }
