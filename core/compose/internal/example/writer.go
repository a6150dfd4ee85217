package example

import (
	"maps"
	"slices"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
)

// Order is what all messages of a [Writer] share. Each field may be left out.
type Order struct {
	From, To string // MP-IDs
	Sparte   string // counts for a table that serves both, if the IDs do not tell it
	Created  time.Time
	// Spare leaves out all that would have to be invented, unless the table demands it.
	Spare bool
}

// Writer writes messages of one table with given values. It serves one goroutine.
type Writer struct {
	job  *job
	base *state
}

// Writer prepares the example from which each message of an order starts.
func (g *Generator) Writer(key book.Key, o Order) (*Writer, error) {
	j, err := g.newJob(key)
	if err != nil {
		return nil, err
	}
	j.date(o.Created)
	j.spare = o.Spare
	if j.table.Book.Sparte == "" {
		j.gas = o.isGas(j.gas)
	}
	base := j.enrich(j.solve(j.draft(), searchBudget))
	// The partners come last, so that one whom the table forbids spoils nothing else.
	j.partners = map[string]string{"MS": o.From, "MR": o.To}
	return &Writer{j, base}, j.err
}

func (o Order) isGas(otherwise bool) bool {
	for _, id := range []string{o.To, o.From} {
		switch ident.IssuerOf(id) {
		case ident.DVGW():
			return true
		case ident.BDEW():
			return false
		}
	}
	return o.Sparte == "Gas" || o.Sparte == "" && otherwise
}

// Table is the book's tree.
func (w *Writer) Table() *book.Node { return w.job.table }

// filling is what one message is to hold.
type filling struct {
	wishes  []*wish
	model   Model
	freed   map[*book.Node]bool // the elements that need not follow the model
	renamed map[string]string   // for an invented ID, the one that was given in its place
	given   map[mark]bool
}

// mark is a value at a place of a segment's row.
type mark struct {
	row   *book.Node
	field int
	value string
}

// Write returns a message that has all wished values, and as many of the model's as the table allows. The model
// may be nil. The error names a wish that cannot be met, and the row that stands against it.
func (w *Writer) Write(wishes []Wish, model Model) (*Example, error) {
	j := new(job)
	*j = *w.job
	j.identities = maps.Clone(j.identities)
	j.filling = filling{model: model, freed: map[*book.Node]bool{}, renamed: map[string]string{}, given: map[mark]bool{}}
	for _, role := range []string{"MR", "MS"} {
		if id := j.partners[role]; id != "" {
			wishes = slices.Concat([]Wish{{Path: j.partnerPath(role), Text: id}}, wishes)
		}
	}
	for _, raw := range wishes {
		read, err := j.readWish(raw)
		if err != nil {
			return nil, err
		}
		j.wishes = append(j.wishes, read)
	}
	s := j.fulfil(w.base.root.Node)
	if err := j.refusal(s, w.base); err != nil {
		return nil, err
	}
	if j.spare && s.cost == 0 {
		s = j.prune(j.adopt(s))
	}
	e, err := j.result(s)
	if err == nil {
		e.made = j.inventions(s, e.root)
	}
	return e, err
}

// partnerPath leads to the ID of the sender or the receiver. A CONTRL has no NAD, and names the partners of the
// file that it answers.
func (j *job) partnerPath(role string) string {
	if j.table.Book.Type == "CONTRL" {
		return map[string]string{"MS": "UCI DE0010", "MR": "UCI DE0004"}[role]
	}
	return "NAD+" + role + " DE3039"
}

// fulfil searches from the example. What it cannot mend, it tries again with less of the model, and then
// with another of the rows that a wish may mean.
func (j *job) fulfil(example *message.Node) *state {
	const holdingBudget = searchBudget / 5
	try := func(budget int) *state {
		clear(j.renamed)
		if j.model != nil {
			clear(j.given)
		}
		return j.solve(j.itemOf(example.Clone()), budget)
	}
	var s *state
	for j.model != nil {
		if s = try(holdingBudget); s.cost == 0 {
			return s
		}
		if !j.free(s) {
			j.model, example = nil, s.root.Node
		}
	}
	best := try(searchBudget)
	for _, w := range j.wishes {
		chosen := 0
		for w.way = 1; w.wasAdded && best.cost > 0 && w.way < len(few(w.ways)); w.way++ {
			if s = try(holdingBudget); s.cost < best.cost {
				best, chosen = s, w.way
			}
		}
		w.way = chosen
	}
	return best
}

// impose puts the model's values and the wished ones into a draft.
func (j *job) impose(root item) {
	if j.model != nil {
		j.follow(root)
	}
	for _, w := range j.wishes {
		w.impose(root)
	}
	if len(j.renamed) > 0 {
		root.rename()
	}
	if j.given != nil {
		root.addUp()
	}
}

// give sets a value that is not invented. If it replaces an invented ID, that is replaced everywhere.
func (it item) give(field int, value string) {
	old, id := it.value(field), it.row.Layout.Fields[field].ID
	if value != "" && !it.given[mark{it.row, field, old}] && it.identities[old] != nil && it.identifies(id) && it.renamed[old] == "" {
		it.renamed[old] = value
	}
	it.setField(field, value)
	it.given[mark{it.row, field, it.value(field)}] = true
}

// identifies reports whether a data element brings in a location or a device, to which others may refer.
func (it item) identifies(id string) bool {
	return id == "3225" || id == "7110" || id == "7402" && it.tag() != "IDE"
}

// rename replaces each invented ID that has got a given one.
func (it item) rename() {
	for _, segment := range it.segments() {
		for field := range segment.row.Layout.Fields {
			old := segment.value(field)
			if own := it.renamed[old]; own != "" && !it.given[mark{segment.row, field, old}] {
				segment.setField(field, own)
				it.given[mark{segment.row, field, own}] = true
			}
		}
	}
}

// refusal returns why the wishes cannot be met, or nil. Errors that the example has too are not their fault.
func (j *job) refusal(s, example *state) error {
	isNew := func(f check.Finding) bool {
		return (f.Severity == check.Error || f.Is(check.KindSurplus)) &&
			!slices.ContainsFunc(example.faults, func(old check.Finding) bool { return old.Rule == f.Rule })
	}
	first := slices.IndexFunc(s.faults, isNew)
	if first < 0 || len(j.wishes) == 0 {
		return nil
	}
	for _, f := range s.faults {
		// The later of two wishes for one segment is the user's own.
		for _, w := range slices.Backward(j.wishes) {
			if isNew(f) && w.isBlamed(s, &f) {
				return wishForbidden.Err(w.Path, w.Text, j.words(s, f))
			}
		}
	}
	return wishesConflict.Err(j.words(s, s.faults[first]))
}

// words says a finding on a draft in both languages, with its row.
func (j *job) words(s *state, f check.Finding) lang.T {
	text := lang.T{DE: f.Text}
	o := j.options()
	o.Language = lang.English
	if report, err := j.checker.Check(s.text, o); err == nil {
		for _, same := range report.Findings {
			if same.Rule == f.Rule && same.Segment == f.Segment && same.Code == f.Code {
				text.EN = same.Text
				break
			}
		}
	}
	row := f.Node
	if row == nil {
		row = s.locate(&f).row
	}
	if row == nil {
		return text
	}
	return faultAtRow.With(text, row.Label(), row.Doc())
}
