package library

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sort"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/internal/memo"
)

// Library is a stack of folders of books. It is safe for concurrent use.
type Library struct {
	layers     []fs.FS
	listings   memo.Map[string, []fs.DirEntry]
	trees      memo.Map[book.Key, *book.Node]
	witnesses  memo.Map[string, []witness]
	conditions memo.Map[string, *book.Conditions]
}

// New stacks folders of books. Where two hold the same book, the later one wins.
func New(layers ...fs.FS) *Library { return &Library{layers: layers} }

// ReadFile returns a file of the last folder that has it.
func (l *Library) ReadFile(path string) ([]byte, error) {
	for _, layer := range slices.Backward(l.layers) {
		if src, err := fs.ReadFile(layer, path); !errors.Is(err, fs.ErrNotExist) {
			return src, err
		}
	}
	return nil, &fs.PathError{Op: "open", Path: path, Err: fs.ErrNotExist}
}

// ReadDir lists a path in all folders, sorted by name. It is empty if no folder has the path.
func (l *Library) ReadDir(path string) ([]fs.DirEntry, error) {
	return l.listings.Get(path, func() ([]fs.DirEntry, error) {
		var all []fs.DirEntry
		for _, layer := range l.layers {
			entries, err := readDir(layer, path)
			if err != nil && !errors.Is(err, fs.ErrNotExist) {
				return nil, err
			}
			all = append(all, entries...)
		}
		sort.SliceStable(all, func(i, j int) bool { return all[i].Name() < all[j].Name() })
		return slices.CompactFunc(all, func(a, b fs.DirEntry) bool { return a.Name() == b.Name() }), nil
	})
}

// readDir is fs.ReadDir without its sorting, whose code would add to what the validator page loads.
func readDir(layer fs.FS, path string) ([]fs.DirEntry, error) {
	if lister, ok := layer.(fs.ReadDirFS); ok {
		return lister.ReadDir(path)
	}
	file, err := layer.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	if folder, ok := file.(fs.ReadDirFile); ok {
		return folder.ReadDir(-1)
	}
	return nil, &fs.PathError{Op: "readdir", Path: path, Err: fs.ErrInvalid}
}

// Keys lists all books, by edition, type, version and PID.
func (l *Library) Keys() ([]book.Key, error) { return l.KeysOf("") }

// KeysOf lists the books of one message type, or all if typ is empty.
func (l *Library) KeysOf(typ string) ([]book.Key, error) {
	editions, err := l.editionNames()
	if err != nil {
		return nil, err
	}
	var keys []book.Key
	for _, edition := range editions {
		folders, err := l.ReadDir(edition)
		if err != nil {
			return nil, err
		}
		for _, folder := range folders {
			key := book.Key{Edition: edition}
			key.Type, key.Version, _ = strings.Cut(folder.Name(), "-")
			if !folder.IsDir() || key.Version == "" || typ != "" && key.Type != typ {
				continue
			}
			if keys, err = l.appendKeys(keys, key); err != nil {
				return nil, err
			}
		}
	}
	return keys, nil
}

func (l *Library) appendKeys(keys []book.Key, folder book.Key) ([]book.Key, error) {
	files, err := l.ReadDir(folder.Folder())
	for _, file := range files {
		name, isBook := strings.CutSuffix(file.Name(), ".md")
		if !isBook || name == "conditions" || name == "README" || strings.HasPrefix(name, ".") {
			continue
		}
		if folder.PID = name; name == "mig" {
			folder.PID = ""
		}
		keys = append(keys, folder)
	}
	return keys, err
}

// Book reads a book afresh. Use Tree unless the book is needed only once.
func (l *Library) Book(key book.Key) (*book.Book, error) {
	src, err := l.ReadFile(key.File())
	if err != nil {
		return nil, err
	}
	b, err := markdown.ReadBook(key.File(), src)
	if err == nil && b.Key != key {
		return nil, fmt.Errorf("%s:1: by its head, this book belongs at %s", key.File(), b.File())
	}
	if err == nil {
		err = l.checkAgainstNeighbours(b, src)
	}
	if err != nil {
		return nil, err
	}
	return b, nil
}

// Tree loads a book and nests its rows. The result is shared and must not be changed.
func (l *Library) Tree(key book.Key) (*book.Node, error) {
	return l.trees.Get(key, func() (*book.Node, error) {
		b, err := l.Book(key)
		if err != nil {
			return nil, err
		}
		return book.Build(b)
	})
}

// Conditions loads those of key's folder, of all layers. A later layer's condition wins, unless it
// is unread. The result is shared and must not be changed.
func (l *Library) Conditions(key book.Key) (*book.Conditions, error) {
	if len(l.layers) == 1 {
		if layer, ok := l.layers[0].(excerpts); ok {
			return l.excerpt(layer, key)
		}
	}
	key.PID = ""
	return l.conditions.Get(key.Folder(), func() (*book.Conditions, error) {
		merged := &book.Conditions{Meta: book.Meta{Key: key}}
		for _, layer := range l.layers {
			src, err := fs.ReadFile(layer, conditionsFile(key))
			if errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return nil, err
			}
			more, err := markdown.ReadConditions(conditionsFile(key), src)
			if err != nil {
				return nil, err
			}
			merged = merge(merged, more)
		}
		return merged, nil
	})
}

// excerpts is a folder of books that keeps with each book the conditions that it names. The validator page has
// one, since all conditions of a type are too much to download for one message.
type excerpts interface {
	ConditionsOfBook(file string) ([]byte, error)
}

func (l *Library) excerpt(layer excerpts, key book.Key) (*book.Conditions, error) {
	return l.conditions.Get(key.File(), func() (*book.Conditions, error) {
		src, err := layer.ConditionsOfBook(key.File())
		if err != nil || len(src) == 0 {
			return &book.Conditions{}, err
		}
		return markdown.ReadConditions(conditionsFile(key), src)
	})
}

func conditionsFile(key book.Key) string { return key.Folder() + "/conditions.md" }

func merge(earlier, later *book.Conditions) *book.Conditions {
	later.Intro = cmp.Or(later.Intro, earlier.Intro)
	for _, e := range earlier.Exceptions {
		if same := later.Find(e.Number); same == nil || same.Kind == book.Unread {
			later.Exceptions = append([]book.Exception{e}, later.Exceptions...)
		}
	}
	for _, entry := range earlier.List {
		if same := later.Find(entry.Number); same == nil {
			later.List = append(later.List, entry)
		} else if same.Kind == book.Unread {
			*same = entry
		}
	}
	return later
}
