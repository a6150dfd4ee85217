package form

import (
	"slices"

	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// This file keeps UNB and the agency codes in step with what the user says in the message.

// The data elements of UNB, from 0.
const (
	unbSender   = 1
	unbReceiver = 2
	unbTime     = 3
	unbTest     = 10
)

// partnerInUNB tells where UNB repeats the partner of a NAD.
func partnerInUNB(qualifier string) (element int, ok bool) {
	switch qualifier {
	case "MS":
		return unbSender, true
	case "MR":
		return unbReceiver, true
	}
	return 0, false
}

func (f *Form) addEnvelope() {
	f.Envelope = &Item{ID: "envelope", Name: wordEnvelope.In(f.Lang)}
	for _, n := range f.Message.Node.Parent().Children() {
		if n.Tag() == "UNB" {
			f.unb = n
			break
		}
	}
	if f.unb == nil {
		return
	}
	f.Envelope.Node, f.owners[f.unb.Number()] = f.unb, f.Envelope
	// A CONTRL has no NAD, so only UNB names its partners.
	if !slices.ContainsFunc(f.shown, func(n *message.Node) bool { return n.Tag() == "NAD" }) {
		f.addField(f.Envelope, unbSender, 0, &Field{DE: "0004", Label: wordSender.In(f.Lang), wanted: true})
		f.addField(f.Envelope, unbReceiver, 0, &Field{DE: "0010", Label: wordReceiver.In(f.Lang), wanted: true})
	}
	f.addField(f.Envelope, unbTest, 0, &Field{DE: "0035", Label: wordUse.In(f.Lang), wanted: true, Choices: []Choice{
		{Code: "", Name: wordProduction.In(f.Lang)}, {Code: "1", Name: wordTest.In(f.Lang)},
	}})
}

// followUp writes what follows from a new value: into its own segment, and into a copy of UNB, which may be nil.
func (field *Field) followUp(value string, segment, unb *message.Node) {
	inHeader := field.Item.Parent != nil && field.Item.Parent.Parent == nil
	switch qualifier := segment.Value(0, 0); {
	case value == "":
	case segment.Tag() == "UNB" && field.Element != unbTest:
		segment.SetValue(field.Element, 1, ident.IssuerOf(value).UNB)
	case field.DE == "3039":
		if agency := field.Item.field("3055"); agency != nil && agency.allows(ident.IssuerOf(value).NAD) {
			segment.SetValue(agency.Element, agency.Component, ident.IssuerOf(value).NAD)
		}
		if element, ok := partnerInUNB(qualifier); ok && inHeader && unb != nil {
			unb.SetValue(element, 0, value)
			unb.SetValue(element, 1, ident.IssuerOf(value).UNB)
		}
	case field.DE == "2380" && qualifier == "137" && inHeader && field.Item.Node == field.Item.Segment() && unb != nil:
		if t, ok := legaltime.Parse([]byte(value), field.format()); ok {
			unb.SetValue(unbTime, 0, t.UTC().Format("060102"))
			unb.SetValue(unbTime, 1, t.UTC().Format("1504"))
		}
	}
}

// ours reports whether a field holds what we write ourselves.
func (field *Field) ours() bool {
	if partner := field.Item.field("3039"); field.DE == "3055" && partner != nil {
		return partner.Value == "" || field.Value == ident.IssuerOf(partner.Value).NAD
	}
	return field.DE == "0062" || field.DE == "0074"
}
