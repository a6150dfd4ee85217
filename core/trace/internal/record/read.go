package record

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/edifact"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/memo"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/refer"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Reader reads files by the books of a library. It is safe for concurrent use.
type Reader struct {
	books    *library.Library
	trees    *ebd.Forest
	keys     memo.Map[string, map[string][]book.Key] // by type and Prüfidentifikator
	useCases memo.Map[book.Key, *UseCase]
	answers  memo.Map[answerKey, Answer]
}

// NewReader returns a reader that loads books and decision trees as it needs them.
func NewReader(books *library.Library) *Reader { return &Reader{books: books, trees: ebd.Of(books)} }

var noMessage = lang.T{DE: "enthält keine EDIFACT-Nachricht eines bekannten Typs", EN: "holds no EDIFACT message of a known type"}

// Read returns the records of an input, in order. The error says that it has none, or that a book could not be loaded.
func (r *Reader) Read(name string, input []byte) ([]*Record, error) {
	m := &reading{Reader: r}
	reader, raw := edifact.NewReader(input), new(edifact.Message)
	for m.err == nil && reader.Next(raw) {
		if last := len(raw.Segments) - 1; raw.Cut && last > raw.Head && !slices.Contains(raw.Data[raw.Segments[last].End:], raw.Terminator) {
			raw.Segments = raw.Segments[:last] // the file breaks off in it, perhaps in the middle of an amount
		}
		if grammar := nest.GrammarFor(raw); grammar != nil {
			m.tree.Nest(raw, grammar)
			m.read(name)
		}
	}
	if m.err != nil || m.records != nil {
		return m.records, m.err
	}
	for _, fault := range reader.Faults() {
		if fault.Severity == "error" {
			return nil, lang.T{DE: "%s. %s"}.Err(noMessage, fault.Text)
		}
	}
	return nil, noMessage.Err()
}

// reading is the state of one Read, at one of its messages.
type reading struct {
	*Reader
	tree    nest.Tree
	survey  survey.Message
	head    *Head
	header  Record // the values outside the message's Vorgänge or documents
	records []*Record
	err     error
}

// text is a value without the blanks around it.
func (m *reading) text(node int32, element, component int) string {
	return strings.TrimSpace(m.tree.String(node, element, component))
}

func (m *reading) read(name string) {
	t := &m.tree
	m.survey.Read(t, time.Time{})
	m.readHead(name)
	if !directory.HasPID(m.head.Type) {
		m.readReceipt()
		return
	}
	documents := m.readHeader()
	first := len(m.records)
	switch unit := m.survey.Units[0]; {
	case unit.Node != nest.Root:
		m.readVorgaenge()
	case documents != nil:
		for _, n := range documents {
			r := m.newRecord(unit.PID, n, t.Nodes[n].Next)
			r.ID, r.Number = m.head.Document, m.head.Document+"/"+m.text(n, 1, 0)
			m.records = append(m.records, r)
		}
	default:
		m.records = append(m.records, m.whole(unit.PID, int32(len(t.Nodes))))
	}
	m.markPart(first)
}

// readHeader reads what stands before the first Vorgang or document, and returns the nodes of the documents.
func (m *reading) readHeader() (documents []int32) {
	t, end := &m.tree, m.survey.Units[0].Node
	for n := m.survey.UNH(); int(n) < len(t.Nodes); n = t.Nodes[n].Next {
		if m.isDocument(n) {
			documents, end = append(documents, n), cmp.Or(end, n)
		}
	}
	m.header = Record{}
	m.collect(&m.header, m.survey.UNH(), end)
	m.head.Header = maphash.String(seed, m.survey.Version) ^ m.hash(m.survey.UNH(), max(end, m.survey.UNH()))
	return documents
}

var tagCNI, tagDOC, tagLOC, tagMOA = edifact.MakeTag("CNI"), edifact.MakeTag("DOC"), edifact.MakeTag("LOC"), edifact.MakeTag("MOA")

// isDocument reports whether a node is a group that answers one of many documents.
func (m *reading) isDocument(n int32) bool {
	return (m.head.Type == "REMADV" || m.head.Type == "COMDIS") && m.tree.Nodes[n].Tag == tagDOC && m.tree.Opens(n)
}

