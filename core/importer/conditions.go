package importer

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/expr"
	"ahbcheck/core/importer/internal/mend"
	"ahbcheck/core/importer/internal/source"
)

// standardPackage has no prerequisite in any AHB (Allgemeine Festlegungen, chapter 6).
const standardPackage = "1P"

func isPackage(name string) bool { return strings.HasSuffix(name, "P") }

// decides is false for a hint, and for the time rules, which are the same everywhere.
func decides(name string) bool {
	n, _ := strconv.Atoi(name)
	return (n < 500 || n > 899) && !strings.HasPrefix(name, "UB")
}

// claim is what one table says a number means.
type claim struct {
	draft   *draft
	wording string
}

// define settles on one wording for each number, as the tables of a folder may disagree.
func (r *run) define(f *folder) {
	f.wordings = map[string]string{}
	claims := map[string][]claim{}
	uses := map[*draft][]string{}
	for _, d := range f.tables {
		uses[d] = d.Names()
		for name, wording := range d.conditions {
			if wording != "" && validName(name) && !isPackage(name) {
				claims[name] = append(claims[name], claim{d, wording})
			}
		}
		for name, written := range d.packages {
			prerequisite, mended, ok := mend.Prerequisite(written)
			switch used := slices.Contains(uses[d], name); {
			case ok && validName(name) && isPackage(name):
				claims[name] = append(claims[name], claim{d, prerequisite})
				if mended && used {
					r.say(Mended, d.path, d.label(), "["+name+"]", source.WasMended.With(written, prerequisite))
				}
			case used:
				r.say(Unreadable, d.path, d.label(), "["+name+"]", importBrokenPackage.With(written))
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(claims)) {
		all := claims[name]
		// A document lists conditions that only its other tables use; those tables have no say.
		if users := slices.DeleteFunc(slices.Clone(all), func(c claim) bool { return !slices.Contains(uses[c.draft], name) }); len(users) > 0 {
			all = users
		}
		f.wordings[name] = source.OneLine(prevailing(all))
		r.reportDissent(name, f.wordings[name], all)
	}
	r.defineFromRivals(f)
	if _, ok := f.wordings[standardPackage]; !ok && slices.ContainsFunc(f.tables, func(d *draft) bool { return slices.Contains(uses[d], standardPackage) }) {
		f.wordings[standardPackage] = ""
	}
}

// defineFromRivals takes what no winner defines from the other reading of a table.
func (r *run) defineFromRivals(f *folder) {
	for _, d := range f.tables {
		if d.rival == nil {
			continue
		}
		spare := d.rival.definitions()
		for names := d.Names(); len(names) > 0; names = names[1:] {
			name := names[0]
			wording, found := spare[name]
			if isPackage(name) && found {
				wording, _, found = mend.Prerequisite(wording)
			}
			if _, known := f.wordings[name]; !known && found && (wording != "" || isPackage(name)) {
				f.wordings[name] = source.OneLine(wording)
				r.say(Mended, "", f.Folder(), "["+name+"]", importFromRival)
				names = append(names, f.prerequisites(name)...)
			}
		}
	}
}

func validName(name string) bool {
	ref, err := expr.ParseExpr("[" + name + "]")
	return err == nil && ref.Name == name
}

// prevailing is the wording of the best source; among equals, that of most tables, then the longest.
func prevailing(claims []claim) string {
	votes := map[string]int{}
	for _, c := range claims {
		votes[c.wording]++
	}
	return slices.MinFunc(claims, func(a, b claim) int {
		return cmp.Or(precedence(a.draft, b.draft), votes[b.wording]-votes[a.wording], len(b.wording)-len(a.wording), strings.Compare(a.wording, b.wording))
	}).wording
}

func (r *run) reportDissent(name, wording string, claims []claim) {
	for _, c := range claims {
		own := source.OneLine(c.wording)
		switch {
		case strings.ReplaceAll(own, " ", "") == strings.ReplaceAll(wording, " ", ""):
		case decides(name) && !alike(name, own, wording):
			c.draft.Undecide(name, own)
		default:
			r.say(Remark, c.draft.path, c.draft.label(), "["+name+"]", importOtherWording.With(own))
		}
	}
}

func alike(name, a, b string) bool { return a == b || !isPackage(name) && mend.SameMeaning(a, b) }

// prerequisites lists the conditions that a package depends on.
func (f *folder) prerequisites(name string) []string {
	if !isPackage(name) {
		return nil
	}
	parsed, _ := expr.ParseExpr(f.wordings[name]) // nil if there is no prerequisite
	return parsed.Names()
}

// undefined lists the conditions and packages that the tables use and no source defines.
func (f *folder) undefined() []string {
	var names []string
	for _, d := range f.tables {
		names = append(names, d.Names()...)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool {
		_, ok := f.wordings[name]
		return ok
	})
}

// markUndefined gives a condition without a wording an empty one, so that it is unread. A package without a
// definition gets no entry, as an empty one would mean that it always applies.
func (r *run) markUndefined(f *folder) {
	undefined := map[string]bool{}
	for _, name := range f.undefined() {
		if undefined[name] = decides(name); !isPackage(name) {
			f.wordings[name] = ""
		}
	}
	for _, d := range f.tables {
		d.MarkUndefined(undefined)
	}
	for _, name := range slices.Sorted(maps.Keys(f.wordings)) {
		for _, needed := range f.prerequisites(name) {
			if _, ok := f.wordings[needed]; !ok {
				f.wordings[needed] = ""
				r.say(Unreadable, "", f.Folder(), "["+needed+"]", importNoWording)
			}
		}
	}
}

// conditions lists the folder's definitions, with those of an earlier import that they do not replace.
func (f *folder) conditions(earlier *book.Conditions) *book.Conditions {
	all := &book.Conditions{Meta: book.Meta{Key: f.Key}}
	for _, entry := range earlier.List {
		if wording, ok := f.wordings[entry.Number]; !ok || wording == "" && !isPackage(entry.Number) {
			all.List = append(all.List, entry)
		}
	}
	kept := &book.Conditions{List: all.List}
	for name, wording := range f.wordings {
		switch {
		case kept.Find(name) != nil:
		case isPackage(name):
			all.List = append(all.List, book.Condition{Number: name, Kind: book.Package, Formula: wording})
		default:
			all.List = append(all.List, book.Condition{Number: name, Kind: book.Unread, Text: wording})
		}
	}
	slices.SortFunc(all.List, func(a, b book.Condition) int {
		letters := func(c book.Condition) string { return strings.Trim(c.Number, "0123456789") }
		return cmp.Or(strings.Compare(letters(a), letters(b)), len(a.Number)-len(b.Number), strings.Compare(a.Number, b.Number))
	})
	return all
}
