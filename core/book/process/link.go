package process

import (
	"slices"
	"strings"

	"ahbcheck/ahbdocs/processes"
	"ahbcheck/core/book/mdtable"
)

// Kind is what a message does to the one that it refers to.
type Kind string

// The kinds of links.
const (
	Confirms Kind = "confirms"
	Rejects  Kind = "rejects"
	Answers  Kind = "answers"  // its answer code says whether it consents
	Delivers Kind = "delivers" // it brings the offer, the data or the values that were asked for
	Cancels  Kind = "cancels"  // it withdraws the earlier message, or asks to
	Follows  Kind = "follows"  // it only refers to it: a notice, a complaint, an objection
)

// IsAnswer reports whether the kind settles a request.
func (k Kind) IsAnswer() bool { return k != Cancels && k != Follows }

// Link says that a message of one Prüfidentifikator refers to an earlier one, between the same two partners.
// Its slice is shared and must not be changed.
type Link struct {
	Request, Reply string // the earlier and the later Prüfidentifikator
	Kind           Kind
	Process        string // its German name, such as "Lieferbeginn"
	// Back says that the reply goes from the request's receiver to its sender. Otherwise it goes the same way.
	Back bool
	// Awaited says that the request is open until this answer or another has come.
	Awaited bool
	// If is a path that must select a segment of the request, such as "BGM+E01". Mostly it is empty.
	If string
	// References are the values that the reply repeats. There is at least one, and all must agree.
	References []Reference
}

// Reference is a value of the request that a reply repeats. Each path leads to a segment of the Vorgang (or of
// the group that stands for one, such as a REMADV's DOC), or else of the message's head.
type Reference struct {
	InReply   string // such as "RFF+TN"
	InRequest string // such as "IDE+24"
}

// Covers reports whether the links of an edition are known.
func Covers(edition string) bool { return slices.Contains(links().editions, edition) }

// Replies returns the links from a Prüfidentifikator to those that may follow it. An empty edition stands for
// all that are covered; one that is not covered has none.
func Replies(edition, pid string) []Link { return inEdition(edition, links().byRequest[pid]) }

// Requests returns the links from a Prüfidentifikator to those that it may refer to. The edition is as for [Replies].
func Requests(edition, pid string) []Link { return inEdition(edition, links().byReply[pid]) }

type linkTable struct {
	editions           []string
	byRequest, byReply map[string][]*linkRow
}

type linkRow struct {
	Link
	editions []string
}

func inEdition(edition string, rows []*linkRow) (found []Link) {
	for _, row := range rows {
		if edition == "" || slices.Contains(row.editions, edition) {
			found = append(found, row.Link)
		}
	}
	return found
}

func links() *linkTable {
	return keptLinks.get(func() *linkTable { return must(readLinks(processes.Links)) })
}

// must is for the embedded files, all of which a test reads.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// list splits a cell or a value of the head at its commas.
func list(s string) []string {
	if s == "" {
		return nil
	}
	return strings.Split(s, ", ")
}

func readLinks(src []byte) (*linkTable, error) {
	d, err := mdtable.Read("processes/links.md", src)
	if err != nil {
		return nil, err
	}
	t := &linkTable{list(d.Head["editions"]), map[string][]*linkRow{}, map[string][]*linkRow{}}
	for _, record := range d.Rows {
		cell := func(column string) string { return d.Column(column)(record) }
		row := linkRow{editions: t.editions}
		if row.Link, err = readLink(d, record); err != nil {
			return nil, err
		}
		if cell("Nur") != "" {
			row.editions = list(cell("Nur"))
		}
		for _, request := range strings.Fields(cell("Nachricht")) {
			for _, reply := range strings.Fields(cell("Folge")) {
				pair := row
				pair.Request, pair.Reply = request, reply
				t.byRequest[request], t.byReply[reply] = append(t.byRequest[request], &pair), append(t.byReply[reply], &pair)
			}
		}
	}
	return t, nil
}

// readLink reads what all pairs of a row share.
func readLink(d *mdtable.Document, record mdtable.Record) (Link, error) {
	cell := func(column string) string { return d.Column(column)(record) }
	link := Link{Kind: Kind(cell("Art")), Process: cell("Prozess"), Back: cell("Weg") == "back", Awaited: cell("Erwartet") == "yes", If: cell("Wenn")}
	switch {
	case !slices.Contains([]Kind{Confirms, Rejects, Answers, Delivers, Cancels, Follows}, link.Kind):
		return link, d.Fault(record.Line, "there is no kind %q", link.Kind)
	case !link.Back && cell("Weg") != "same":
		return link, d.Fault(record.Line, "the way is back or same, not %q", cell("Weg"))
	}
	for reference := range strings.SplitSeq(cell("Bezug"), "; ") {
		inReply, inRequest, ok := strings.Cut(reference, " = ")
		if !ok {
			return link, d.Fault(record.Line, "%q is no reference such as RFF+TN = IDE+24", reference)
		}
		link.References = append(link.References, Reference{inReply, inRequest})
	}
	return link, nil
}
