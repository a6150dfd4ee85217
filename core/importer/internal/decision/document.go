package decision

import (
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/lang"
)

// Block is a heading, a paragraph or a table of BDEW's document.
type Block struct {
	Text    string
	Level   int // of a heading, from 1; 0 for anything else
	IsTable bool
	Rows    [][]string // a cell's lines are joined by line feeds; a cell that is merged with the one above is empty
}

// The levels of the headings above those of the trees.
const (
	processLevel = 1 // "GPKE"
	sectionLevel = 2 // "AD: Kündigung"
)

// namedHeading allows a typed chapter number, and any gap between name and title: "G_0088 Stornierung prüfen".
var namedHeading = regexp.MustCompile(`^[\d. ]*` + namePattern + `(?:[_ :–-]+(.*))?$`)

// IsHeading reports whether a text can be the heading of a tree or list.
func IsHeading(s string) bool { return namedHeading.MatchString(s) }

// document is the state of a walk through the blocks.
type document struct {
	head     ebd.Tree // what the cover and the headings above say of the next tree
	chapters []*chapter
	open     *chapter // the one that the blocks belong to; nil below a heading without a name
	parent   *chapter // the tree whose heading stands above the lists that follow
	tables   int
	notices  []source.Notice
}

// chapter is a heading with a name, and what stands below it.
type chapter struct {
	*ebd.Tree
	doc     *document
	level   int
	prose   []string
	started bool     // a table of steps or codes has begun; all later tables go on with it
	skipped bool     // it has a table of another kind
	columns columns  // by the latest head
	heads   []string // the same as they are written
	steps   []*step
	preface string // waits for the next step
	refused bool   // the last row with a step's number was lost, and so are the rows below it
}

// ReadDocument returns the trees and lists of BDEW's document, in its order. It returns none for a document
// in which no name has steps or codes below it. Version and published are the cover's.
func ReadDocument(blocks []Block, version, published string) ([]*ebd.Tree, []source.Notice) {
	d := &document{head: ebd.Tree{Source: source.OneLine(documentTitle + " " + version), Published: published}}
	for i, b := range blocks {
		switch {
		case b.IsTable:
			d.table(b.Rows)
		case b.Level > 0:
			d.heading(source.OneLine(b.Text), b.Level)
		case typedHeading(b.Text) && headFollows(blocks[i+1:]):
			d.heading(source.OneLine(b.Text), 0)
		case d.open != nil:
			d.open.prose = append(d.open.prose, b.Text)
		}
	}
	if !slices.ContainsFunc(d.chapters, func(c *chapter) bool { return c.started }) {
		return nil, nil
	}
	trees := d.finish()
	return trees, d.notices
}

// typedHeading tells a heading that lacks its style from a sentence that starts with a name.
func typedHeading(s string) bool { return IsHeading(s) && !strings.HasSuffix(s, ".") }

// headFollows reports whether a table with a head comes before the next heading.
func headFollows(blocks []Block) bool {
	for _, b := range blocks {
		if b.Level > 0 || typedHeading(b.Text) {
			return false
		} else if len(b.Rows) > 0 && isHead(b.Rows[0]) {
			return true
		}
	}
	return false
}

// heading opens a chapter if the heading has a name. Its level is 0 if it was typed as plain text.
func (d *document) heading(words string, level int) {
	m := namedHeading.FindStringSubmatch(words)
	if m == nil {
		d.plainHeading(words, level)
		return
	}
	t := d.head
	t.Name, t.Title = m[1], m[2]
	c := &chapter{Tree: &t, doc: d, level: level}
	switch {
	case !t.IsList():
		d.parent = c
	case d.parent != nil && d.parent.holds(c):
		d.parent.Refers = append(d.parent.Refers, t.Name)
	default:
		d.parent = nil
	}
	d.open, d.chapters = c, append(d.chapters, c)
}

func (d *document) plainHeading(words string, level int) {
	switch level {
	case processLevel:
		d.head.Process, d.head.Section = words, ""
	case sectionLevel:
		d.head.Section = words
	}
	if d.open = nil; d.parent != nil && level <= max(d.parent.level, sectionLevel) {
		d.parent = nil
	}
}

// holds reports whether a tree's heading stands for a list that follows it. Most such lists have a lower
// level; one of the same level counts if the tree would be left with nothing.
func (c *chapter) holds(list *chapter) bool {
	below := list.level == 0 || list.level > c.level
	bare := c.prose == nil && c.Refers == nil
	return !c.started && (below || bare)
}

