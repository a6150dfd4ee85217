package validator

import (
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// A report, an answer and the explanation of a reply need a file with every error and warning. This file gets
// that from a check that has been made, wherever it can.

// listing is a file with every error and warning. It is part of the file's summary, and so goes when that is out of date.
type listing struct {
	*document // nil if none is kept
	lang      lang.Lang
}

// The bounds on the listings that are kept of files that are not open, by the bytes of those files.
const (
	keptOfOne = 256 << 10
	keptOfAll = 8 << 20
)

func (a *App) keepsListing(input []byte) bool {
	return len(input) <= keptOfOne && len(input)*len(a.files) <= keptOfAll
}

func (a *App) keepListing(f *file, d *document) {
	if f.summary != nil && d.report.Verdict != "" && (f == a.file || a.keepsListing(d.input)) {
		f.summary.listing = listing{d, a.lang}
	}
}

// dropLargeListing is for the moment in which the open file gives way to another.
func (a *App) dropLargeListing() {
	if f := a.file; f != nil && f.summary != nil && f.summary.listing.document != nil && !a.keepsListing(f.summary.listing.input) {
		f.summary.listing = listing{}
	}
}

// listedInFull returns a file with every error and warning. The open file's own check has them, unless a fault
// has more repeats than the page marks.
func (a *App) listedInFull(f *file) *document {
	if f == a.file && unlisted(a.doc.report) == 0 {
		return a.doc
	}
	return a.listedAnew(f)
}

// listedAnew is listedInFull without regard to the page's own check.
func (a *App) listedAnew(f *file) *document {
	if s := f.summary; s != nil && s.listing.document != nil && s.listing.lang == a.lang {
		return s.listing.document
	}
	d := a.list(f, a.read(f))
	a.keepListing(f, d)
	return d
}

func (a *App) list(f *file, read result) *document {
	o := a.options(f)
	o.Outline, o.ListAll = true, true
	return newDocument(a.checkRead(read, o))
}

func unlisted(r *check.Report) int { return r.Unlisted[check.Error] + r.Unlisted[check.Warning] }

// withoutRepeatedRemarks returns a report as check.Options.ListAll makes it: of a question or a note it has only
// the first place, with a count. The page's own check lists more, so that the user can step through them. It
// fails where a cap has left out what ListAll might have listed.
func withoutRepeatedRemarks(r *check.Report) (*check.Report, bool) {
	type rule struct {
		severity            check.Severity
		name                string
		row                 *book.Node
		position, component int
	}
	folded, firstOf := *r, map[rule]int{}
	folded.Findings = make([]check.Finding, 0, len(r.Findings))
	repeats := map[int]int{} // by the index of the first
	for _, f := range r.Findings {
		if f.Code == codes.FaultsCapped.Name {
			return nil, false
		}
		// The reader's notes have no rule but their code, and are all listed.
		if !severities[rank(f.Severity)].counted && f.Rule != f.Code {
			key := rule{f.Severity, f.Rule, f.Node, f.Position, f.Component}
			if first, seen := firstOf[key]; seen {
				repeats[first]++
				folded.Findings[first].Count = max(folded.Findings[first].Count, f.Count, 1+repeats[first])
				continue
			}
			firstOf[key] = len(folded.Findings)
		}
		folded.Findings = append(folded.Findings, f)
	}
	return &folded, true
}
