package docs

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/app/internal/comparison"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/lang"
)

// searchEntry is something that the search can find.
type searchEntry struct {
	Rank  int    // decides between equally good matches
	Key   string // what finds it before all else: "55001", "DTM+92", "[931]"
	Title lang.T
	Place lang.T // the second line
	Path  string
}

// The ranks of entries, lowest first.
const (
	rankCode = iota
	rankCondition
	rankElement
	rankSegment
	rankPage
	rankBook
)

// outdatedBy is how many ranks an entry loses if its edition is out of date.
const outdatedBy = 3

// addSearch plans the index that web/search.js loads.
func (s *site) addSearch() error {
	keywords, err := s.keywords()
	if err != nil {
		return err
	}
	s.addJSON("search.json", func() any {
		index := searchIndex{Here: [2]string{docsOnThisPage.DE, docsOnThisPage.EN}, Write: [2]string{docsWrite.DE, docsWrite.EN},
			Patterns: s.patterns, keywords: keywords, seen: map[string]bool{}, known: map[lang.T]int{}}
		for _, e := range s.entries {
			page, _, _ := strings.Cut(e.Path, "#")
			index.sparte = s.sparteOf[page]
			index.add(e)
		}
		for _, f := range s.searchOrder() {
			index.lower = 0
			if !f.Edition.End.IsZero() && !f.Edition.End.After(s.Now) {
				index.lower = outdatedBy
			}
			index.addFolder(f)
		}
		return index
	})
	return nil
}

// searchOrder puts the edition in force first, since equal matches keep the order of the index.
func (s *site) searchOrder() []*crossref.Folder {
	var begun, coming []*crossref.Folder
	for _, f := range s.Folders {
		if f.Edition.Start.After(s.Now) {
			coming = append(coming, f)
		} else {
			begun = append(begun, f)
		}
	}
	return slices.Concat(begun, coming)
}

// searchIndex holds each entry as [rank, key, German title, English title, index in Places, path]. Its
// Sparte may follow, and for a book its keywords.
type searchIndex struct {
	Entries  [][]any     `json:"entries"`
	Places   [][2]string `json:"places"`
	Here     [2]string   `json:"here"`     // the place of what is found on the open page
	Write    [2]string   `json:"write"`    // the title of the hit that leads to the form
	Patterns [][2]string `json:"patterns"` // a key with placeholders, and a regular expression for its values
	lower    int         // taken from the rank of what is added
	sparte   string      // of what is added; empty for both
	keywords map[*crossref.Book]keywords
	known    map[lang.T]int
	seen     map[string]bool
}

func (x *searchIndex) add(e searchEntry, keywords ...any) {
	place, ok := x.known[e.Place]
	if !ok {
		place = len(x.Places)
		x.known[e.Place], x.Places = place, append(x.Places, [2]string{e.Place.DE, e.Place.EN})
	}
	if e.Title.EN == e.Title.DE {
		e.Title.EN = ""
	}
	entry := []any{e.Rank - x.lower, e.Key, e.Title.DE, e.Title.EN, place, e.Path}
	if x.sparte != "" || keywords != nil {
		entry = append(append(entry, x.sparte), keywords...)
	}
	x.Entries = append(x.Entries, entry)
}

// first reports whether this is new. What several books or editions repeat is found once.
func (x *searchIndex) first(what ...string) bool {
	key := strings.Join(what, "\x00")
	seen := x.seen[key]
	x.seen[key] = true
	return !seen
}

func (x *searchIndex) addFolder(f *crossref.Folder) {
	where := folderName(f) + " · " + f.Edition.Name
	for _, b := range f.Books {
		place := slices.DeleteFunc([]string{where, b.Sparte, direction(b), b.Process}, func(s string) bool { return s == "" })
		x.sparte = cmp.Or(b.Sparte, commonSparte(f.Books))
		x.add(searchEntry{rankBook, bookNumber(b), plain(bookTitle(b)), plain(strings.Join(place, " · ")), b.Page()},
			strings.Join(x.keywords[b].main, " "), strings.Join(x.keywords[b].side, " "))
	}
	x.sparte = commonSparte(f.Books) // a row is listed once for all books of the folder
	for _, c := range f.Conditions {
		if key := "[" + c.Number + "]"; x.first(f.Line(), key, comparison.Meaning(c)) {
			x.add(searchEntry{rankCondition, key, plain("%s %s").With(key, c.Gist()), plain("%s · %s").With(docsCondition, where), c.Doc()})
		}
	}
	// The MIG comes first, as its rows lead on to every use case.
	if f.MIG != nil {
		x.addRows(f.MIG, where)
	}
	for _, b := range f.Books {
		x.addRows(b, where)
	}
}

func (x *searchIndex) addRows(b *crossref.Book, where string) {
	line := b.Folder.Line()
	b.Root.Walk(func(n *book.Node) {
		name := rowName(n)
		add := func(rank int, key string, kind lang.T, context string) {
			if x.first(line, key, context, crossref.Plain(name.DE)) {
				place := plain("%s · %s · %s").With(plain("%s %s").With(kind, context), bookNumber(b), where)
				x.add(searchEntry{rank, key, plain("%s %s").With(key, name), place, n.Doc()})
			}
		}
		switch n.Kind {
		case book.SegmentNode:
			for _, label := range segmentKeys(n) {
				add(rankSegment, label, docsSegment, n.Row.Group)
			}
		case book.ElementNode:
			id := rowpath.ElementID(n)
			if n.Implied {
				name = directory.ElementName(id)
			}
			add(rankElement, id, docsElement, n.Row.Segment)
		case book.CodeNode:
			if n.Row.Code != b.PID {
				add(rankCode, n.Row.Code, docsCode, n.Row.Segment+" "+n.Row.Element)
			}
		default:
		}
	})
}

// segmentKeys writes a segment with each of its qualifiers, as it starts in a message.
func segmentKeys(n *book.Node) []string {
	qualifier := n.Qualifier()
	if qualifier == nil {
		return []string{n.Row.Segment}
	}
	field := n.Layout.Fields[qualifier.Fields[0]]
	var keys []string
	for _, code := range qualifier.Children {
		keys = append(keys, n.Row.Segment+strings.Repeat("+", field.Element+1)+strings.Repeat(":", field.Component)+code.Row.Code)
	}
	return keys
}
