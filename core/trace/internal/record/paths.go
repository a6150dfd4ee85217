package record

import (
	"slices"
	"sync"

	"ahbcheck/core/book/process"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
)

// The paths that mean the same in every use case.
const (
	Due         = "MOA+9"   // the amount that an invoice demands, and that its answers repeat
	Paid        = "MOA+12"  // what a REMADV transfers for it
	MarkedCopy  = "BGM+++7" // an invoice that says it is a duplicate
	ListVersion = "DTM+293"
	ByAllData   = "IMD++Z36+Z13" // the location is to be identified by name and address too, not by its ID alone
)

// mainDates are the dates that a Geschäftsvorfall may be about, the most telling first.
var mainDates = []struct {
	path string
	name lang.T
}{
	{"DTM+265", lang.T{DE: "fällig am", EN: "due on"}},
	{"DTM+92", lang.T{DE: "Beginn", EN: "start"}},
	{"DTM+93", lang.T{DE: "Ende", EN: "end"}},
	{"DTM+471", lang.T{DE: "frühestes Ende", EN: "earliest end"}},
	{"DTM+76", lang.T{DE: "geplant zum", EN: "planned for"}},
	{"DTM+203", lang.T{DE: "Termin", EN: "appointed for"}},
	{"DTM+469", lang.T{DE: "frühestens", EN: "not before"}},
	{"DTM+157", lang.T{DE: "gültig ab", EN: "valid from"}},
	{"DTM+158", lang.T{DE: "Bilanzierungsbeginn", EN: "start of balancing"}},
	{"DTM+159", lang.T{DE: "Bilanzierungsende", EN: "end of balancing"}},
	{"DTM+Z25", lang.T{DE: "gültig ab", EN: "valid from"}},
	{"DTM+492", lang.T{DE: "Monat", EN: "month"}},
	{"DTM+163", lang.T{DE: "ab", EN: "from"}},
	{"DTM+7", lang.T{DE: "Stand vom", EN: "as of"}},
}

// DateName says what the date of [Record.Date] is.
func DateName(path string) lang.T {
	for _, d := range mainDates {
		if d.path == path {
			return d.name
		}
	}
	return lang.T{}
}

// AnyLocation is the qualifier of a LOC that does not say what kind of location it names.
const AnyLocation = "172"

var (
	// locationQualifiers are those of LOC that name a location, the most telling first.
	locationQualifiers = []string{"Z16", "Z21", AnyLocation, "Z17", "Z22", "Z18", "Z19", "Z20", "Z15"}
	// customerQualifiers are those of NAD that name a customer.
	customerQualifiers = []string{"Z09", "Z07", "Z25", "UD", "Z65", "Z67", "Z47", "Z48", "Z39", "Z40", "Z51", "Z52"}
)

// probe is a path of one step, with the place of the value that it means.
type probe struct {
	path  string
	step  formula.Step
	field directory.Field
}

// opening is a segment's tag and its first value, or 0 for any.
type opening struct {
	tag       edifact.Tag
	qualifier nest.Key
}

// probes has all paths that a record keeps, so that one pass over the segments finds them.
var probes = sync.OnceValue(func() map[opening][]*probe {
	paths := append(process.Paths(), Due, Paid, MarkedCopy, ListVersion, ByAllData)
	for _, d := range mainDates {
		paths = append(paths, d.path)
	}
	slices.Sort(paths)
	all := map[opening][]*probe{}
	for _, path := range slices.Compact(paths) {
		p := newProbe(path)
		at := opening{tag: edifact.MakeTag(p.step.Tag)}
		if v := p.step.Values; len(v) > 0 && v[0].Element == 0 && v[0].Component == 0 && len(v[0].Codes) == 1 {
			at.qualifier = nest.KeyOf(v[0].Codes[0])
		}
		all[at] = append(all[at], p)
	}
	return all
})

// anyRelease stands for all releases of the UN directory, which agree on the places that the paths name.
const anyRelease = "D11A"

// newProbe panics on a path that it cannot follow. All are built in, and a test holds them to package message.
func newProbe(path string) *probe {
	parsed, err := formula.ParsePath(path)
	if err != nil || len(parsed.Path) != 1 {
		panic("trace: " + path + " is no path of one step")
	}
	p := &probe{path: path, step: parsed.Path[0]}
	layout := directory.Layout(anyRelease, p.step.Tag)
	if parsed.Op == formula.Element {
		p.field = layout.Fields[layout.Find(parsed.Text)[0]]
		return p
	}
	last := p.step.Values[len(p.step.Values)-1]
	named := slices.IndexFunc(layout.Fields, func(f directory.Field) bool { return f.Element == last.Element && f.Component == last.Component })
	p.field = layout.Fields[min(named+1, len(layout.Fields)-1)]
	return p
}
