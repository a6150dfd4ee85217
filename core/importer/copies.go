package importer

import (
	"crypto/sha256"
	"path/filepath"
	"slices"

	"ahbcheck/core/importer/internal/source"
)

// byName groups the indexes of the inputs by file name. A document that holds in several editions lies in the
// folder of each under one name, and a reader sees no more of a path than that.
func byName(inputs []input) [][]int {
	var groups [][]int
	places := map[string]int{}
	for i, in := range inputs {
		name := filepath.Base(in.path)
		if _, seen := places[name]; !seen {
			places[name], groups = len(groups), append(groups, nil)
		}
		groups[places[name]] = append(groups[places[name]], i)
	}
	return groups
}

// parsed remembers the files of one name by their content, so that a copy is not parsed again.
type parsed map[[sha256.Size]byte]*source.File

// read returns a file that is the caller's own to file under an edition. Its tables are shared.
func (p parsed) read(path string) (*source.File, error) {
	data, err := load(path)
	if err != nil {
		return nil, err
	}
	sum := sha256.Sum256(data)
	if p[sum] == nil {
		if p[sum], err = parse(path, data); err != nil {
			return nil, err
		}
	}
	own := *p[sum]
	own.Trees = slices.Clone(own.Trees)
	for i, shared := range own.Trees {
		tree := *shared
		own.Trees[i] = &tree
	}
	return &own, nil
}
