package catalogue

import (
	"cmp"
	"io/fs"
	"slices"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/importer/internal/german"
)

// Folder is the imported books of one edition, type and version.
type Folder struct {
	Conditions *book.Conditions
	tables     *german.Tables
}

// LoadFolders reads the imported books of one message type, or of all if messageType is empty,
// newest edition first.
func LoadFolders(books fs.FS, messageType string) ([]*Folder, error) {
	lib := library.New(books)
	keys, err := lib.KeysOf(messageType)
	if err != nil {
		return nil, err
	}
	var folders []*Folder
	var trees []*book.Node
	for i, key := range keys {
		tree, err := lib.Tree(key)
		if err != nil {
			return nil, err
		}
		if trees = append(trees, tree); i+1 < len(keys) && keys[i+1].Folder() == key.Folder() {
			continue
		}
		shared, err := lib.Conditions(key)
		if err != nil {
			return nil, err
		}
		conds := &book.Conditions{Meta: tree.Book.Meta, List: slices.Clone(shared.List)}
		folders, trees = append(folders, &Folder{conds, german.NewTables(trees, conds.List)}), nil
	}
	slices.SortStableFunc(folders, func(a, b *Folder) int { return cmp.Compare(b.Conditions.Edition, a.Conditions.Edition) })
	return folders, nil
}

// Translate decides the folder's conditions afresh, with those of the entries that are of its type.
func (f *Folder) Translate(entries []Entry) []Notice {
	own := slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return e.Type != f.Conditions.Type })
	return translate(f.Conditions, f.tables, own)
}

// Uses returns the rows whose status names a condition, itself or through a package.
func (f *Folder) Uses(number string) []*book.Node { return f.tables.Uses(number) }

// Tally counts the conditions of each kind in each edition.
func Tally(folders []*Folder) map[string]map[book.ConditionKind]int {
	tally := map[string]map[book.ConditionKind]int{}
	for _, f := range folders {
		if tally[f.Conditions.Edition] == nil {
			tally[f.Conditions.Edition] = map[book.ConditionKind]int{}
		}
		for _, c := range f.Conditions.List {
			tally[f.Conditions.Edition][c.Kind]++
		}
	}
	return tally
}
