package lists

import (
	"maps"
	"slices"
)

// Losses names the selections that would lose more than half of their codes if t followed the shelf's newest version
// of its list; the table's own name stands for all its rows. BDEW drops few codes at a time, so such a table was
// probably misread. A version that is older than the shelf's has no losses.
func (s *Shelf) Losses(t *Table) (names []string, err error) {
	versions, err := s.versionsOf(t.Name)
	if err != nil || len(versions) == 0 || compareVersions(t.Version, versions[0].Version) < 0 {
		return nil, err
	}
	all, err := s.allSelections()
	if err != nil {
		return nil, err
	}
	all = maps.Clone(all)
	all[t.Name] = []selection{{table: t.Name}}
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if slices.ContainsFunc(all[name], func(part selection) bool { return part.table == t.Name && part.losesMost(versions[0], t) }) {
			names = append(names, name)
		}
	}
	return names, nil
}

func (s selection) losesMost(before, after *Table) bool {
	old, kept, lost := &List{}, &List{}, 0
	s.fill(old, before, "")
	s.fill(kept, after, "")
	for _, code := range old.samples {
		if !kept.Has([]byte(code)) {
			lost++
		}
	}
	return 2*lost > len(old.samples)
}
