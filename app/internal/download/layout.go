package download

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
)

// layout says under which path the importer is to see each file of the cache. The first folder of that path is
// the edition, so a file that holds in several editions is there several times.
type layout map[string]string

// layOutAll lays out the editions of the record, and says for each that it leaves out what is lost.
func (r *run) layOutAll() (l layout, lost map[string][]string) {
	l, lost = layout{}, map[string][]string{}
	for edition := range r.record.Editions {
		if names := r.layOut(l, edition); names != nil {
			lost[edition] = names
		}
	}
	for name, mirror := range r.mirrors {
		r.layOutMirror(l, "undated", name, mirror.undated)
	}
	return l, lost
}

// layOut adds all that the cache has for an edition. If something that its books were made from is lost, it adds
// nothing and returns the names of that: without it, an import would replace books by worse ones.
func (r *run) layOut(l layout, edition string) (lost []string) {
	e := r.record.edition(edition)
	own := layout{}
	for document, files := range e.Documents {
		for _, f := range files {
			switch newest, atHand := f == newestOf(files, f.Version), r.cache.hasDocument(f.ID); {
			case newest && atHand:
				own[path.Join(edition, platformName, f.Name)] = r.cache.document(f.ID)
			case newest:
				lost = append(lost, document)
			case atHand:
				// This folder sorts after the other, and of two equals the importer takes the first.
				own[path.Join(edition, "replaced", f.Name)] = r.cache.document(f.ID)
			}
		}
	}
	for _, name := range e.Mirrors {
		if _, atHand := r.mirrors[name]; !atHand {
			lost = append(lost, name)
		}
	}
	if lost != nil {
		return slices.Sorted(slices.Values(lost))
	}
	e.Mirrors = nil
	for _, name := range slices.Sorted(maps.Keys(r.mirrors)) {
		files := r.mirrors[name].of(edition, r.startOf(edition))
		r.layOutMirror(own, edition, name, files)
		if len(files) > 0 {
			e.Mirrors = append(e.Mirrors, name)
		}
	}
	maps.Copy(l, own)
	return nil
}

func (r *run) layOutMirror(l layout, folder, name string, files []string) {
	for _, file := range files {
		l[path.Join(folder, "mirrors", name, file)] = filepath.Join(r.cache.mirror(name), file)
	}
}

// write makes the layout real below a folder, with links where the file system has them.
func (l layout) write(folder string) error {
	for name, original := range l {
		link := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(link), 0o777); err != nil {
			return err
		}
		if os.Link(original, link) == nil {
			continue
		}
		if err := withFile(original, func(content io.Reader) error { return writeFile(link, content) }); err != nil {
			return err
		}
	}
	return nil
}

// digest changes if an import would give something new: if the sources, this program or the books have changed.
// It is empty if that cannot be told.
func (l layout) digest(books string) string {
	files := maps.Clone(l)
	program, err := os.Executable()
	if err != nil {
		return ""
	}
	files["program"] = program
	err = fs.WalkDir(os.DirFS(books), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && path.Ext(name) == ".md" {
			files[path.Join("books", name)] = filepath.Join(books, name)
		}
		return err
	})
	if err != nil {
		return ""
	}
	sum := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(files)) {
		err := withFile(files[name], func(content io.Reader) error {
			size, err := io.Copy(sum, content)
			_, _ = fmt.Fprintln(sum, name, size) // a hash takes everything
			return err
		})
		if err != nil {
			return ""
		}
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}

func withFile(name string, use func(io.Reader) error) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	return use(file)
}
