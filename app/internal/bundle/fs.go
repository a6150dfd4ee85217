package bundle

import (
	"bytes"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"sort"
	"strings"
	"time"
)

// FS is a folder of books that loads each file when it is asked for. It is not safe for concurrent use.
type FS struct {
	load    func(name string) ([]byte, error)
	root    string
	read    map[string]bool   // the indexes that are merged into names
	names   map[string]string // by path; a folder's ends in a slash
	folders map[string][]fs.DirEntry
	// conditions are those that came with each file that was loaded.
	conditions map[string][]byte
}

// Open returns the bundle whose root index has this name.
func Open(root string, load func(name string) ([]byte, error)) *FS {
	return &FS{
		load: load, root: root, read: map[string]bool{}, names: map[string]string{},
		folders: map[string][]fs.DirEntry{}, conditions: map[string][]byte{},
	}
}

// fetch never returns fs.ErrNotExist: a file that an index lists and the server lacks is a failure, not
// a book that does not exist.
func (f *FS) fetch(name, what string) ([]byte, error) {
	data, err := f.load(name)
	if err != nil {
		return nil, fmt.Errorf("%s: %s", what, err.Error())
	}
	return data, nil
}

func (f *FS) merge(name string) error {
	if name == "" || f.read[name] {
		return nil
	}
	index, err := f.fetch(name, "index")
	if err != nil {
		return err
	}
	for line := range strings.Lines(string(index)) {
		content, file, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		f.names[file] = content
		own, isDir := strings.CutSuffix(file, "/")
		f.folders[path.Dir(own)] = append(f.folders[path.Dir(own)], entry{name: path.Base(own), dir: isDir})
	}
	f.read[name] = true
	return nil
}

// list makes the files in a folder known.
func (f *FS) list(dir string) error {
	if err := f.merge(f.root); err != nil {
		return err
	}
	return f.merge(f.names[dir+"/"])
}

// ReadDir lists a folder.
func (f *FS) ReadDir(dir string) ([]fs.DirEntry, error) {
	if err := f.list(dir); err != nil {
		return nil, err
	}
	entries, ok := f.folders[dir]
	if !ok {
		return nil, &fs.PathError{Op: "open", Path: dir, Err: fs.ErrNotExist}
	}
	entries = slices.Clone(entries)
	sort.SliceStable(entries, func(i, j int) bool { return entries[i].Name() < entries[j].Name() })
	return entries, nil
}

// ReadFile loads a file.
func (f *FS) ReadFile(file string) ([]byte, error) {
	if err := f.list(path.Dir(file)); err != nil {
		return nil, err
	}
	name, ok := f.names[file]
	if !ok {
		return nil, &fs.PathError{Op: "open", Path: file, Err: fs.ErrNotExist}
	}
	data, err := f.fetch(name, file)
	if err != nil {
		return nil, err
	}
	own, conditions, _ := bytes.Cut(data, []byte(conditionsFollow))
	f.conditions[file] = bytes.Clone(conditions) // so that the book's bytes can go
	return own, nil
}

// ConditionsOfBook returns the conditions that a book names, as a conditions.md, or nothing if it names none.
// A library asks for these in place of the whole folder's.
func (f *FS) ConditionsOfBook(file string) ([]byte, error) {
	if _, loaded := f.conditions[file]; !loaded {
		if _, err := f.ReadFile(file); err != nil {
			return nil, err
		}
	}
	return f.conditions[file], nil
}

// Open loads a file. Folders are listed with ReadDir.
func (f *FS) Open(file string) (fs.File, error) {
	data, err := f.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return openFile{bytes.NewReader(data), entry{name: path.Base(file), size: len(data)}}, nil
}

type openFile struct {
	*bytes.Reader
	info entry
}

func (f openFile) Stat() (fs.FileInfo, error) { return f.info, nil }
func (openFile) Close() error                 { return nil }

// entry is both an fs.DirEntry and an fs.FileInfo.
type entry struct {
	name string
	size int
	dir  bool
}

func (e entry) Name() string               { return e.name }
func (e entry) Size() int64                { return int64(e.size) }
func (e entry) IsDir() bool                { return e.dir }
func (e entry) Type() fs.FileMode          { return e.Mode() }
func (e entry) Info() (fs.FileInfo, error) { return e, nil }
func (entry) ModTime() time.Time           { return time.Time{} }
func (entry) Sys() any                     { return nil }

func (e entry) Mode() fs.FileMode {
	if e.dir {
		return fs.ModeDir
	}
	return 0
}
