package importer

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"ahbcheck/core/importer/internal/codelist"
	"ahbcheck/core/importer/internal/decision"
	"ahbcheck/core/importer/internal/flat"
	"ahbcheck/core/importer/internal/migjson"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/word"
	"ahbcheck/core/importer/internal/xml"
	"ahbcheck/core/internal/parallel"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// reader reads one format. It returns source.ErrForeign for a file that is sound but not its own, and the next
// reader of the same kind of file is then tried.
type reader struct {
	extension string
	start     string // the first bytes of such a file; empty if only the extension tells
	read      func(name string, data []byte) (*source.File, error)
}

var readers = []reader{
	{".docx", "PK", word.Read},
	{".json", "{", decision.Read},
	{".json", "{", migjson.Read},
	{".json", "{", flat.Read},
	{".xml", "<", xml.Read},
	{".csv", "", codelist.Read},
}

// input is a source file.
type input struct {
	path    string
	edition string // the one that its path names
}

// list finds the files of the sources, each once and in an order that does not depend on the call.
func (r *run) list(sources []string) []input {
	var inputs []input
	for _, root := range sources {
		info, err := os.Stat(root)
		switch {
		case err != nil:
			r.fail(root, "", err)
		case info.IsDir():
			inputs = append(inputs, r.walk(root)...)
		default:
			inputs = append(inputs, input{filepath.Clean(root), editionInPath(filepath.Dir(root), root)})
		}
	}
	slices.SortFunc(inputs, func(a, b input) int { return strings.Compare(a.path+"\x00"+b.edition, b.path+"\x00"+a.edition) })
	return slices.CompactFunc(inputs, func(a, b input) bool { return a.path == b.path })
}

func (r *run) walk(root string) []input {
	var inputs []input
	out, _ := os.Stat(r.out) // nil while there is none
	// The separator makes WalkDir follow a root that is a link.
	top := root + string(filepath.Separator)
	_ = filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error { // the function reports its errors
		if err != nil {
			r.fail(path, "", err)
			return nil
		}
		// Word keeps a lock file "~$…" beside an open document.
		hidden := path != top && (strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(entry.Name(), "~$"))
		info, _ := entry.Info()
		switch {
		case entry.IsDir() && (hidden || path != top && os.SameFile(info, out)):
			return filepath.SkipDir
		case entry.IsDir() || hidden:
		case slices.ContainsFunc(readers, func(rd reader) bool { return hasExtension(path, rd) }):
			inputs = append(inputs, input{path, editionInPath(root, path)})
		default:
			r.say(Remark, path, "", "", importSkipped)
		}
		return nil
	})
	if inputs == nil {
		r.say(Failed, root, "", "", importNoSources)
	}
	return inputs
}

func hasExtension(path string, rd reader) bool {
	return strings.EqualFold(filepath.Ext(path), rd.extension)
}

// read turns the files into drafts, and takes the code lists and decision trees as they are.
func (r *run) read(ctx context.Context, inputs []input) []*draft {
	files := make([]*source.File, len(inputs))
	drafts := make([][]*draft, len(inputs))
	var progress sync.Mutex
	done := 0
	parallel.Do(byName(inputs), func(_ int, namesakes []int) {
		known := parsed{}
		for _, i := range namesakes {
			if ctx.Err() != nil {
				return
			}
			var err error
			if files[i], err = known.read(inputs[i].path); err != nil {
				r.fail(inputs[i].path, "", err)
			} else {
				drafts[i] = r.draftAll(inputs[i], files[i])
				files[i].Tables = nil
			}
			progress.Lock()
			if done++; r.Progress != nil {
				r.Progress(done, len(inputs))
			}
			progress.Unlock()
		}
	})
	for i, f := range files {
		if f != nil && f.List != nil {
			r.addList(inputs[i].path, f.List)
		}
	}
	r.addCodeTables(inputs, files)
	r.addTrees(inputs, files)
	return slices.Concat(drafts...)
}

// parse gives a file's content to the reader of its format.
func parse(path string, data []byte) (*source.File, error) {
	start := bytes.TrimSpace(source.UTF8(data[:min(len(data), 256)]))
	start = bytes.TrimPrefix(start, []byte("ï»¿")) // a byte order mark, if the cut fell inside a character
	byContent := func(rd reader) bool { return rd.start != "" && bytes.HasPrefix(start, []byte(rd.start)) }
	known := slices.ContainsFunc(readers, byContent)
	for _, rd := range readers {
		if byContent(rd) || !known && hasExtension(path, rd) {
			if f, err := rd.read(filepath.Base(path), data); !errors.Is(err, source.ErrForeign) {
				return f, err
			}
		}
	}
	return nil, importForeign.Err()
}

func load(path string) ([]byte, error) {
	if info, err := os.Stat(path); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() {
		return nil, importForeign.Err()
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(file, limits.SourceBytes+1))
	switch {
	case len(data) > limits.SourceBytes:
		return nil, limits.TooLarge(limits.SourceBytes).Err()
	case len(data) == 0 && err == nil:
		return nil, importEmptyFile.Err()
	}
	return data, err
}

func (r *run) fail(file, book string, err error) {
	r.say(Failed, file, book, "", lang.OfFileError(err))
}

// addList files a code list under the name of its file.
func (r *run) addList(file string, content []byte) {
	name := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	path := "lists/" + name + ".csv"
	switch {
	case name == "" || name != source.OneLine(name) || strings.HasPrefix(name, ".") || strings.ContainsAny(name, `\:"`):
		r.say(Failed, file, "", "", source.BadName.With(name))
	case r.files[path] != nil:
		r.say(Superseded, file, "", "", importSameList.With(name))
	default:
		r.files[path] = content
		r.report.Lists = append(r.report.Lists, name)
	}
}
