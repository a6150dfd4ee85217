// Package home finds the user's folder of ahbcheck, into which "ahbcheck update" puts the rule books. It is apart
// from package download so that reading those books needs no network code.
package home

import (
	"io/fs"
	"os"
	"path/filepath"

	"ahbcheck/ahbdocs"
)

// Variable names the folder in the environment.
const Variable = "AHBCHECK_HOME"

// Dir is the folder, which need not exist. It is empty if the system has no cache folder for the user and
// Variable is not set.
func Dir() string {
	if dir := os.Getenv(Variable); dir != "" {
		return dir
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(cache, "ahbcheck")
}

// BooksIn is the folder of the books in a home folder.
func BooksIn(dir string) string { return filepath.Join(dir, "books") }

// Layers are the built-in books and, if there are any, the downloaded ones, which beat them.
func Layers() []fs.FS {
	layers := []fs.FS{ahbdocs.FS}
	if dir := Dir(); dir != "" {
		if info, err := os.Stat(BooksIn(dir)); err == nil && info.IsDir() {
			layers = append(layers, os.DirFS(BooksIn(dir)))
		}
	}
	return layers
}
