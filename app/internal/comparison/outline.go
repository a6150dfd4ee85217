package comparison

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/book"
	"ahbcheck/core/expr"
)

// Outline is a book, ready to be compared.
type Outline struct {
	Rows       []*Row      `json:"rows"`
	Conditions []Condition `json:"conditions"`
}

// Row is a row with those inside it.
type Row struct {
	// Keys pair it with a row of the other book, the strictest first. An empty key pairs nothing.
	Keys    []string  `json:"keys"`
	Kind    book.Kind `json:"kind"`
	Anchor  string    `json:"anchor"`
	Label   string    `json:"label"`
	Name    string    `json:"name,omitempty"`
	Status  string    `json:"status,omitempty"`
	Meaning string    `json:"meaning"`
	Wording string    `json:"wording,omitempty"` // a digest of the name
	// Position is the occurrence of a repeated element that a code belongs to, if the source tells.
	Position string `json:"position,omitempty"`
	// Loose marks the envelope, which some sources leave out: its absence is no change.
	Loose bool `json:"loose,omitempty"`
	// Damaged says that the source leaves the row's rule in doubt, and Stray that it may not be a row of this book at all.
	Damaged bool   `json:"damaged,omitempty"`
	Stray   bool   `json:"stray,omitempty"`
	Rows    []*Row `json:"rows,omitempty"`

	Node *book.Node `json:"-"`
}

// Condition is one that the book uses.
type Condition struct {
	Number  string `json:"number"`
	Anchor  string `json:"anchor"`
	Meaning string `json:"meaning"`
	Damaged bool   `json:"damaged,omitempty"`
	DE      string `json:"de"`
	EN      string `json:"en,omitempty"`
}

// Of prepares a book.
func Of(b *crossref.Book) *Outline {
	o := &Outline{Rows: rowsOf(b, b.Root), Conditions: []Condition{}}
	for _, c := range b.Conditions {
		o.Conditions = append(o.Conditions, Condition{c.Number, book.ConditionAnchor(c.Number), Meaning(c), c.WordingLost(), c.Gist().DE, c.Gist().EN})
	}
	return o
}

func rowsOf(b *crossref.Book, parent *book.Node) []*Row {
	rows := make([]*Row, 0, len(parent.Children))
	for _, n := range parent.Children {
		r := rowOf(b, n)
		// Some sources pool the codes of a repeated element and others do not, so all are pooled here.
		if i := slices.IndexFunc(rows, func(other *Row) bool { return r.bare() && other.bare() && other.Label == r.Label }); i >= 0 {
			rows[i].Rows = append(rows[i].Rows, r.Rows...)
		} else {
			rows = append(rows, r)
		}
	}
	return rows
}

// bare reports whether the row is a data element that says nothing but which codes it has.
func (r *Row) bare() bool { return r.Kind == book.ElementNode && r.Status == "" && len(r.Rows) > 0 }

// hollow reports whether the source has lost what lies inside the row.
func (r *Row) hollow() bool { return r.Damaged && r.Kind == book.SegmentNode && len(r.Rows) == 0 }

func rowOf(b *crossref.Book, n *book.Node) *Row {
	r := &Row{Kind: n.Kind, Anchor: n.Anchor, Name: n.Row.Name, Node: n, Rows: rowsOf(b, n)}
	r.Status, r.Meaning = status(b, n)
	r.Damaged = n.Row.Defect != "" || slices.ContainsFunc(b.Of(n), (*crossref.Condition).WordingLost)
	r.Stray = n.Undecided || r.hollow()
	if r.Name != "" {
		r.Wording = digest(crossref.Plain(r.Name))
	}
	id, position, _ := strings.Cut(n.Row.Element, "#")
	switch n.Kind {
	case book.CodeNode:
		r.Label, r.Position = n.Row.Code, position
		if n.Row.Segment == "UNH" && id == "0057" {
			r.Wording = digest(n.Row.Code) // the version's number is a name, and no rule
		} else {
			r.Meaning = digest(n.Row.Code, r.Meaning)
		}
		r.Keys = []string{position + "#" + n.Row.Code, n.Row.Code, only(n, position+"=")}
	case book.ElementNode:
		if r.Label = n.Row.Element; r.bare() {
			r.Label = id
		}
		r.Keys = []string{digest(r.Label, codes(n)), r.Label, id}
	default:
		r.Label, r.Keys = n.Label(), variantKeys(n)
		r.Loose = slices.Contains([]string{"UNB", "UNT", "UNZ"}, n.Row.Segment)
	}
	return r
}

