package evaluate

import (
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// Binder binds the formulas of one book.
type Binder struct {
	grammar *nest.Grammar
	rows    map[*directory.Entry][]*book.Node // the segment rows at each place
	places  map[*formula.Step][]want
	shared  map[sharedKey]int
	memos   int
	paths   int32
	foci    int // in use by the formula at hand
}

// sharedKey names the parts of formulas that have one value in a group instance, whichever row asks.
type sharedKey struct {
	source *formula.Node
	scopes string
}

// NewBinder returns a binder for the rows of a book.
func NewBinder(root *book.Node, g *nest.Grammar) *Binder {
	b := &Binder{grammar: g, rows: map[*directory.Entry][]*book.Node{}, places: map[*formula.Step][]want{}, shared: map[sharedKey]int{}}
	root.Walk(func(n *book.Node) {
		if n.Kind == book.SegmentNode {
			b.rows[n.Entry] = append(b.rows[n.Entry], n)
		}
	})
	return b
}

// Memos is the number of results that an Env must be able to keep for the formulas bound so far.
func (b *Binder) Memos() int { return b.memos }

// site is where in a formula a part stands.
type site struct {
	row     *book.Node
	scope   formula.Scope
	focus   int
	tag     string // of the segment at the focus
	outer   *site  // that of the enclosing brackets
	valueAt int    // the focus at which "value" is read
	wide    bool   // inside a count, which looks past the row's own group
}

// Bind binds a statement to a row.
func (b *Binder) Bind(n *formula.Node, row *book.Node) *Expr {
	b.foci = 0
	return b.bind(n, rowSite(row))
}

func rowSite(row *book.Node) site { return site{row: row, tag: row.Segment().Row.Segment} }

// enter returns the site inside brackets whose candidates have this tag.
func (b *Binder) enter(s site, tag string) site {
	b.foci = min(b.foci+1, maxFoci-1)
	return site{row: s.row, focus: b.foci, tag: tag, outer: &s, valueAt: s.valueAt}
}

func (b *Binder) bind(n *formula.Node, s site) *Expr {
	switch n.Op {
	case formula.In:
		s.scope = n.Scope
		return b.bind(n.Args[0], s)
	case formula.This:
		return b.bind(n.Args[0], rowSite(s.row))
	case formula.Outer:
		return b.bind(n.Args[0], *s.outer)
	default:
	}
	x := &Expr{Source: n, op: n.Op, focus: s.focus, memo: -1}
	b.bindParts(x, s)
	for _, arg := range x.args {
		x.add(arg.needs)
	}
	if n.Op == formula.All || n.Op == formula.Previous {
		x.foci &^= 1 << x.focus
	}
	x.prepare()
	x.findPath()
	x.quick = shortcutFor(x)
	if x.slow && x.foci == 0 && n.Op != formula.Segments && n.Op != formula.Times {
		x.memo = b.slot(x)
	}
	return x
}

func (b *Binder) bindParts(x *Expr, s site) {
	n := x.Source
	switch n.Op {
	case formula.Value:
		b.bindValue(x, s)
	case formula.Segments, formula.Element:
		b.bindElement(x, s)
	case formula.Index:
		x.depth, x.foci = int(n.Scope), 1<<s.focus
	case formula.All:
		selection := b.bind(n.Args[0], s)
		inner := b.enter(s, selection.lastTag())
		x.focus, x.args = inner.focus, []*Expr{selection, b.bind(n.Args[1], inner)}
	case formula.Previous:
		inner := b.enter(s, s.tag)
		inner.valueAt, inner.outer = inner.focus, s.outer
		x.from, x.focus, x.foci, x.args = s.focus, inner.focus, 1<<s.focus, []*Expr{b.bind(n.Args[0], inner)}
	case formula.Times:
		b.bindTimes(x, s)
	default:
		switch n.Op {
		case formula.Count, formula.Distinct, formula.Sum, formula.Least, formula.Greatest, formula.Unique:
			s.wide = true
		case formula.Role, formula.Sparte:
			x.slow, x.outside = true, true
		case formula.Cluster, formula.InList, formula.Property, formula.Ask:
			x.outside = true
		default:
		}
		for _, arg := range n.Args {
			x.args = append(x.args, b.bind(arg, s))
		}
	}
}

func (b *Binder) bindValue(x *Expr, s site) {
	x.focus, x.foci = s.valueAt, 1<<s.valueAt
	if s.valueAt == 0 {
		return
	}
	// At another instance of the row, the value is an element like any other.
	x.op = formula.Element
	element := s.row
	if element.Kind == book.CodeNode {
		element = element.Parent
	}
	for _, i := range element.Fields {
		f := element.Parent.Layout.Fields[i]
		x.fields = append(x.fields, field{f.Element, f.Component})
	}
}

func (b *Binder) bindElement(x *Expr, s site) {
	n, tag := x.Source, s.tag
	if n.Path == nil {
		x.foci = 1 << s.focus
	} else {
		x.path, x.needs = b.bindPath(n.Path, s)
		tag = x.lastTag()
	}
	layout := directory.Layout(b.grammar.Release, tag)
	if n.Op != formula.Element || layout == nil {
		return
	}
	for occurrence, i := range layout.Find(n.Text) {
		if n.Occurrence == 0 || n.Occurrence == occurrence+1 {
			x.fields = append(x.fields, field{layout.Fields[i].Element, layout.Fields[i].Component})
		}
	}
}

// findPath lets x rest on its own path, or take over that of its first argument if it has nothing else to read.
func (x *Expr) findPath() {
	if x.path != nil {
		x.rests, x.path.use = x.path, x.op
	}
	if len(x.args) == 0 || x.args[0].rests == nil || x.op == formula.Previous || x.op == formula.Times {
		return
	}
	for _, other := range x.args[1:] {
		if other.known == nil && other.op != formula.Duration && x.op != formula.All {
			return
		}
	}
	if x.rests, x.args[0].rests = x.args[0].rests, nil; x.rests.use == formula.Segments {
		x.rests.use = x.op
	}
}

func (x *Expr) lastTag() string { return x.Source.Path[len(x.Source.Path)-1].Tag }

// prepare turns the words of a formula into what evaluation compares with.
func (x *Expr) prepare() {
	n := x.Source
	switch n.Op {
	case formula.Number:
		number, _ := decimal.Parse([]byte(n.Text), '.')
		x.known = []value{{kind: numeric, number: number}}
	case formula.Literal:
		x.known = []value{{text: []byte(n.Text)}}
	case formula.Date:
		unix, _, _ := legaltime.Unix([]byte(n.Text[:4]+n.Text[5:7]+n.Text[8:]), "102")
		x.known = []value{{kind: instant, unix: unix}}
	case formula.Compare:
		x.sign, x.lenient = signOf(n.Text), n.Has(formula.Value)
	case formula.InList:
		x.lenient = n.Has(formula.Value)
	case formula.IsFormat:
		x.format = formatNamed(n.Text)
		x.format.loose = !n.Has(formula.Value)
	default:
	}
	for _, code := range n.Codes {
		x.keys, x.texts = append(x.keys, nest.KeyOf(code)), append(x.texts, []byte(code))
		if shape, ok := formula.ParseShape(code); ok && n.Op == formula.Matches {
			x.shapes = append(x.shapes, shape)
		}
		if pattern, ok := formula.ParseOBIS([]byte(code), true); ok && n.Op == formula.MatchesOBIS {
			x.obis = append(x.obis, pattern)
		}
	}
}

// slot returns the memo of x, which it shares with the same formula on rows that look at the same places.
func (b *Binder) slot(x *Expr) int {
	key := sharedKey{x.Source, string(x.appendScopes(nil))}
	// A formula often names one element several times, and so do its neighbours.
	if x.op == formula.Element && !slices.ContainsFunc(x.path.steps, func(s step) bool { return s.filter != nil }) {
		key.source, key.scopes = nil, key.scopes+x.Source.String()
	}
	if _, ok := b.shared[key]; !ok {
		b.shared[key] = b.memos
		b.memos++
	}
	return b.shared[key]
}

func (x *Expr) appendScopes(scopes []byte) []byte {
	scopes = append(scopes, byte(x.needs.depth))
	if x.path != nil {
		scopes = append(scopes, byte(x.path.reach), byte(x.path.group))
		for _, s := range x.path.steps {
			if s.filter != nil {
				scopes = s.filter.appendScopes(scopes)
			}
		}
	}
	for _, arg := range x.args {
		scopes = arg.appendScopes(scopes)
	}
	return scopes
}

// Has reports whether the formula uses one of ops.
func (x *Expr) Has(ops ...formula.Op) bool { return slices.Contains(ops, x.op) || x.Source.Has(ops...) }
