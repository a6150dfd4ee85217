package importer

import (
	"maps"
	"slices"

	"ahbcheck/core/importer/internal/table"
)

// borrow takes what a folder has lost from a neighbouring edition, where the rest matches.
func (r *run) borrow(f, donor *folder) {
	for _, d := range f.tables {
		if other := donor.table(d.PID); other != nil {
			d.Borrow(other.Table, func(names []string) bool { return r.adopt(f, donor, names) })
		}
	}
	for _, name := range f.undefined() {
		_, defined := donor.wordings[name]
		if !defined || !f.usesAlike(donor, name) || !r.adopt(f, donor, []string{name}) {
			continue
		}
		for _, d := range f.tables {
			d.MarkBorrowed(name, donor.Edition)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(f.wordings)) {
		if isPackage(name) && f.wordings[name] == donor.wordings[name] {
			r.adopt(f, donor, f.prerequisites(name))
		}
	}
}

// usesAlike reports whether a number has kept its meaning: nine in ten of the rows that use it are unchanged.
// A number means one thing in all tables of a type (Allgemeine Festlegungen 6.9), so those speak for the new rows.
func (f *folder) usesAlike(donor *folder, name string) bool {
	all, alike := 0, 0
	for _, d := range f.tables {
		var other *table.Table
		if twin := donor.table(d.PID); twin != nil {
			other = twin.Table
		}
		n, same := d.Uses(other, name)
		all, alike = all+n, alike+same
	}
	return 10*alike >= 9*all
}

// adopt takes over the definitions that f lacks, unless it gives one of the names another meaning than donor.
func (r *run) adopt(f, donor *folder, names []string) bool {
	for _, name := range names {
		names = append(slices.Clip(names), donor.prerequisites(name)...)
	}
	for _, name := range names {
		own, known := f.wordings[name]
		if other, both := donor.wordings[name]; known && both && decides(name) && !alike(name, own, other) {
			return false
		}
	}
	for _, name := range names {
		_, known := f.wordings[name]
		if other, ok := donor.wordings[name]; ok && !known {
			f.wordings[name] = other
			r.say(Mended, "", f.Folder(), "["+name+"]", importAdopted.With(donor.Edition))
		}
	}
	return true
}