// variantKeys tell the variants of a group or segment apart: by all their codes, by qualifier and name,
// by their first qualifier, by name, and at last by being the only one without a fixed qualifier.
func variantKeys(n *book.Node) []string {
	place, name := n.Row.Group+n.Row.Segment, crossref.Plain(n.Row.Name)
	var all strings.Builder
	n.Walk(func(m *book.Node) { all.WriteString(m.Row.Segment + m.Row.Code + " ") })
	qualifier, first, open := "", "", place
	if q := n.Qualifier(); q != nil {
		qualifier, first = codes(q), q.Children[0].Row.Code
		if len(q.Children) == 1 && n.Entry != nil && n.Entry.Max > 1 {
			open = ""
		}
	}
	byName := ""
	if name != "" {
		byName = digest(place, name)
	}
	return []string{
		digest(place, all.String(), name), digest(place, qualifier, name), digest(place, all.String()),
		digest(place, first), byName, only(n, open),
	}
}

// only returns key if no other row stands at n's place.
func only(n *book.Node, key string) string {
	for _, other := range n.Parent.Children {
		if other != n && other.Row.Group == n.Row.Group && other.Row.Segment == n.Row.Segment {
			return ""
		}
	}
	return key
}

func codes(element *book.Node) string {
	var list []string
	for _, code := range element.Children {
		list = append(list, code.Row.Code)
	}
	slices.Sort(list)
	return strings.Join(list, " ")
}

// status returns a row's status as it is shown, and a digest of what it means.
func status(b *crossref.Book, n *book.Node) (shown, meaning string) {
	if b.PID == "" {
		shown = n.Row.Status + " " + n.Row.Format
		if n.Row.Max > 0 {
			shown += "×" + strconv.Itoa(n.Row.Max)
		}
		return strings.TrimSpace(shown), digest(shown)
	}
	if n.Undecided {
		return n.Row.Status, digest("?", n.Row.Status)
	}
	var clauses []string
	for _, clause := range n.Cell {
		// Sources write Muss or M, Soll or S for the same thing.
		clauses = append(clauses, string(clause.Status[:1]), expression(b.Folder, clause.Expr, false))
	}
	return n.Cell.String(), digest(clauses...)
}

// expression digests e without regard to the order of its operands.
func expression(f *crossref.Folder, e *expr.Expr, inPackage bool) string {
	if e == nil {
		return ""
	}
	if e.Name != "" {
		meaning := e.Name
		if c := f.Condition(e.Name); c != nil && (!inPackage || c.Kind != book.Package) {
			meaning = Meaning(c)
		}
		return digest(meaning, strconv.Itoa(e.Min), strconv.Itoa(e.Max))
	}
	parts := make([]string, len(e.Args))
	for i, arg := range e.Args {
		parts[i] = expression(f, arg, inPackage)
	}
	slices.Sort(parts)
	return digest(append(parts, e.Op.Symbol())...)
}

// Meaning is equal for two conditions that say the same, whatever their numbers.
func Meaning(c *crossref.Condition) string {
	switch {
	case c.Kind == book.Package:
		return digest("package", expression(c.Folder, c.Prerequisite, true))
	case c.Reading != nil:
		return digest("formula", strings.ReplaceAll(c.Reading.String(), " ", ""))
	}
	return digest("words", crossref.Plain(c.Text))
}

func digest(parts ...string) string {
	sum := fnv.New64a()
	for _, part := range parts {
		_, _ = sum.Write(append([]byte(part), 0))
	}
	const kept = 1 << 41 // eight digits: keys meet only their siblings, and meanings only their counterpart
	return strconv.FormatUint(sum.Sum64()%kept, 36)
}
