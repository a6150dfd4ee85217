package docs

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/book/process"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
)

// File is one file of the site. Draw may be called from any goroutine.
type File struct {
	Path string
	Draw func() ([]byte, error)
}

// site is the documentation of one library.
type site struct {
	*crossref.Graph
	Library *library.Library
	Now     time.Time // decides which edition is in force for readers without JavaScript

	// codeLink, if set, gives the site path of a page that explains the code in a row, or "".
	codeLink func(*book.Node) string

	age         lang.T // of the books, for every footer
	checker     *check.Checker
	examples    *compose.Composer
	trees       map[string][]*ebd.Tree // by edition
	shelf       *lists.Shelf
	codeLists   map[string]*codeList    // by the path of the page
	listsAt     map[*book.Node][]string // the lists from which a data element takes its value
	patterns    [][2]string             // the codes with placeholders, each with its regular expression
	guides      []*guide
	topics      []*topic
	processes   []*process.Process
	pageOf      map[string]string // by the path of a Markdown file in the library
	sparteOf    map[string]string // by the path of a page that concerns only one
	files, last []File
	entries     []searchEntry
}

// parts each add their files and search entries. They only plan: the work is left to File.Draw.
var parts = []func(*site) error{
	(*site).addTrees, (*site).addCodeLists, (*site).addGeneral, (*site).addGuides, (*site).addProcesses,
	(*site).addLists, (*site).addBooks, (*site).addConditions,
	(*site).addComparisons, (*site).addFindings, (*site).addRejections, (*site).addCoverage, (*site).addSearch,
}

// Files plans the documentation of all books in a library.
func Files(lib *library.Library, now time.Time) ([]File, error) {
	books, err := crossref.Load(lib)
	if err != nil {
		return nil, err
	}
	age, err := bookage.Of(lib, now)
	if err != nil {
		return nil, err
	}
	s := &site{Graph: books, age: age.OfSite(), Library: lib, Now: now, checker: check.New(lib), examples: compose.New(lib), pageOf: map[string]string{}, sparteOf: map[string]string{}}
	for _, b := range s.Books {
		s.pageOf[b.File()] = b.Page()
		s.pageOf[b.Folder.Folder()+"/conditions.md"] = conditionsPath(b.Folder)
	}
	for _, add := range parts {
		if err := add(s); err != nil {
			return nil, err
		}
	}
	return append(s.files, s.last...), nil
}

func (s *site) addFile(path string, draw func() ([]byte, error)) {
	s.files = append(s.files, File{path, draw})
}

func (s *site) addJSON(path string, value func() any) {
	s.addFile(path, func() ([]byte, error) { return json.Marshal(value()) })
}

// addPage plans a page with the documentation's styles and scripts.
func (s *site) addPage(p frame.Page, content func(page) g.Node) {
	p.Styles = slices.Concat([]string{"docs.css", "docs-table.css"}, p.Styles)
	p.Modules = slices.Concat([]string{"docs.js"}, p.Modules)
	p.Age = s.age
	if p.Section == "" {
		p.Section = frame.Books
	}
	s.addFile(p.Path+"index.html", func() ([]byte, error) {
		var html bytes.Buffer
		if err := p.Document(content(page{p, s})).Render(&html); err != nil {
			return nil, fmt.Errorf("%s: %w", p.Path, err)
		}
		return html.Bytes(), nil
	})
}
