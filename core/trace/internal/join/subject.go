package join

import (
	"cmp"
	"slices"

	"ahbcheck/core/book/process"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/trace/internal/record"
)

// checkReply holds a reply's location, amount and date against its request.
func checkReply(n *Node, request named) {
	if n.Void {
		return
	}
	if asked := request.Date(); !asked.Time.IsZero() && n.link.Kind.IsAnswer() && n.link.Kind != process.Delivers {
		if own := n.Date(); own.Path == asked.Path || n.Type == request.Type && !n.Has(asked.Path) {
			if !own.Time.IsZero() && !own.Time.Equal(asked.Time) {
				n.Asked = asked.Time
			}
		}
	}
	// Where the request is at hand in several versions, a reply may mean any.
	versions := []*record.Record{request.Record}
	for _, other := range request.node.lastOthers() {
		if other.Kind == Repeats && !other.Void {
			versions = append(versions, other.Record)
		}
	}
	all := func(differs func(reply, request *record.Record) bool) bool {
		return !slices.ContainsFunc(versions, func(r *record.Record) bool { return !differs(n.Record, r) })
	}
	if namesSameLocation(n, request) && all(otherLocation) {
		severity := asError
		if request.Has(record.ByAllData) { // then the receiver may find another ID to be the right one
			severity = asWarning
		}
		reportLocation(n, request.Record, severity)
	}
	checkAmounts(n, request.Record, all(otherAmount))
}

// checkDeliveries reports that offers or data have come, and all of them for another location. Measured values
// are left alone, since they may be those of a Tranche, whose ID looks like its Marktlokation's.
func checkDeliveries(request *Node) {
	var first *Node
	for _, r := range request.replies {
		if r.Void || r.link.Kind != process.Delivers {
			continue
		} else if request.Record == nil || request.others != nil || r.Type == "MSCONS" || r.Items != nil || !otherLocation(r.Record, request.Record) {
			return
		}
		first = cmp.Or(first, r)
	}
	if first != nil {
		reportLocation(first, request.Record, asWarning)
	}
}

func reportLocation(n *Node, request *record.Record, severity string) {
	own, asked := locationsAtOdds(n.Record, request)
	f := n.report(LocationDiffers, severity, nil, textLocationDiffers.With(own.ID, asked.ID, request.File))
	f.Other, f.Segment, n.astray = request, own.Segment, true
}

// namesSameLocation reports whether a reply must be about its request's location. Data and values that are
// delivered, and reports of another type, may be about any location that belongs to it.
func namesSameLocation(n *Node, request named) bool {
	switch n.link.Kind {
	case process.Confirms, process.Rejects, process.Cancels:
		return true
	case process.Answers:
		return n.Type == request.Type
	}
	return false
}

// sameKind reports whether two IDs are of one kind of location, as far as qualifiers and shapes tell.
func sameKind(a, b record.Location) bool {
	if a.Qualifier != record.AnyLocation && b.Qualifier != record.AnyLocation {
		return a.Qualifier == b.Qualifier
	}
	// The ID of a Marktlokation is digits. That of any other kind starts with its own letter, or its country.
	return len(a.ID) == len(b.ID) && (a.ID[0] == b.ID[0] || ident.Digits([]byte{a.ID[0], b.ID[0]}))
}

// mostLocations bounds the comparison of two records with very many.
const mostLocations = 64

// locationsAtOdds returns a reply's location, and the one of that kind that the request names first, if the
// reply names none of those that the request has of that kind. So it may add locations, and name one for a
// request that has only an address or another kind of ID.
func locationsAtOdds(reply, request *record.Record) (own, asked record.Location) {
	if len(request.Locations) > mostLocations {
		return own, asked
	}
	for _, asked = range request.Locations {
		i := slices.IndexFunc(reply.Locations, func(l record.Location) bool { return sameKind(l, asked) })
		if slices.ContainsFunc(request.Locations, func(l record.Location) bool { return sameKind(l, asked) && names(reply, l.ID) }) {
			break
		} else if i >= 0 {
			return reply.Locations[i], asked
		}
	}
	return record.Location{}, record.Location{}
}

func names(r *record.Record, id string) bool {
	return slices.ContainsFunc(r.Locations, func(l record.Location) bool { return l.ID == id })
}

func otherLocation(reply, request *record.Record) bool {
	own, _ := locationsAtOdds(reply, request)
	return own.ID != ""
}

// amounts returns what two records demand, if both name an amount.
func amounts(a, b *record.Record) (x, y decimal.Number, ok bool) {
	x, hasX := a.Amount(record.Due)
	y, hasY := b.Amount(record.Due)
	return x, y, hasX && hasY
}

func differ(a, b decimal.Number) bool {
	order, sure := a.Compare(b)
	return sure && order != 0
}

// otherAmount does not look at signs, which a credit note and a cancellation turn round.
func otherAmount(reply, request *record.Record) bool {
	own, asked, ok := amounts(reply, request)
	return ok && differ(own.Abs(), asked.Abs())
}

func otherSubject(reply, request *record.Record) bool {
	return otherLocation(reply, request) || otherAmount(reply, request)
}

func sameSubject(reply, request *record.Record) bool {
	_, _, bothHaveAmounts := amounts(reply, request)
	return bothHaveAmounts && !otherAmount(reply, request) || request.Locations != nil && names(reply, request.Locations[0].ID)
}

// checkAmounts reports the first of a reply's amounts that is not the invoice's. A refusal transfers nothing.
func checkAmounts(n *Node, invoice *record.Record, otherDue bool) {
	asked, ok := invoice.Amount(record.Due)
	if !ok {
		return
	}
	own, hasOwn := n.Amount(record.Due)
	paid, hasPaid := n.Amount(record.Paid)
	severity, path, text := asError, record.Due, textAmountDiffers
	if !n.link.Kind.IsAnswer() {
		severity = asWarning
	}
	switch {
	case n.Stand == record.Consent && hasPaid && differ(paid.Abs(), asked.Abs()) && (otherDue || !hasOwn || differ(paid.Abs(), own.Abs())):
		path, text = record.Paid, textPaymentDiffers
	case otherDue:
	case hasOwn && n.link.Kind.IsAnswer() && differ(own, asked) && !differ(own, asked.Neg()):
		severity = asWarning // only a hint in the AHB says that the sign is to be kept
	default:
		return
	}
	f := n.report(AmountDiffers, severity, nil, text.With(money(n.At(path)), invoice.ID, money(invoice.At(record.Due)), invoice.File))
	f.Other, f.Segment, n.astray = invoice, n.At(path).Segment, severity == asError
}
