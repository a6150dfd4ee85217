package docs

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/codes"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/lang"
)

// topic is general/<name>.de.md, which has a table of general rules, and its English twin, which has only words.
type topic struct {
	name     string
	de, en   *mdtable.Document
	findings []*codes.Code
}

const (
	generalFolder = "general"
	generalGuide  = "across"
	envelopeTopic = "envelope"
	calendarTopic = "calendar"
	rolesTopic    = "roles"
)

func (t *topic) path() string  { return generalFolder + "/" + t.name + "/" }
func (t *topic) title() lang.T { return lang.T{DE: t.de.Title, EN: t.en.Title} }

// addGeneral takes the built-in files, whatever the library holds, since those are the ones that the check reads.
func (s *site) addGeneral() error {
	files, err := fs.Glob(ahbdocs.FS, generalFolder+"/*.de.md")
	for _, file := range files {
		t, err := readTopic(strings.TrimSuffix(path.Base(file), ".de.md"))
		if err != nil {
			return err
		}
		s.topics, s.pageOf[file] = append(s.topics, t), t.path()
		s.addPage(frame.Page{Path: t.path(), Section: frame.Guides, Title: t.title()}, func(p page) g.Node { return p.topic(t) })
		s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: t.title(), Place: docsGeneral, Path: t.path()})
	}
	return err
}

func readBuiltIn(file string) (*mdtable.Document, error) {
	src, err := ahbdocs.FS.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return mdtable.Read(file, src)
}

func readTopic(name string) (t *topic, err error) {
	t = &topic{name: name}
	if t.de, err = readBuiltIn(generalFolder + "/" + name + ".de.md"); err != nil {
		return nil, err
	}
	if t.en, err = readBuiltIn(generalFolder + "/" + name + ".en.md"); err != nil {
		return nil, err
	}
	if len(t.columns()) != len(t.de.Columns) {
		return nil, t.en.Fault(1, "the head must name %d columns", len(t.de.Columns))
	}
	for _, code := range strings.Fields(t.de.Head["findings"]) {
		if codes.Named(code) == nil {
			return nil, fmt.Errorf("%s: there is no finding %q", t.de.File, code)
		}
		t.findings = append(t.findings, codes.Named(code))
	}
	return t, nil
}

func (t *topic) columns() (names []lang.T) {
	for i, english := range strings.Split(t.en.Head["columns"], ", ") {
		if i >= len(t.de.Columns) {
			return nil
		}
		names = append(names, lang.T{DE: t.de.Columns[i], EN: english})
	}
	return names
}

func (p page) topic(t *topic) g.Node {
	return g.Group{
		heading(frame.T(t.title()), p.textLink(string(frame.Guides), frame.GuidesTitle), p.textLink(guidePath(generalGuide), docsGeneral)),
		h.Dl(h.Class("facts"), fact(docsSource, textOrNil(t.de.Head["source"])), fact(docsEditions, textOrNil(t.de.Head["editions"])),
			fact(docsFindings, joined(t.findings, ", ", func(c *codes.Code) g.Node { return p.textLink(findingPath(c), c.Title) }))),
		p.twinProse(lang.T{DE: t.de.Intro, EN: t.en.Intro}, generalFolder),
		topicTable(t, t.de.Rows),
	}
}

func topicTable(t *topic, rows []mdtable.Record) g.Node {
	return scrolling(t.title(),
		h.Table(h.Class("list"), columns(t.columns()...), h.TBody(g.Map(rows, func(r mdtable.Record) g.Node {
			return h.Tr(g.Map(r.Cells, func(cell string) g.Node { return h.Td(g.Text(cell)) }))
		}))))
}

// topicsOf links to the general rules that give a finding.
func (p page) topicsOf(c *codes.Code) g.Node {
	topics := slices.DeleteFunc(slices.Clone(p.site.topics), func(t *topic) bool { return !slices.Contains(t.findings, c) })
	return joined(topics, ", ", func(t *topic) g.Node { return p.textLink(t.path(), t.title()) })
}

// topicsIn links to the general rules on which a formula rests, or is nil.
func (p page) topicsIn(f *formula.Node) g.Node {
	if f == nil {
		return nil
	}
	needed := map[string]bool{rolesTopic: f.Has(formula.Role)}
	f.Walk(func(n *formula.Node) {
		if n.Text == "workday" && (n.Op == formula.Duration || n.Op == formula.IsFormat) {
			needed[calendarTopic] = true
		}
	})
	topics := slices.DeleteFunc(slices.Clone(p.site.topics), func(t *topic) bool { return !needed[t.name] })
	return joined(topics, ", ", func(t *topic) g.Node { return p.textLink(t.path(), t.title()) })
}

// envelope shows the general rows for those segments of the envelope of which a table says nothing.
func (p page) envelope(b *crossref.Book) g.Node {
	t := p.site.topics[slices.IndexFunc(p.site.topics, func(t *topic) bool { return t.name == envelopeTopic })]
	segment := t.de.Column("Segment")
	rows := slices.DeleteFunc(slices.Clone(t.de.Rows), func(r mdtable.Record) bool {
		return slices.ContainsFunc(b.Root.Children, func(n *book.Node) bool { return n.Row.Segment == segment(r) })
	})
	return g.If(len(rows) > 0, h.Details(h.ID("envelope"), h.Summary(frame.T(docsEnvelope)),
		h.P(h.Class("prose"), frame.T(docsEnvelopeLead), g.Text(" "), p.textLink(t.path(), t.title())), topicTable(t, rows)))
}