func (m *reading) readHead(name string) {
	const unb = 1
	t := &m.tree
	h := &Head{File: name, UNH: t.Number(m.survey.UNH()), Type: t.Grammar.Type, Reference: refer.Identifier(m.text(m.survey.UNH(), 0, 0), refer.ReferenceChars)}
	if t.Head == unb {
		h.Envelope = parties(m.text(unb, 1, 0), m.text(unb, 2, 0))
		h.Interchange, h.Test = refer.Identifier(m.text(unb, 4, 0), refer.ReferenceChars), m.text(unb, 10, 0) == "1"
	}
	h.Parties = parties(cmp.Or(m.survey.Partners[0], h.Envelope.From), cmp.Or(m.survey.Partners[1], h.Envelope.To))
	if bgm := t.Find(nest.Root, nest.BGM, ""); bgm != nest.Root {
		h.Document = refer.Writable(m.text(bgm, 1, 0), refer.NumberChars)
	}
	m.head = h
	m.readTimes()
}

func parties(from, to string) Parties {
	return Parties{refer.Writable(from, refer.PartnerChars), refer.Writable(to, refer.PartnerChars)}
}

func (m *reading) readTimes() {
	t, h := &m.tree, m.head
	if m.survey.Created != 0 {
		// UNB names no zone. It should be UTC, but some systems write German time.
		const summerTime = 2 * time.Hour
		h.Sent = time.Unix(m.survey.Created, 0).UTC().Truncate(time.Minute)
		h.Time, h.Earliest, h.Latest = h.Sent, h.Sent.Add(-summerTime), h.Sent
	}
	dtm := t.Find(nest.Root, nest.DTM, "137")
	if dtm == nest.Root {
		return
	}
	unix, precision, ok := legaltime.Unix(t.Raw(dtm, 0, 1), t.String(dtm, 0, 2))
	if !ok {
		return
	}
	h.Time = time.Unix(unix, 0).UTC()
	end := h.Time
	if precision >= legaltime.Day && h.Latest.Before(h.Time) {
		end = legaltime.Add(h.Time, 0, 1).Add(-time.Minute)
	}
	if h.Earliest = h.Time; end.After(h.Latest) {
		h.Latest = end
	}
}

// whole makes a record of the message up to a node.
func (m *reading) whole(pid, end int32) *Record {
	r := m.newRecord(pid, m.survey.UNH(), end)
	r.ID, r.Number = m.head.Document, m.head.Document
	return r
}

func (m *reading) readVorgaenge() {
	t := &m.tree
	var list *Record
	for _, u := range m.survey.Units {
		r := m.newRecord(u.PID, u.Node, t.Nodes[u.Node].Next)
		r.ID, r.Vorgang = m.text(u.Node, 1, 0), true
		tag := t.Nodes[u.Node].Tag
		if tag == tagCNI {
			r.ID = m.text(u.Node, 0, 0)
		}
		if tag == nest.IDE {
			r.Number = r.ID
		} else if m.head.Document != "" { // the other types may just count their Vorgänge
			r.Number = m.head.Document + "/" + r.ID
		}
		switch u.Head {
		case u.Node:
			list = r
			fallthrough
		case nest.Root:
			m.records = append(m.records, r)
		default:
			list.Items = append(list.Items, r)
		}
	}
}

// markPart notes that the message is a part of a split list, and makes one record of those from an index on.
func (m *reading) markPart(first int) {
	unh := m.survey.UNH()
	number, err := strconv.Atoi(m.text(unh, 3, 0))
	series := m.text(unh, 2, 0)
	if series == "" && number == 1 { // the others name the file of the first
		series = m.head.Interchange
	}
	const mostParts = 99
	if err != nil || number < 1 || number > mostParts || series == "" {
		return
	}
	if own := m.records[first:]; len(own) > 1 || own[0].Vorgang && own[0].Items == nil {
		unit := m.survey.Units[0]
		list := m.whole(unit.PID, max(unit.Node, unh+1))
		list.Items = slices.Clone(own)
		m.records = append(m.records[:first], list)
	}
	m.records[first].Part = &Part{Series: series, Number: number, Last: m.text(unh, 3, 1) == "F", Unnamed: m.text(unh, 2, 0) == ""}
}

// newRecord reads the nodes in a range. What they lack, it takes from the header.
func (m *reading) newRecord(pid, from, to int32) *Record {
	r := &Record{Head: m.head, Segment: m.tree.Number(from)}
	name := ""
	if pid != nest.Root {
		name = m.text(pid, 0, 1)
	}
	var err error
	if r.UseCase, err = m.useCase(m.head.Type, m.survey.Version, name); err != nil {
		m.err, r.UseCase = err, &UseCase{}
	}
	m.collect(r, from, to)
	for _, v := range m.header.Values {
		if !r.Has(v.Path) {
			r.Values = append(r.Values, v)
		}
	}
	r.Content = m.hash(from, to)
	rank := func(l Location) int { return slices.Index(locationQualifiers, l.Qualifier) }
	slices.SortStableFunc(r.Locations, func(a, b Location) int { return rank(a) - rank(b) })
	m.explainAnswer(r)
	return r
}
