package download

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// cache is the folder of what was downloaded. A file or a mirror gets its place there by renaming, once it is
// whole. The format of the record is that of this layout too.
//
//	platform/<fileId>.docx   a new upload gets a new number, so a file never changes
//	mirrors/<name>/…         the paths of the repository
//	.scratch-…               what is being written
type cache string

const scratchPrefix = ".scratch-"

func (c cache) document(id int) string {
	return filepath.Join(string(c), "platform", strconv.Itoa(id)+".docx")
}

func (c cache) mirror(name string) string { return filepath.Join(string(c), "mirrors", name) }

// mirrors names all mirrors in the cache, also those that today's list lacks.
func (c cache) mirrors() []string {
	entries, _ := os.ReadDir(c.mirror("")) // none before the first download
	var names []string
	for _, entry := range entries {
		if entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names
}

// scratch makes a folder from which things can be renamed into the cache, or into the home folder around it.
func (c cache) scratch() (dir string, remove func(), err error) {
	if err := os.MkdirAll(string(c), 0o777); err != nil {
		return "", nil, err
	}
	dir, err = os.MkdirTemp(string(c), scratchPrefix)
	return dir, func() { _ = os.RemoveAll(dir) }, err // a later run sweeps what is left
}

// sweep removes what a killed run has left. Younger folders may be those of a run that is going on.
func (c cache) sweep(olderThan time.Duration) {
	entries, _ := os.ReadDir(string(c)) // none before the first download
	for _, entry := range entries {
		info, err := entry.Info()
		if err == nil && strings.HasPrefix(entry.Name(), scratchPrefix) && time.Since(info.ModTime()) > olderThan {
			_ = os.RemoveAll(filepath.Join(string(c), entry.Name())) // it only takes up room
		}
	}
}

// put writes a file whole or not at all. Check, unless it is nil, may refuse what was written.
func (c cache) put(path string, content io.Reader, check func(path string) error) error {
	scratch, remove, err := c.scratch()
	if err != nil {
		return err
	}
	defer remove()
	part := filepath.Join(scratch, "part")
	if err := writeFile(part, content); err != nil {
		return err
	}
	if check != nil {
		if err := check(part); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.Rename(part, path)
}

func writeFile(path string, content io.Reader) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Close())
}

// ReplaceFolder puts fresh in the place of folder, which it moves to old if it exists. If that fails, folder stays.
func ReplaceFolder(folder, fresh, old string) error {
	if err := os.MkdirAll(filepath.Dir(folder), 0o777); err != nil {
		return err
	}
	if err := os.Rename(folder, old); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.Rename(fresh, folder); err != nil {
		return errors.Join(err, os.Rename(old, folder))
	}
	return nil
}
