package ebd

import (
	"errors"
	"io/fs"
	"slices"
	"strings"

	"ahbcheck/core/book/library"
	"ahbcheck/core/internal/memo"
)

// Forest loads the trees of a library as they are asked for. It is safe for concurrent use.
type Forest struct {
	library *library.Library
	trees   memo.Map[string, *Tree]
}

// Of returns the trees of a library.
func Of(books *library.Library) *Forest { return &Forest{library: books} }

// Tree returns a tree of one edition, or nil if it is not at hand. The result is shared.
func (f *Forest) Tree(edition, name string) (*Tree, error) {
	if !IsName(name) || edition == "" {
		return nil, nil
	}
	file := (&Tree{Edition: edition, Name: name}).File()
	return f.trees.Get(file, func() (*Tree, error) {
		src, err := f.library.ReadFile(file)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		return Read(file, src)
	})
}

// All returns the trees and lists of an edition, by name.
func (f *Forest) All(edition string) (trees []*Tree, err error) {
	files, err := f.library.ReadDir(folder(edition))
	for _, file := range files {
		t, err := f.Tree(edition, strings.TrimSuffix(file.Name(), ".md"))
		if err != nil {
			return nil, err
		} else if t != nil {
			trees = append(trees, t)
		}
	}
	return trees, err
}

// Answer is what the trees say about a code.
type Answer struct {
	Tree *Tree  // the one that gives the code, else the one asked for; nil if that is not at hand
	Ends []Turn // that give the code
	// Lacking says that neither the tree nor one that it hands over to has the code, or leaves room for it,
	// and that all of them were read whole.
	Lacking bool
}

// Doc is the code's place on the site, or else its tree's.
func (a Answer) Doc() string {
	if a.Ends == nil {
		return a.Tree.Page()
	}
	return a.Tree.Page() + "#" + CodeAnchor(a.Ends[0].Code)
}

// Certain reports whether a verdict may rest on the answer: the code is in a tree that was read whole, or
// is Lacking.
func (a Answer) Certain() bool { return a.Lacking || a.Ends != nil && a.Tree.Partial == "" }

// Cluster is the code's cluster; it is empty unless all turns that give the code are known and agree. BDEW's
// lists have no clusters, and none is inferred from their titles.
func (a Answer) Cluster() string {
	if a.Ends == nil || !a.Certain() || slices.ContainsFunc(a.Ends, func(t Turn) bool { return !strings.EqualFold(t.Cluster, a.Ends[0].Cluster) }) {
		return ""
	}
	return a.Ends[0].Cluster
}

// Meaning is the code's cluster and meaning in one line; it is empty if the trees lack the code. Where
// the steps that give the code differ in it, it has all their meanings.
func (a Answer) Meaning() string {
	var meanings []string
	for _, end := range a.Ends {
		if meaning := end.meaning(); meaning != "" && !slices.Contains(meanings, meaning) {
			meanings = append(meanings, meaning)
		}
	}
	return strings.Join(meanings, " / ")
}

func (o *Outcome) meaning() string {
	if o.Cluster == "" || strings.HasPrefix(o.Meaning, o.Cluster) {
		return o.Meaning
	}
	return strings.TrimSuffix(o.Cluster+": "+o.Meaning, ": ")
}

// Find looks a code up in a tree of one edition, and in those that it hands over to.
func (f *Forest) Find(edition, name, code string) (Answer, error) {
	var asked *Tree
	complete, coded := true, false
	for i, names := 0, []string{name}; i < len(names); i++ {
		t, err := f.Tree(edition, names[i])
		if err != nil {
			return Answer{}, err
		} else if t == nil {
			complete = false
			continue
		}
		if ends := t.Ends(code); ends != nil {
			return Answer{Tree: t, Ends: ends}, nil
		}
		if i == 0 {
			asked = t
		}
		complete, coded = complete && t.Partial == "" && t.Ends(AnyCode) == nil, coded || t.Codes() != nil
		for _, other := range t.Refers {
			if !slices.Contains(names, other) {
				names = append(names, other)
			}
		}
	}
	return Answer{Tree: asked, Lacking: complete && coded}, nil
}

// Nearest is Find in the edition, or if that lacks the tree, in the next later one that has it, else in the
// latest. Codes change between editions, so the result of another edition may be shown, but decides nothing.
func (f *Forest) Nearest(edition, name, code string) (Answer, error) {
	editions, err := f.library.Editions()
	if err != nil {
		return Answer{}, err
	}
	later := slices.IndexFunc(editions, func(e library.Edition) bool { return edition != "" && e.Name >= edition })
	if later < 0 {
		later = len(editions)
	}
	slices.Reverse(editions[:later])
	for _, e := range slices.Concat(editions[later:], editions[:later]) {
		if a, err := f.Find(e.Name, name, code); a.Tree != nil || err != nil {
			return a, err
		}
	}
	return Answer{}, nil
}