// table hands a table's rows to the open chapter. Before the steps or codes begin, a table can be an example.
func (d *document) table(rows [][]string) {
	d.tables++
	c := d.open
	hasRules := slices.ContainsFunc(rows, func(cells []string) bool { return isHead(cells) || looksLikeStep(cells) || looksListed(cells) })
	switch {
	case len(rows) == 0:
	case c == nil && hasRules:
		d.say(source.Unreadable, "", tablePlace.With(d.tables), namelessTable.With(len(rows)))
		d.doubtLast()
	case c == nil: // the cover, and the chapters on how to read the document
	case !c.started && !hasRules:
		c.skipped = true
		d.say(source.Remark, c.Name, tablePlace.With(d.tables), otherTable.With(len(rows)))
	default:
		c.started = true
		for i, cells := range rows {
			if why, lost := c.row(cells); lost {
				c.lose(rowPlace.With(d.tables, i+1), lostRow.With(why, excerpt(cells)))
			}
		}
	}
}

// doubtLast marks the chapters that a table without a name may belong to.
func (d *document) doubtLast() {
	if len(d.chapters) == 0 {
		return
	}
	for _, c := range []*chapter{d.chapters[len(d.chapters)-1], d.parent} {
		if c != nil {
			c.lose(tablePlace.With(d.tables), mayGoOn)
		}
	}
}

// row reads one row, or says why it cannot.
func (c *chapter) row(cells []string) (why lang.T, lost bool) {
	switch {
	case strings.Join(cells, "") == "":
		return lang.T{}, false
	case c.IsList():
		return c.listRow(cells)
	}
	return c.treeRow(cells)
}

func excerpt(cells []string) string {
	const most = 80
	words := []rune(source.OneLine(strings.Join(cells, " | ")))
	return string(words[:min(len(words), most)])
}

// say reports a flaw. Places are given in English, as those of the other tables of Word files are.
func (d *document) say(kind source.Kind, name string, place, words lang.T) {
	d.notices = append(d.notices, source.NewNotice(kind, name, place.EN, words))
}

// lose reports a loss, and marks the tree with the first. Stored trees are German.
func (c *chapter) lose(place, words lang.T) {
	c.doc.say(source.Unreadable, c.Name, place, words)
	if c.Partial == "" {
		c.Partial = source.OneLine(words.DE)
	}
}

// finish returns each name once. The document prints a list again under each tree that uses it.
func (d *document) finish() (trees []*ebd.Tree) {
	first := map[string]*chapter{}
	for _, c := range d.chapters {
		c.finish()
		if earlier := first[c.Name]; earlier != nil {
			earlier.merge(c)
		} else {
			first[c.Name], trees = c, append(trees, c.Tree)
		}
	}
	return trees
}

func (c *chapter) finish() {
	c.finishSteps()
	hasRows := c.Steps != nil || c.Listed != nil
	if !hasRows && (c.started || c.skipped) {
		c.lose(lang.T{}, noRows)
	}
	if hasRows && !c.IsList() {
		// A tree's introduction can fill pages. Its footnotes explain the marks in its rows.
		c.prose = slices.DeleteFunc(c.prose, func(s string) bool { return !strings.HasPrefix(s, "*") && !strings.HasPrefix(s, "Hinweis") })
	}
	c.Remark = source.OneLine(strings.Join(c.prose, " "))
	if !hasRows { // "Es ist das EBD E_0527 zu nutzen."
		c.Refers = append(c.Refers, pointedAt(strings.Join(c.prose, "\n"))...)
	}
	c.Refers = distinct(c.Refers, func(name string) bool { return name != c.Name })
}

// merge takes in a further chapter of the same name. A message gives only the name, so a code of either is right.
func (c *chapter) merge(again *chapter) {
	c.Refers = distinct(append(c.Refers, again.Refers...), func(string) bool { return true })
	if c.Partial == "" {
		c.Partial = again.Partial
	}
	switch {
	case c.Steps == nil && c.Listed == nil:
		c.Steps, c.Listed = again.Steps, again.Listed
	case again.Steps != nil && Differences(c.Tree, again.Tree) != nil:
		c.lose(lang.T{}, treeTwice)
	case again.Listed != nil && !slices.Equal(c.Codes(), again.Codes()):
		c.doc.say(source.Remark, c.Name, lang.T{}, listTwice.With(strings.Join(c.Codes(), ", "), strings.Join(again.Codes(), ", ")))
		for _, o := range again.Listed {
			if c.Ends(o.Code) == nil {
				c.Listed = append(c.Listed, o)
			}
		}
	}
}
