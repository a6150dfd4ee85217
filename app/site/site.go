package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	g "maragu.dev/gomponents"

	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/library"
	"ahbcheck/web"
)

// marker tells a folder that this program wrote, and may therefore empty, from any other.
const marker = ".ahbcheck-site"

type options struct {
	downloaded  bool // include the books in the user's home folder
	out         string
	wasm        string // "" if there is none
	leanWASM    string // likewise
	plainEngine bool   // leave the compiler's output as it is
	books       []string
	progress    io.Writer
}

// site is one build. Its methods are safe for concurrent use.
type site struct {
	options
	library      *library.Library
	files, bytes atomic.Int64
}

func build(o options) error {
	start := time.Now()
	s := &site{options: o}
	for _, step := range []func(*site) error{openBooks, emptyFolder, writeAssets, writeSchema, writeNotFound, writeValidator, writeDocs} {
		if err := step(s); err != nil {
			return err
		}
	}
	_, err := fmt.Fprintf(s.progress, "%s: %d files, %.1f MB, %.1f s\n",
		s.out, s.files.Load(), float64(s.bytes.Load())/1e6, time.Since(start).Seconds())
	return err
}

// emptyFolder removes the last build, so that no page outlives its book.
func emptyFolder(s *site) error {
	entries, err := os.ReadDir(s.out)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if _, err := os.Stat(filepath.Join(s.out, marker)); err != nil && len(entries) > 0 {
		return fmt.Errorf("%s holds files that are no build of this site; name an empty or new folder with --out", s.out)
	}
	for _, entry := range entries {
		if entry.Name() == marker {
			continue
		}
		if err := os.RemoveAll(filepath.Join(s.out, entry.Name())); err != nil {
			return err
		}
	}
	return s.write(marker, []byte("The next build empties this folder.\n"))
}

func writeAssets(s *site) error {
	return fs.WalkDir(web.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := assetFile(name)
		if err != nil {
			return err
		}
		return s.write(frame.Assets+name, data)
	})
}

// write puts a file at a slash-separated path under the site's root.
func (s *site) write(path string, data []byte) error {
	local, err := filepath.Localize(path)
	if err != nil {
		return fmt.Errorf("%q is no path inside the site", path)
	}
	file := filepath.Join(s.out, local)
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return err
	}
	s.files.Add(1)
	s.bytes.Add(int64(len(data)))
	return os.WriteFile(file, data, 0o644)
}

// writePage writes the document of a page whose path is "" or ends in a slash.
func (s *site) writePage(path string, document g.Node) error {
	var html bytes.Buffer
	if err := document.Render(&html); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return s.write(path+"index.html", html.Bytes())
}
