package importer

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/importer/internal/codelist"
	"ahbcheck/core/importer/internal/source"
)

// addCodeTables writes the tables of BDEW's code lists, one file for each version.
func (r *run) addCodeTables(inputs []input, files []*source.File) {
	builtIn := library.New(ahbdocs.FS)
	shelf := lists.Of(builtIn)
	readings := map[string][]codelist.Reading{} // by the file to be written
	for i, f := range files {
		if f == nil || f.CodeTables == nil {
			continue
		}
		in := inputs[i]
		valid, stand := validityOf(in, f)
		editions := r.editionsOfList(in, valid, cmp.Or(f.FirstPublished, f.CodeTables[0].Stand))
		if editions == nil {
			continue
		}
		for _, t := range f.CodeTables {
			reading := codelist.Reading{CodeTable: *t, Origin: codelist.Word, Path: in.path}
			reading.Editions, reading.Stand = editions, max(t.Stand, stand)
			notices, err := reading.Examine(shelf)
			if r.pass(in.path, "", notices); err != nil {
				r.fail(in.path, t.Name, err)
				continue
			}
			readings[t.File()] = append(readings[t.File()], reading)
		}
	}
	for _, file := range slices.Sorted(maps.Keys(readings)) {
		r.addCodeTable(file, readings[file], heldIn(builtIn, file), heldIn(r.existing.books, file))
	}
}

// editionsOfList lists the editions in which a code list is to bind, or reports that nothing tells them. An open end
// gives only the first: a successor may have appeared, whose new codes this version would reject.
func (r *run) editionsOfList(in input, valid validity, published string) []string {
	switch given := cmp.Or(r.Edition, in.edition); {
	case given != "":
		return []string{given}
	case !editionShape.MatchString(editionAt(valid.from, 0)):
	case valid.until == "" || valid.until == source.OpenEnd:
		return []string{valid.first()}
	default:
		return valid.editions(editionAt(valid.until, 0))
	}
	guess := editionAt(nextDay(published), 6)
	if !editionShape.MatchString(guess) {
		r.say(Failed, in.path, "", "", importNoEdition)
		return nil
	}
	r.say(Remark, in.path, "", "", importGuessedEdition.With(guess, published))
	return []string{guess}
}

// heldIn returns a table of a library, or nil. One that does not open is replaced.
func heldIn(books *library.Library, file string) *lists.Table {
	src, err := books.ReadFile(file)
	if err != nil {
		return nil
	}
	t, _ := lists.Read(file, src)
	return t
}

// addCodeTable writes the best of one version's readings. The file hides the built-in one, so that takes part.
func (r *run) addCodeTable(file string, read []codelist.Reading, builtIn, stored *lists.Table) {
	all := slices.Clone(read)
	if builtIn != nil {
		all = append(all, codelist.Held(builtIn, codelist.BuiltIn, ""))
	}
	if stored != nil {
		all = append(all, codelist.Held(stored, codelist.Stored, filepath.Join(r.out, file)))
	}
	t, best := codelist.Settle(all)
	name := t.Name + " " + t.Version
	for _, other := range read {
		switch {
		case best.Origin == codelist.BuiltIn && best.Complete:
			r.say(Remark, other.Path, name, "", listBuiltIn)
		case other.Path != best.Path && (other.Stand != best.Stand || other.Complete != best.Complete):
			r.say(Superseded, other.Path, name, "", listKept.With(best.Path))
		}
	}
	r.report.Lists = append(r.report.Lists, name)
	// A mere copy would hide the corrections of a later release.
	if content := lists.Write(t); stored != nil || builtIn == nil || !slices.Equal(content, lists.Write(builtIn)) {
		r.files[file] = content
	}
}
