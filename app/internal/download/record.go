package download

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
)

// recordFormat is the version of the record and of the cache's layout.
const recordFormat = 1

// record is what one run leaves for the next. It lies beside the cache and not in it, so that it still knows what
// the books were made from after a user has deleted the downloads.
type record struct {
	Format int `json:"format"`
	// Listed is the last day on which the platform's listing arrived, and Starts are the editions that it knew.
	Listed   string                    `json:"listed"`
	Starts   calendar                  `json:"starts"`
	Editions map[string]*editionRecord `json:"editions"`
	// Digest covers the last import: its program, its sources and its books. What follows it is the part of its
	// report that a run repeats when it has nothing new to import.
	Digest      string          `json:"digest"`
	Failures    []importFailure `json:"failures"`
	Differences int             `json:"differences"`
}

// importFailure is a file or a table that the importer could not read.
type importFailure struct {
	What string `json:"what"`
	Text string `json:"text"`
}

// editionRecord says what the books of one edition are made from.
type editionRecord struct {
	Documents map[string][]wordFile `json:"documents"` // the newest correction first
	Mirrors   []string              `json:"mirrors"`
	Folders   []string              `json:"folders"` // of the books that were written
}

// wordFile is a file of the platform that has arrived.
type wordFile struct {
	ID      int    `json:"id"`
	Version string `json:"version"`
	Stand   string `json:"stand"`
	Name    string `json:"name"` // for the importer
}

func readRecord(path string) (*record, error) {
	r := &record{Format: recordFormat}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return r, nil
	} else if err != nil {
		return nil, err
	}
	err = json.Unmarshal(data, r)
	switch {
	case r.Format > recordFormat:
		return nil, wordsNewerFormat.Err(path, r.Format)
	case err != nil || !r.sound():
		return nil, wordsBadRecord.Err(path)
	}
	return r, nil
}

// sound checks the names that become parts of paths.
func (r *record) sound() bool {
	for name, e := range r.Editions {
		if !IsEdition(name) || e == nil {
			return false
		}
		for _, files := range e.Documents {
			if slices.ContainsFunc(files, func(f wordFile) bool { return strings.ContainsAny(f.Name, `/\`) }) {
				return false
			}
		}
	}
	return true
}

func (r *record) write(path string, store cache) error {
	data, err := json.MarshalIndent(r, "", "\t")
	if err != nil {
		return err
	}
	return store.put(path, bytes.NewReader(data), nil)
}

// edition returns the record of an edition, and starts it if there is none.
func (r *record) edition(name string) *editionRecord {
	if r.Editions == nil {
		r.Editions = map[string]*editionRecord{}
	}
	e := cmp.Or(r.Editions[name], &editionRecord{})
	if e.Documents == nil {
		e.Documents = map[string][]wordFile{}
	}
	r.Editions[name] = e
	return e
}

// file notes the uploads that hold for a document, as far as they have arrived. Earlier corrections of their
// versions stay until the importer has shown that it can read the new ones. Other versions go once all have arrived.
func (e *editionRecord) file(document string, holding []upload, arrived func(id int) bool) {
	files := e.Documents[document]
	if !slices.ContainsFunc(holding, func(u upload) bool { return !arrived(u.id) }) {
		files = slices.DeleteFunc(files, func(f wordFile) bool {
			return !slices.ContainsFunc(holding, func(u upload) bool { return u.version == f.Version })
		})
	}
	for _, u := range holding {
		if arrived(u.id) && !slices.ContainsFunc(files, func(f wordFile) bool { return f.ID == u.id }) {
			files = append(files, wordFile{u.id, u.version, u.stand, u.fileName()})
		}
	}
	slices.SortFunc(files, func(a, b wordFile) int { return cmp.Or(strings.Compare(b.Stand, a.Stand), b.ID-a.ID) })
	if len(files) > 0 {
		e.Documents[document] = files
	}
}

// newestOf is the latest correction of a version among a document's files.
func newestOf(files []wordFile, version string) wordFile {
	return files[slices.IndexFunc(files, func(f wordFile) bool { return f.Version == version })]
}

// dropReplaced forgets earlier corrections whose successor was read whole.
func (r *record) dropReplaced(readWhole func(name string) bool) {
	for _, e := range r.Editions {
		for document, files := range e.Documents {
			e.Documents[document] = slices.DeleteFunc(slices.Clone(files), func(f wordFile) bool {
				newest := newestOf(files, f.Version)
				return f != newest && readWhole(newest.Name)
			})
		}
	}
}

// documentIDs is the set of the platform's files that some edition uses.
func (r *record) documentIDs() map[int]bool {
	ids := map[int]bool{}
	for _, e := range r.Editions {
		for _, files := range e.Documents {
			for _, f := range files {
				ids[f.ID] = true
			}
		}
	}
	return ids
}
