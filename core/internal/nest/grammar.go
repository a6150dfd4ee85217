package nest

import (
	"slices"
	"sync"

	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
)

// Place is a position in a message's structure: a segment, or a group together with its first segment.
// Places are numbered in the order of the message.
type Place struct {
	ID       uint16
	Last     uint16 // the ID of the last place inside it
	Entry    *directory.Entry
	Tag      edifact.Tag
	Layout   *directory.Segment
	Outer    *Place // the group or the message in which it lies
	Children []*Place
	Sibling  int  // its index in Outer.Children
	Depth    int  // the groups around it
	Opens    bool // it is a group
	Vorgang  bool // it is a group that is checked on its own

	first []uint8 // for each data element, and one more, the index of its first field in Layout
}

// Group is the number of the group that the place opens or else lies in, and 0 for the message.
func (p *Place) Group() int {
	if p.Opens || p.Outer == nil {
		return p.Entry.Group
	}
	return p.Outer.Entry.Group
}

// Service reports whether the place is one of UNB, UNH, UNS and UNT.
func (p *Place) Service() bool { return p.Tag>>8 == 'U'<<8|'N' }

// Grammar is the structure of one message type in one release.
type Grammar struct {
	Type, Release string
	// Places starts with the message itself and UNB.
	Places    []*Place
	Vorgaenge bool // the type has Vorgänge
	// Opener is a tag that opens a Vorgang wherever it stands; 0 if there is none.
	Opener edifact.Tag

	column  [1 << 15]uint8 // by tag; 0 for one that the type lacks
	columns int
	next    []uint16 // by place and column; 0 if the tag cannot follow
}

// MaxDepth bounds the nesting of groups in any message type.
const MaxDepth = 8

// The places that every grammar has.
const (
	messagePlace = iota
	unbPlace
)

var grammars sync.Map

// GrammarOf returns the grammar of a type in the known release that is nearest, or nil for an unknown type.
func GrammarOf(typ, release string) *Grammar {
	key := [2]string{typ, directory.Nearest(release)}
	if g, ok := grammars.Load(key); ok {
		return g.(*Grammar)
	}
	root := directory.Message(typ, key[1])
	if root == nil {
		return nil
	}
	g := &Grammar{Type: typ, Release: key[1], columns: 1}
	g.Places = []*Place{{Entry: root, Depth: -1, Opens: true}}
	g.add(g.Places[0], &directory.Entry{Tag: "UNB", Max: 1})
	g.addAll(g.Places[0], root.Children)
	g.next = make([]uint16, len(g.Places)*g.columns)
	for _, p := range g.Places[1:] {
		g.link(p)
		if p.Vorgang && !slices.ContainsFunc(g.Places, func(other *Place) bool { return other.Tag == p.Tag && other != p }) {
			g.Opener = p.Tag
		}
	}
	kept, _ := grammars.LoadOrStore(key, g)
	return kept.(*Grammar)
}

func (g *Grammar) addAll(outer *Place, entries []*directory.Entry) {
	for _, entry := range entries {
		g.add(outer, entry)
	}
	outer.Last = uint16(len(g.Places) - 1)
}

func (g *Grammar) add(outer *Place, entry *directory.Entry) {
	p := &Place{
		ID: uint16(len(g.Places)), Entry: entry, Tag: edifact.MakeTag(entry.Tag), Layout: directory.Layout(g.Release, entry.Tag),
		Outer: outer, Sibling: len(outer.Children), Depth: outer.Depth + 1, Opens: entry.Group != 0,
	}
	p.Vorgang = p.Opens && p.Depth == 0 && directory.OpensVorgang(g.Type, entry.Tag)
	g.Vorgaenge = g.Vorgaenge || p.Vorgang
	for i, field := range p.Layout.Fields {
		if field.Component == 0 {
			p.first = append(p.first, uint8(i))
		}
	}
	p.first = append(p.first, uint8(len(p.Layout.Fields)))
	if column := &g.column[squeeze(p.Tag)]; *column == 0 {
		*column = uint8(g.columns)
		g.columns++
	}
	g.Places, outer.Children = append(g.Places, p), append(outer.Children, p)
	if p.Last = p.ID; p.Opens {
		g.addAll(p, entry.Children[1:])
	}
}

// link fills in where each tag leads from p: to the nearest place that can still come.
func (g *Grammar) link(p *Place) {
	offer := func(places ...*Place) {
		for _, to := range places {
			if next := &g.next[int(p.ID)*g.columns+int(g.column[squeeze(to.Tag)])]; *next == 0 {
				*next = to.ID
			}
		}
	}
	offer(p.Children...)
	for at := p; at.Outer != nil; at = at.Outer {
		if at.Entry.Max > 1 {
			offer(at)
		}
		offer(at.Outer.Children[at.Sibling+1:]...)
	}
	// One repetition too many is still a repetition, and the books' layer reports it.
	for at := p; at.Outer != nil; at = at.Outer {
		offer(at)
	}
}

func squeeze(t edifact.Tag) uint32 { return uint32(t>>16&31<<10 | t>>8&31<<5 | t&31) }

// follow returns the place that a tag takes after the place from, or 0.
func (g *Grammar) follow(from uint16, tag edifact.Tag) uint16 {
	return g.next[int(from)*g.columns+int(g.column[squeeze(tag)])]
}

// Has reports whether the type has the segment anywhere.
func (g *Grammar) Has(tag edifact.Tag) bool { return g.column[squeeze(tag)] != 0 }
