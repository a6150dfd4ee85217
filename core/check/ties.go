package check

import (
	"slices"

	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/match"
	"ahbcheck/core/internal/nest"
)

// Batches give the findings of the whole message only if its Vorgänge stand apart. This file owns all that can tie
// them together. A message that has any of it is checked again, as a whole.

// ties is what a batch or a frame has to do with the rest of its message.
type ties struct {
	tied    bool // it cannot be judged without the rest
	grammar *nest.Grammar
	sorts   []sortCount
}

// sortOfVorgang is a row of Vorgänge in one reading.
type sortOfVorgang struct {
	pid string
	row *compile.Variant
}

type sortCount struct {
	sortOfVorgang
	first, count int // the index of the first in the piece's units
}

// findTies looks at an excerpt when all passes are done.
func (w *worker) findTies(choice choose.Choice) *ties {
	byScorer, byWalker := w.scorer.Crossed(), w.walker.Crossed()
	if !hasBatches || w.excerpt.kind == wholeMessage {
		return nil
	}
	t := &ties{tied: byScorer || byWalker || !w.message.HasPID() || w.outOfPlace(), grammar: w.tree.Grammar}
	if w.excerpt.kind == frame || t.tied {
		return t
	}
	inList := false
	for i, u := range w.message.Units {
		g, row := &choice.Readings[choice.Owners[i]], w.tree.Nodes[u.Node].Row
		// A later batch would not know that the list has ended.
		listHasEnded := inList && u.Head == nest.Root
		if inList = u.Head != nest.Root; listHasEnded || row == 0 || w.dependsOnSiblings(u.Node, g.Plan.Root.Children[row-1]) {
			t.tied = true
			break
		}
		if i >= w.piece.context {
			t.count(sortOfVorgang{g.PID, g.Plan.Root.Children[row-1]}, i-w.piece.context)
		}
	}
	return t
}

// dependsOnSiblings reports whether the table counts the Vorgänge of a row, or a Vorgang has been given the row in
// spite of its qualifier, perhaps only since no other had it.
func (w *worker) dependsOnSiblings(vorgang int32, row *compile.Variant) bool {
	return row.Repeats || row.Counted || row.Qualifier != nil && !match.HasQualifier(&w.tree, vorgang, row)
}

func (t *ties) count(sort sortOfVorgang, unit int) {
	for i := range t.sorts {
		if t.sorts[i].sortOfVorgang == sort {
			t.sorts[i].count++
			return
		}
	}
	t.sorts = append(t.sorts, sortCount{sort, unit, 1})
}

// outOfPlace reports whether something is on the wrong side of the line between header and Vorgänge, or may be:
// a segment without a row on one side may be the one that the other side misses.
func (w *worker) outOfPlace() bool {
	t, body := &w.tree, w.excerpt.stretches[1].to
	belongsToHeader := func(f nest.Fault) bool {
		return f.Kind == nest.Late && t.Nodes[f.Before].Parent == nest.Root && t.Index(f.Node) >= body
	}
	if w.headerMayBeInside || slices.ContainsFunc(t.Faults, belongsToHeader) {
		return true
	}
	for n := w.message.UNH(); int(n) < len(t.Nodes); {
		vorgang := t.Place(n).Vorgang
		if t.Index(n) < body {
			if vorgang || t.Nodes[n].Flags&(nest.Stray|nest.Explained) != 0 {
				return true
			}
			n++
			continue
		}
		if !vorgang && t.Nodes[n].Tag != nest.UNT {
			return true
		}
		n = t.Nodes[n].Next
	}
	return false
}

// countSorts returns the number of the first segment of the first Vorgang of each sort. It fails if the batches
// together have more of a sort than a message may.
func countSorts(batches []*piece) (firsts []int, ok bool) {
	counts := map[sortOfVorgang]int{}
	for _, p := range batches {
		for _, s := range p.ties.sorts {
			if counts[s.sortOfVorgang] == 0 {
				firsts = append(firsts, p.units[s.first].First)
			}
			if counts[s.sortOfVorgang] += s.count; counts[s.sortOfVorgang] > s.row.Limit.Max {
				return nil, false
			}
		}
	}
	return firsts, true
}

// agree reports whether pieces have come to the same in what holds for a whole message: its grammar, and the
// partners' roles, which the tree that one answer names tells for all.
func agree(pieces []*piece) bool {
	roles := map[string][2][]string{}
	for _, p := range pieces {
		if p.ties.tied || p.ties.grammar != pieces[0].ties.grammar {
			return false
		}
		for _, left := range p.roles {
			if known, ok := roles[left.pid]; ok && (!slices.Equal(known[0], left.roles[0]) || !slices.Equal(known[1], left.roles[1])) {
				return false
			}
			roles[left.pid] = left.roles
		}
	}
	return true
}
