package inbox

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/trace"
)

// Source is a file as the page has it.
type Source struct {
	ID      int
	Name    string
	Input   []byte        // nil if it could not be read
	Report  *check.Report // without a verdict if it could not be checked
	Failure lang.T        // why not
}

// File is what the inbox keeps of a source: neither its bytes nor its report.
type File struct {
	ID      int
	Name    string
	Verdict check.Verdict
	Failure lang.T // why it has no verdict, or is unread
	Rows    []*Row // in the order of the input; at least one

	traced *trace.File
	causes []cause
}

// Unread reports whether nothing is known of its Geschäftsvorfälle. It may then be what any case lacks.
func (f *File) Unread() bool { return f.traced == nil }

// Row is a Geschäftsvorfall. A file or a message in which none can be made out has a row too, so that none goes unseen.
type Row struct {
	*trace.Transaction
	File  *File
	Index int // in its file's rows
	Unit  int // in its report's units, or -1

	Verdict          check.Verdict
	Errors, Warnings int
	Amount           *decimal.Number // what it pays, or else demands

	// New sets these. Process and Location are those of the case, where that tells more.
	Case              *Case // nil while files are awaited; of a receipt for many cases, the most urgent
	Process, Location string

	last   int                // the number of its last segment
	list   *trace.Transaction // that it is an item of
	scopes []*scope
	place  int // among all rows
	cases  int

	// For searching and sorting.
	own          values
	shared       *values
	ownCaption   string
	caption      string
	processKey   string
	caseFindings []trace.Finding
}

// Read makes the rows of a file.
func Read(reader *trace.Reader, s Source) *File {
	f := &File{ID: s.ID, Name: s.Name, Verdict: s.Report.Verdict, Failure: s.Failure}
	if s.Input != nil || s.Failure == (lang.T{}) {
		if traced, err := reader.Read(s.Name, s.Input); err != nil {
			f.Failure = cmp.Or(f.Failure, lang.OfError(err))
		} else {
			f.traced = traced
			f.addRows(traced.Transactions, nil)
		}
	}
	f.addUntraced(s.Report.Messages)
	for i, r := range f.Rows {
		if r.Index, r.last = i, math.MaxInt; i > 0 {
			f.Rows[i-1].last = r.Segment - 1
		}
	}
	index(s.Input, f.Rows)
	f.judge(s.Report)
	return f
}

func (f *File) addRows(transactions []*trace.Transaction, list *trace.Transaction) {
	for _, t := range transactions {
		r := &Row{Transaction: t, File: f, list: list}
		if amount, ok := decimal.Parse([]byte(cmp.Or(t.Paid, t.Amount)), '.'); ok {
			r.Amount = &amount
		}
		r.ownCaption = caption(t, f.Name)
		f.Rows = append(f.Rows, r)
		f.addRows(t.Items, cmp.Or(list, t))
	}
}

// addUntraced adds a row for each message that has none, or else for the file, and puts all in order.
func (f *File) addUntraced(messages []check.Message) {
	add := func(t *trace.Transaction) { f.addRows([]*trace.Transaction{t}, nil) }
	covered := make([]bool, len(messages))
	for _, r := range f.Rows {
		if i := messageAt(messages, r.Segment); i >= 0 {
			covered[i] = true
		}
	}
	for i, m := range messages {
		if !covered[i] {
			add(&trace.Transaction{File: f.Name, Segment: m.Segment, Type: m.Type})
		}
	}
	if f.Rows == nil {
		add(&trace.Transaction{File: f.Name})
	}
	slices.SortStableFunc(f.Rows, func(a, b *Row) int { return a.Segment - b.Segment })
}

// spellings writes an amount with its cents, in German and in English, with and without marks between the thousands.
func spellings(amount string) []string {
	if amount == "" {
		return nil
	}
	whole, cents, _ := strings.Cut(amount, ".")
	cents += "00"[min(len(cents), 2):]
	grouped := whole
	if len(whole) <= 35 { // MOA allows no more digits
		grouped = labels.Thousands(whole, ".")
	}
	return []string{whole + "," + cents, whole + "." + cents, grouped + "," + cents, strings.ReplaceAll(grouped, ".", ",") + "." + cents}
}

// caption is what the columns show of a transaction, in the forms in which a user may search for it.
func caption(t *trace.Transaction, file string) string {
	parts := []string{file, t.Type, t.PID, t.Name, t.ID, t.From, t.To, t.Customer, t.Code, t.Meaning.DE, t.Meaning.EN}
	parts = slices.Concat(parts, spellings(t.Amount), spellings(t.Paid))
	if !t.Time.IsZero() {
		parts = append(parts, legaltime.German(t.Time).Format("02.01.2006"))
	}
	if !t.Date.IsZero() {
		parts = append(parts, legaltime.German(t.Date).Format("02.01.2006"))
	}
	return fold(strings.Join(parts, "\n"))
}
