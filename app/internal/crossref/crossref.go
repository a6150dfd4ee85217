package crossref

import (
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

// Graph is all books with their links. Once loaded it is only read, and so safe for concurrent use.
type Graph struct {
	Calendar []library.Edition // all known editions, oldest first
	Editions []*Edition        // those with books, newest first
	Folders  []*Folder         // in the order of Editions
	Books    []*Book           // in the order of Folders
	byKey    map[book.Key]*Book
}

// Edition is the books of one edition.
type Edition struct {
	library.Edition
	End     time.Time // when the next edition starts; zero if none is known
	Folders []*Folder
	Books   []*Book
}

// Folder is the books of one type and version, which share their conditions.
type Folder struct {
	book.Key
	Edition    *Edition
	Books      []*Book // the MIG comes last
	MIG        *Book   // or nil
	Conditions []*Condition
	Intro      string // Markdown about the conditions
	byNumber   map[string]*Condition
	// Narrowed lists, for a segment of the MIG, the AHB rows that narrow it.
	Narrowed map[*book.Node][]Place
}

// Book is an AHB table or a MIG.
type Book struct {
	*book.Book
	Root   *book.Node
	Folder *Folder

	Conditions []*Condition                // those that its rows use, also through a package, by number
	Uses       map[*Condition][]Use        // in the order of the table
	Readers    map[*book.Node][]*Condition // of a segment or element: the conditions that look at it
	InMIG      map[*book.Node]*book.Node   // of a segment

	Replies, Requests []*Book
	RepliesByName     bool    // no source states Replies; the names suggest them
	Later, Earlier    []*Book // the messages that cancel it or only refer to it; and those to which it does that
	Siblings          []*Book // the same use case in all editions, newest first, with this one
}

// Place is a row of a book.
type Place struct {
	Book *Book
	Node *book.Node
}

// onAllCores calls do for every item, and returns the first error.
func onAllCores[T any](items []T, do func(T) error) error {
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for _, item := range items {
		work.Go(func() error { return do(item) })
	}
	return work.Wait()
}

// Load reads every book of a library, on all cores.
func Load(lib *library.Library) (*Graph, error) {
	calendar, err := lib.Calendar()
	if err != nil {
		return nil, err
	}
	keys, err := lib.Keys()
	if err != nil {
		return nil, err
	}
	g := &Graph{Calendar: calendar, byKey: map[book.Key]*Book{}}
	g.arrange(keys)
	if err := onAllCores(g.Folders, func(f *Folder) error { return f.loadConditions(lib) }); err != nil {
		return nil, err
	}
	if err := onAllCores(keys, func(key book.Key) error { return g.byKey[key].load(lib, key) }); err != nil {
		return nil, err
	}
	_ = onAllCores(g.Folders, func(f *Folder) error { f.linkMIG(); return nil }) // it cannot fail
	for _, f := range g.Folders {
		f.gather()
	}
	g.linkSiblings()
	g.linkReadings()
	g.linkReplies()
	return g, nil
}

// Book returns the book with this key, or nil.
func (g *Graph) Book(key book.Key) *Book { return g.byKey[key] }

func (g *Graph) arrange(keys []book.Key) {
	for i, known := range slices.Backward(g.Calendar) {
		e := &Edition{Edition: known}
		if i+1 < len(g.Calendar) && !known.Start.IsZero() {
			e.End = g.Calendar[i+1].Start
		}
		for _, key := range keys {
			if key.Edition == e.Name {
				g.byKey[key] = e.add(key)
			}
		}
		if e.Books != nil {
			g.Editions = append(g.Editions, e)
			g.Folders = append(g.Folders, e.Folders...)
			g.Books = append(g.Books, e.Books...)
		}
	}
}

func (e *Edition) add(key book.Key) *Book {
	folder := key
	folder.PID = ""
	if len(e.Folders) == 0 || e.Folders[len(e.Folders)-1].Key != folder {
		e.Folders = append(e.Folders, &Folder{Key: folder, Edition: e})
	}
	b := &Book{Folder: e.Folders[len(e.Folders)-1]}
	b.Folder.Books = append(b.Folder.Books, b)
	e.Books = append(e.Books, b)
	if key.PID == "" {
		b.Folder.MIG = b
	}
	return b
}

func (b *Book) load(lib *library.Library, key book.Key) (err error) {
	if b.Root, err = lib.Tree(key); err != nil {
		return err
	}
	b.Book = b.Root.Book
	b.linkConditions()
	return nil
}

// gather collects the links of all books at the conditions and MIG segments that they lead to.
func (f *Folder) gather() {
	f.Narrowed = map[*book.Node][]Place{}
	for _, b := range f.Books {
		for _, c := range b.Conditions {
			c.Uses = append(c.Uses, b.Uses[c]...)
		}
		b.Root.Walk(func(n *book.Node) {
			if segment := b.InMIG[n]; segment != nil {
				f.Narrowed[segment] = append(f.Narrowed[segment], Place{b, n})
			}
		})
	}
}
