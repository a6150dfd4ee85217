package importer

import (
	"context"
	"sync"
)

// Options steer Import. The zero value is fine.
type Options struct {
	// Edition files all books under this edition ("FV2610"), whatever their paths and dates say.
	Edition string
	// Lang is the language of the report: "de", the default, or "en".
	Lang string
	// NoCatalogue leaves the conditions to the sentence reader alone.
	NoCatalogue bool
	// Progress is called after each file that was read, never twice at once.
	Progress func(done, total int)
}

// Import reads the sources, which are files or folders, and writes their books into the folder out. Books
// that are there already stay, unless a source holds the same one.
//
// A source that cannot be read is a notice of the kind Failed, and the others are still imported. If Import
// returns an error, out is as it was. While another import works in out, Import waits for it.
func Import(ctx context.Context, sources []string, out string, o Options) (*Report, error) {
	if o.Edition != "" && !editionShape.MatchString(o.Edition) {
		return nil, importBadEdition.Err(o.Edition)
	}
	unlock, err := lockOutput(ctx, out)
	if err != nil {
		return nil, err
	}
	defer unlock()
	r := &run{Options: o, out: out, files: map[string][]byte{}}
	if err := r.clearStages(); err != nil {
		return nil, err
	}
	if err := r.readOutput(); err != nil {
		return nil, err
	}
	drafts := r.read(ctx, r.list(sources))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	folders := r.choose(r.assignEditions(drafts))
	r.refine(folders)
	r.render(folders)
	if err := commit(ctx, out, r.files); err != nil {
		return nil, err
	}
	return r.finish(), nil
}

// run is the state of one import.
type run struct {
	Options
	out      string
	existing existing
	mu       sync.Mutex // guards what follows
	report   Report
	files    map[string][]byte // to be written, by path
}
