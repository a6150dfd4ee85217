package reply

import (
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/message"
)

// model says which segments of a request the rows of its answer repeat. Back means that the partners swap.
func (r *request) model(back bool) example.Model {
	known := map[*book.Node][]*message.Node{}
	return func(row *book.Node) []*message.Node {
		found, ok := known[row]
		if !ok {
			found = r.repeated(row, back)
			known[row] = found
		}
		return found
	}
}

func (r *request) repeated(row *book.Node, back bool) []*message.Node {
	label, context := row.Label(), contextOfRow(row)
	switch tag := row.Row.Segment; {
	case isOwnWord(row), back && slices.ContainsFunc(context, isPartnerRow):
		return nil
	case back && isPartnerRow(row):
		other := map[string]string{"NAD+MS": "MR", "NAD+MR": "MS"}[label]
		return r.where(func(s *message.Node) bool { return s.Tag() == "NAD" && s.Value(0, 0) == other })
	case tag == "BGM": // an answer to an order has the order's kind, if its table allows that
		return []*message.Node{message.NewSegment("BGM", []string{r.value("BGM DE1001")})}
	case tag == "LOC":
		return r.locations(row)
	case tag == "DOC" && !r.has("DOC"): // it names the request; both have kind and number at the same places
		return r.where(func(s *message.Node) bool { return s.Tag() == "BGM" })
	case label == "DTM+171", label == "DTM+137" && row.Parent.Kind == book.GroupNode:
		if r.has("DOC") { // the date is that of a third document
			return nil
		}
		return r.where(func(s *message.Node) bool {
			return s.Tag() == "DTM" && s.Value(0, 0) == "137" && s.Parent() == r.message
		})
	}
	same := r.where(func(s *message.Node) bool { return fits(row, s) && slices.EqualFunc(context, contextOf(s), fits) })
	if same != nil || row.Row.Segment != "DTM" || slices.ContainsFunc(context, bindsDates) {
		return same
	}
	// Each type has its own place for the period that a message is about.
	same = r.where(func(s *message.Node) bool {
		return fits(row, s) && !slices.ContainsFunc(contextOf(s), func(o *message.Node) bool { return slices.Contains(bindingDates, o.Tag()) })
	})
	return same[:min(len(same), 1)]
}

func (r *request) where(wanted func(segment *message.Node) bool) (found []*message.Node) {
	for _, segment := range r.segments {
		if wanted(segment) {
			found = append(found, segment)
		}
	}
	return found
}

// isOwnWord reports whether a row holds what its sender has to say, and never what the request said.
func isOwnWord(row *book.Node) bool {
	switch row.Row.Segment {
	case "CTA", "COM", "FTX", "AJT":
		return true
	case "STS":
		return row.Label() != "STS+7" // the Transaktionsgrund
	}
	return row.Label() == "RFF+TN"
}

func isPartnerRow(row *book.Node) bool { return row.Label() == "NAD+MS" || row.Label() == "NAD+MR" }

// fits reports whether a segment has the tag of a row and one of its qualifiers.
func fits(row *book.Node, segment *message.Node) bool {
	qualifier := row.Qualifier()
	if segment.Tag() != row.Row.Segment || qualifier == nil {
		return segment.Tag() == row.Row.Segment
	}
	at := row.Layout.Fields[qualifier.Fields[0]]
	return slices.ContainsFunc(qualifier.Children, func(code *book.Node) bool { return code.Row.Code == segment.Value(at.Element, at.Component) })
}

// meaningful are the segments that give those in their group a meaning. A date in a group of data is not the Vorgang's.
var (
	meaningful   = []string{"SEQ", "CCI", "RFF", "QTY", "NAD", "LIN", "TAX", "ALC"}
	bindingDates = []string{"SEQ", "RFF", "QTY"}
)

func bindsDates(row *book.Node) bool { return slices.Contains(bindingDates, row.Row.Segment) }

// contextOfRow returns the meaningful segments that open the groups around a row, innermost first.
func contextOfRow(row *book.Node) (openers []*book.Node) {
	if rowpath.Opens(row) {
		row = row.Parent
	}
	for group := row.Parent; group.Kind == book.GroupNode; group = group.Parent {
		if slices.Contains(meaningful, group.Segment().Row.Segment) {
			openers = append(openers, group.Segment())
		}
	}
	return openers
}

// contextOf is contextOfRow in a message.
func contextOf(segment *message.Node) (openers []*message.Node) {
	for group := segment.Parent(); group.Kind() == message.Group; group = group.Parent() {
		if first := opener(group); first != segment && slices.Contains(meaningful, first.Tag()) {
			openers = append(openers, first)
		}
	}
	return openers
}

// locations returns the request's for a row. A UTILMD for Strom tells their kinds by the qualifier, where other
// types have LOC+172 for all.
func (r *request) locations(row *book.Node) []*message.Node {
	if same := r.where(func(s *message.Node) bool { return fits(row, s) }); same != nil {
		return same
	}
	if row.Label() == "LOC+172" {
		all := r.where(func(s *message.Node) bool { return s.Tag() == "LOC" && kindOf(s.Value(1, 0)) != "" })
		if i := slices.IndexFunc(all, func(s *message.Node) bool { return s.Value(0, 0) == "Z16" }); i >= 0 {
			return all[i : i+1]
		}
		return all[:min(len(all), 1)]
	}
	return r.where(func(s *message.Node) bool {
		return s.Tag() == "LOC" && s.Value(0, 0) == "172" && slices.Contains(strings.Fields(kindOf(s.Value(1, 0))), strings.TrimPrefix(row.Label(), "LOC+"))
	})
}

// kindOf returns the qualifiers that an ID of this shape has in a UTILMD for Strom.
func kindOf(id string) string {
	const locationID, zaehlpunkt = 11, 33
	switch {
	case len(id) == zaehlpunkt:
		return "Z17 Z15"
	case len(id) != locationID:
		return ""
	case '0' <= id[0] && id[0] <= '9':
		return "Z16"
	}
	return map[byte]string{'E': "Z18", 'C': "Z19", 'D': "Z20"}[id[0]]
}
