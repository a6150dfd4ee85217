package download

import (
	"cmp"
	"context"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/importer"
	"ahbcheck/core/lang"
)

// The names of the sources of a Failure that are no mirror.
const (
	platformName = "platform"
	importName   = "import"
)

// Options steer Update.
type Options struct {
	Home     string           // the folder of the books, the cache and the record
	Platform string           // the platform's address; empty not to ask it
	Mirrors  []Source         // those to ask
	Editions []string         // empty for the one in force, the one before and the next
	Today    time.Time        // in German time
	Books    *library.Library // knows on which days the editions start
	Lang     lang.Lang        // of the importer's notices
	Agent    string           // how the client introduces itself
	// Progress is called when a step has advanced, never twice at once. It may be nil.
	Progress func(Progress)
}

// Result says what an update did.
type Result struct {
	InForce  string
	Editions []string // those that were wanted, oldest first
	Sources  []Outcome
	Failures []Failure
	// Import is the importer's report. It is nil if nothing had changed since the last import, or nothing is at hand.
	Import *importer.Report
	// Differences counts the places in which two sources of a book disagreed, in this import or else the last.
	Differences int
}

// Outcome counts what one source gave. A mirror's archive is one file.
type Outcome struct {
	Name       string `json:"name"`
	Address    string `json:"address"`
	Answered   bool   `json:"answered"` // a server was reached, if only to refuse
	Downloaded int    `json:"downloaded"`
	Cached     int    `json:"cached"`
	Failed     int    `json:"failed"`
}

// Failure is something that did not arrive, or could not be used.
type Failure struct {
	Source string
	What   string // an address, a document or an edition
	Reason lang.T
}

// run is the state of one update.
type run struct {
	Options
	Result
	client  *client
	cache   cache
	record  *record
	starts  calendar
	mirrors map[string]mirrorFiles // all in the cache, by name
}

// Update downloads what is new and imports it. A source that fails is a Failure in the result, and the others are
// still used. If Update returns an error, no book is half-written.
func Update(ctx context.Context, o Options) (*Result, error) { return update(ctx, o, usualPatience) }

