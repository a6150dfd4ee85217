package importer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/importer/internal/source"
	"ahbcheck/core/importer/internal/table"
	"ahbcheck/core/limits"
)

// draft is one table of one source file.
type draft struct {
	*table.Table
	input
	valid validity
	// stand is the day of the document's latest correction, else of its publication.
	stand string
	// uncorrected says that stand is known not to be the day of a correction.
	uncorrected          bool
	firstPublished       string
	partial, unofficial  bool
	conditions, packages map[string]string
	rival                *draft // the other reading of the table, over which this one won
	kept                 bool   // a MIG that the output folder holds already
	guest                bool   // a MIG that is in this edition only because tables of its version are
}

// label names the draft in a notice.
func (d *draft) label() string { return cmp.Or(d.PID, "MIG") }

// document is the version of the AHB that a table is from ("1.1g"), or empty.
func (d *draft) document() string {
	version := d.Source[strings.LastIndex(d.Source, " ")+1:]
	if d.IsMIG() || !source.VersionShape.MatchString(version) {
		return ""
	}
	return strings.TrimLeft(version, "SG") // some sources put the Sparte before it
}

func (r *run) draftAll(in input, f *source.File) []*draft {
	r.pass(in.path, "", f.Notices)
	if len(f.Tables) == 0 && f.List == nil && f.CodeTables == nil && f.Trees == nil && !f.Companion {
		r.say(Failed, in.path, "", "", importNoTables)
	}
	valid, stand := validityOf(in, f)
	var drafts []*draft
	for _, t := range f.Tables {
		meta, err := identify(t)
		if err != nil {
			r.fail(in.path, source.OneLine(t.PID), err)
			continue
		}
		d := &draft{
			Table: table.New(meta, t.Rows), input: in, valid: valid, firstPublished: source.Date(f.FirstPublished),
			partial: t.Partial != "", unofficial: f.Unofficial, conditions: t.Conditions, packages: t.Packages,
		}
		d.stand = max(stand, d.Published)
		d.uncorrected = stand == "" && (f.Uncorrected || d.Published == d.firstPublished && d.Published != "")
		if d.partial {
			d.MarkPartial(t.Partial)
		}
		drafts = append(drafts, d)
	}
	return drafts
}

// These become names of files and folders.
var (
	pidShape       = regexp.MustCompile(`^(\d{5}|[a-z][a-z0-9-]{3,79})$`)
	editionShape   = regexp.MustCompile(`^FV\d\d(0[1-9]|1[0-2])$`)
	directoryShape = regexp.MustCompile(`^D(\d\d[AB]|3)$`)
)

// identify completes the head of a table from the rows of its UNH, and refuses a table that cannot be filed.
func identify(t *source.Table) (book.Meta, error) {
	header := map[string]string{}
	for _, row := range t.Rows {
		if row.Segment == "UNH" && header[row.Element] == "" {
			header[row.Element] = strings.ReplaceAll(source.OneLine(row.Code), " ", "")
		}
	}
	m := t.Meta
	m.Name, m.Direction, m.Published = source.OneLine(m.Name), source.OneLine(m.Direction), source.Date(m.Published)
	m.Type, m.Version = cmp.Or(m.Type, header["0065"]), cmp.Or(m.Version, header["0057"])
	if m.Directory = cmp.Or(m.Directory, "D"+header["0054"]); !directoryShape.MatchString(m.Directory) {
		m.Directory = directory.Release(m.Type)
	}
	if m.PID != "" && (m.Type == "APERAK" || m.Type == "CONTRL") {
		m.PID = slug(cmp.Or(m.Name, m.PID))
	}
	switch {
	case len(t.Rows) > limits.SourceRows:
		return m, importTooManyRows.Err(limits.SourceRows)
	case m.Type == "" || m.Version == "":
		return m, importNoHeader.Err()
	case !slices.Contains(directory.Types(), m.Type):
		return m, importUnknownType.Err(m.Type)
	case !source.VersionShape.MatchString(m.Version):
		return m, source.BadName.Err(m.Version)
	case t.PID != "" && (!pidShape.MatchString(m.PID) || m.PID == "conditions"):
		return m, source.BadName.Err(t.PID)
	case m.Edition != "" && !editionShape.MatchString(m.Edition):
		return m, importBadEdition.Err(m.Edition)
	}
	return m, nil
}

var (
	hyphenated = regexp.MustCompile(`-\s*(\p{Ll})`)
	umlauts    = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")
	noLetters  = regexp.MustCompile(`[^a-z0-9]+`)
)

// slug names a table that has no Prüfidentifikator: "Empfangs-bestätigung" is empfangsbestaetigung.
func slug(name string) string {
	name = umlauts.Replace(strings.ToLower(hyphenated.ReplaceAllString(name, "$1")))
	return strings.Trim(noLetters.ReplaceAllString(name, "-"), "-")
}
