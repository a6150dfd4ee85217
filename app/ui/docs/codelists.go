package docs

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/book/rowpath"
)

// codeList is what has a page below lists/: a table, a selection from tables, or only a name that a formula uses.
type codeList struct {
	name       string
	versions   []*lists.Table // of a table, the newest first
	parts      []listPart     // of a selection
	selections []*codeList    // that take from a table
	imported   []string       // the codes of a CSV file, which wins over both
	uses       map[*book.Node]bool
}

// listPart is a row of selections.md.
type listPart struct {
	table         *codeList
	where, length string
}

const selectionsFile = "lists/selections.md"

func (l *codeList) path() string { return lists.Page(l.name) }

func (l *codeList) title() string {
	if len(l.versions) > 0 && l.versions[0].Title != "" {
		return l.versions[0].Title
	}
	return l.name
}

// codeList returns the list with this name, and makes it if it is new. Only addCodeLists may call it.
func (s *site) codeList(name string) *codeList {
	path := lists.Page(name)
	if s.codeLists[path] == nil {
		s.codeLists[path] = &codeList{name: name, uses: map[*book.Node]bool{}}
	}
	return s.codeLists[path]
}

// addCodeLists gives a page to every name that a link may lead to, since the validator links without looking.
func (s *site) addCodeLists() error {
	s.shelf, s.codeLists, s.listsAt = lists.Of(s.Library), map[string]*codeList{}, map[*book.Node][]string{}
	tables, err := s.shelf.Tables()
	for _, t := range tables {
		l := s.codeList(t.Name)
		l.versions, s.pageOf[t.File()] = append(l.versions, t), l.path()
	}
	if err := errors.Join(err, s.readSelections(), s.findListUses()); err != nil {
		return err
	}
	delete(s.codeLists, lists.Page("")) // of a formula that names no list
	s.pageOf[selectionsFile] = lists.Page("")
	s.addPage(frame.Page{Path: lists.Page(""), Title: listsTitle, Description: listsLead.DE}, page.codeListOverview)
	s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: listsTitle, Path: lists.Page("")})
	for _, l := range s.sortedCodeLists() {
		if l.imported, err = s.Library.List(l.name); err != nil {
			return err
		}
		s.addPage(frame.Page{Path: l.path(), Title: listsOne.With(l.title())}, l.draw)
		s.addListEntries(l)
	}
	return nil
}

func (s *site) sortedCodeLists() []*codeList {
	return slices.SortedFunc(maps.Values(s.codeLists), func(a, b *codeList) int { return strings.Compare(a.path(), b.path()) })
}

func (s *site) readSelections() error {
	src, err := s.Library.ReadFile(selectionsFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	d, err := mdtable.Read(selectionsFile, src)
	if err != nil {
		return err
	}
	for _, row := range d.Rows {
		cell := func(column string) string { return d.Column(column)(row) }
		l, table := s.codeList(cell("Name")), s.codeList(cell("Tabelle"))
		l.parts = append(l.parts, listPart{table, cell("Auswahl"), cell("Zeichen")})
		if !slices.Contains(table.selections, l) {
			table.selections = append(table.selections, l)
		}
	}
	return nil
}

// findListUses notes the rows whose conditions look into a list, and those that take their value from one.
func (s *site) findListUses() (err error) {
	for _, f := range s.Folders {
		for _, general := range f.Conditions {
			for _, c := range append([]*crossref.Condition{general}, general.Exceptions...) {
				for _, name := range listsIn(c) {
					l := s.codeList(name)
					for _, use := range c.Uses {
						l.uses[use.Node] = true
					}
				}
			}
		}
	}
	for _, b := range s.Books {
		b.Root.Walk(func(n *book.Node) {
			if n.Kind != book.ElementNode || n.Implied || len(n.Children) > 0 || b.PID == "" || err != nil {
				return
			}
			var names []string
			names, err = s.shelf.Names(lists.Place{Tag: n.Row.Segment, Element: rowpath.ElementID(n), Row: n})
			for _, name := range names {
				s.codeList(name).uses[n], s.listsAt[n] = true, names
			}
		})
	}
	return err
}

func listsIn(c *crossref.Condition) []string {
	if c.Tree == nil {
		return nil
	}
	return c.Tree.Lists()
}

// usedBy reports whether a row uses the list itself, or a selection from it.
func (l *codeList) usedBy(n *book.Node) bool {
	return l.uses[n] || slices.ContainsFunc(l.selections, func(selection *codeList) bool { return selection.uses[n] })
}

// addListEntries lets the search find a list, and each code of a table once.
func (s *site) addListEntries(l *codeList) {
	rank := rankCondition
	if l.versions != nil {
		rank = rankPage
	}
	s.entries = append(s.entries, searchEntry{rank, l.name, plain(l.title()), listsOne.With(l.name), l.path()})
	seen := map[string]bool{}
	for _, t := range l.versions {
		for _, row := range t.Rows {
			if seen[row.Code] {
				continue
			}
			seen[row.Code] = true
			s.entries = append(s.entries, searchEntry{rankCode, row.Code, plain(row.Code + " " + row.Name), listsOne.With(l.name), lists.Entry{Table: t, Row: row}.Doc()})
			if pattern := t.Pattern(row.Code); pattern != "" {
				s.patterns = append(s.patterns, [2]string{row.Code, pattern})
			}
		}
	}
}