func update(ctx context.Context, o Options, p patience) (*Result, error) {
	o.Platform = strings.TrimSuffix(strings.TrimRight(o.Platform, "/"), "/api")
	r := &run{Options: o, client: newClient(o.Agent, p), cache: cache(filepath.Join(o.Home, "downloads"))}
	defer r.client.http.CloseIdleConnections()
	if err := os.MkdirAll(string(r.cache), 0o777); err != nil {
		return nil, err
	}
	var err error
	if r.record, err = readRecord(r.recordPath()); err != nil {
		return nil, err
	}
	r.cache.sweep(p.whole)
	usedBefore := r.record.documentIDs()

	listed := r.askSources(ctx)
	if err := cmp.Or(ctx.Err(), r.readMirrors(), r.chooseEditions(listed)); err != nil {
		return nil, err
	}
	if listed != nil {
		r.getDocuments(ctx, listed)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if err := r.install(ctx); err != nil {
		return nil, err
	}
	if err := r.record.write(r.recordPath(), r.cache); err != nil {
		return nil, err
	}
	used := r.record.documentIDs()
	for id := range usedBefore {
		if !used[id] {
			_ = os.Remove(r.cache.document(id)) // it only takes up room
		}
	}
	return &r.Result, nil
}

func (r *run) recordPath() string { return filepath.Join(r.Home, "update.json") }

func (r *run) today() string { return r.Today.Format(time.DateOnly) }

func (r *run) fail(source, what string, err error) {
	r.Failures = append(r.Failures, Failure{source, what, lang.OfError(err)})
}

// askSources gets the platform's listing and the mirrors' archives. The catalogue is nil without a listing.
func (r *run) askSources(ctx context.Context) (listed catalogue) {
	var jobs []job
	if r.Platform != "" {
		r.Sources = append(r.Sources, Outcome{Name: platformName, Address: withoutPassword(r.Platform)})
		jobs = append(jobs, func() (bool, error) {
			entries, err := r.client.listing(ctx, r.Platform)
			if all := newCatalogue(entries); len(all) > 0 {
				listed = all
			} else if err == nil {
				err = wordsNoBooksListed.Err()
			}
			return false, err
		})
	}
	firstMirror := len(jobs)
	for _, s := range r.Mirrors {
		r.Sources = append(r.Sources, Outcome{Name: s.Name, Address: withoutPassword(s.Repository)})
		jobs = append(jobs, func() (bool, error) { return r.client.mirror(ctx, s, r.cache) })
	}
	for i, done := range r.work(Asking, jobs) {
		source := &r.Sources[i]
		if source.Answered = r.client.answered(source.Address); done.err != nil {
			r.fail(source.Name, source.Address, done.err)
		}
		if i >= firstMirror || done.err != nil {
			source.count(done)
		}
	}
	r.client.http.CloseIdleConnections()
	return listed
}

func withoutPassword(address string) string {
	if u, err := url.Parse(address); err == nil {
		return u.Redacted()
	}
	return address
}

func (o *Outcome) count(done jobResult) {
	switch {
	case done.err != nil:
		o.Failed++
	case done.downloaded:
		o.Downloaded++
	default:
		o.Cached++
	}
}

func (r *run) readMirrors() (err error) {
	r.mirrors = map[string]mirrorFiles{}
	for _, name := range r.cache.mirrors() {
		if r.mirrors[name], err = readMirror(r.cache.mirror(name)); err != nil {
			return err
		}
	}
	return nil
}

// chooseEditions works out when the editions start, which is in force, and which are wanted.
func (r *run) chooseEditions(listed catalogue) error {
	known, err := calendarOf(r.Books)
	if err != nil {
		return err
	}
	if listed != nil {
		r.record.Listed, r.record.Starts = r.today(), listed.editions()
	}
	r.starts = maps.Clone(known)
	for name, start := range r.record.Starts {
		// The listing is the first to tell that an edition is postponed. Of the past, the library knows better.
		if name >= editionOf(r.today()) || known[name] == "" {
			r.starts[name] = start
		}
	}
	// Not every half year brings an edition, but only a listing of this half year can show that.
	if r.record.Listed < usualStart(editionOf(r.today())) {
		r.starts.presume(editionOf(r.today()))
		for _, mirror := range r.mirrors {
			for name := range mirror.byEdition {
				r.starts.presume(name)
			}
		}
	}
	r.InForce, r.Result.Editions = r.starts.around(r.today())
	if len(r.Options.Editions) > 0 {
		r.Result.Editions = slices.Compact(slices.Sorted(slices.Values(r.Options.Editions)))
	}
	return nil
}

// getDocuments downloads the Word files of the wanted editions, each once, and notes them in the record.
func (r *run) getDocuments(ctx context.Context, listed catalogue) {
	holding := map[string]map[string][]upload{}
	wanted := map[int]upload{}
	for _, edition := range r.Result.Editions {
		// A version stays open-ended until its successor is listed. So a listing that knows nothing of an
		// edition would put the old versions there.
		if r.record.Starts[edition] == "" {
			r.fail(platformName, edition, wordsNotListed.Err())
			continue
		}
		holding[edition] = listed.holding(edition, r.starts[edition], r.today())
		for _, uploads := range holding[edition] {
			for _, u := range uploads {
				wanted[u.id] = u
			}
		}
	}
	// The newest come first: they matter most if the platform stops answering.
	uploads := slices.SortedFunc(maps.Values(wanted), func(a, b upload) int { return b.id - a.id })
	var jobs []job
	for _, u := range uploads {
		jobs = append(jobs, func() (bool, error) {
			if !u.word {
				return false, wordsNoWordListed.Err()
			}
			return r.client.document(ctx, r.Platform, u.id, r.cache)
		})
	}
	arrived := map[int]bool{}
	for i, done := range r.work(Downloading, jobs) {
		r.Sources[0].count(done) // the platform is the first
		if arrived[uploads[i].id] = done.err == nil; done.err != nil {
			r.fail(platformName, uploads[i].label(), done.err)
		}
	}
	for edition, documents := range holding {
		for document, uploads := range documents {
			r.record.edition(edition).file(document, uploads, func(id int) bool { return arrived[id] })
		}
	}
}
