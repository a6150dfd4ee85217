package fault

import (
	"bytes"
	"slices"
	"strings"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
)

// way is one kind of damage, with the codes that it can lead to.
type way struct {
	damage func(place) [][]byte
	aims   []*codes.Code
}

// ways lists the plainer damage first, where several lead to one code.
func ways() []way {
	to := func(aims ...*codes.Code) []*codes.Code { return aims }
	return []way{
		// Whole segments and groups.
		{leaveOut, to(codes.SegmentMissing, codes.PIDMissing, codes.TooRarely, codes.PackageMissing, codes.SeriesGap)},
		{repeat, to(codes.SegmentDuplicate, codes.TooOften, codes.PackageExceeded, codes.VorgangRepeated)},
		{repeatWithOtherValue, to(codes.TooOften, codes.PackageExceeded, codes.SeriesOverlap)},
		{swapWithNext, to(codes.SegmentOrder)},
		{addOtherSegment, to(codes.SegmentForeign, codes.SegmentUnknown, codes.SegmentSurplus)},
		{addOtherQualifier, to(codes.QualifierUnknown, codes.SegmentSurplus)},
		{repeatMessage, to(codes.ReferenceRepeated, codes.DocumentRepeated, codes.FileOneMessage)},

		// Values.
		{values(emptied), to(codes.ElementMissing)},
		{values(unknownCodeFor), to(codes.CodeNotAllowed, codes.AnswerUnknown, codes.ValueNotListed, codes.ValueImplausible)},
		{values(otherCodes), to(codes.CodeCondition, codes.PackageMissing, codes.PartnerIssuer)},
		{values(tooLong), to(codes.ValueLength)},
		{values(nextDigit), to(codes.ValueFormat, codes.ValueMismatch, codes.ReferenceUnknown, codes.SumMismatch, codes.ValueNotListed)},
		{values(misspelt), to(codes.ValueCharacters, codes.ValueFormat, codes.OBISInvalid, codes.ValueImplausible, codes.ValueNotListed)},
		{values(noDate), to(codes.DateInvalid)},
		{values(nextCentury), to(codes.TimeImplausible)},
		{values(otherTimes), to(codes.IntervalReversed, codes.SeriesOutside, codes.PositionOutside, codes.ValueFormat)},
		{values(filled), to(codes.ElementSurplus, codes.ElementNotUsed)},
		{addElement, to(codes.ElementExtra)},
		{stretchFirstValue, to(codes.SeriesStep)},
		{changePartner, to(codes.PartnerID, codes.PartnerMismatch)},

		// Syntax and envelope.
		{inValue("\t"), to(codes.CharacterInvalid)},
		{inValue("?"), to(codes.ReleaseStray)},
		{inValue("'"), to(codes.CharacterUnreleased)},
		{endWith(""), to(codes.TerminatorMissing)},
		{endWith("''"), to(codes.SegmentEmpty)},
		{endWith("\xB4"), to(codes.TerminatorTypographic)},
		{lowerTag, to(codes.TagInvalid)},
		{dropService, to(codes.UNBMissing, codes.UNTMissing, codes.UNZMissing, codes.InterchangeEmpty, codes.InputCut, codes.SegmentOutside, codes.UNAInvalid)},
		{service("UNT", 0, 0, "1"), to(codes.UNTCount)},
		{service("UNT", 1, 0, "FALSCH"), to(codes.UNTReference)},
		{service("UNZ", 0, 0, "0"), to(codes.UNZCount)},
		{service("UNZ", 1, 0, "FALSCH"), to(codes.UNZReference)},
		{service("UNB", 0, 0, "UNOA"), to(codes.SyntaxIdentifier)},
		{service("UNB", 1, 1, "14", "500"), to(codes.PartnerIssuer)},
		{service("UNB", 3, 0, "261301"), to(codes.EnvelopeDate)},
		{service("UNB", 3, 0, "140101"), to(codes.TimeAfterCreation)},
		{service("UNB", 3, 1, "081500"), to(codes.EnvelopeElement)},
		{service("UNB", 6, 0, "VL", "TL"), to(codes.ApplicationReference)},
		{service("UNB", 8, 0, "1"), to(codes.EnvelopeRule)},
	}
}

// isService takes the segments that have ways of their own.
func (p place) isService() bool {
	return slices.Contains([]string{"UNB", "UNH", "UNT", "UNZ"}, p.Tag())
}

func leaveOut(p place) [][]byte {
	if p.isService() {
		return nil
	}
	return [][]byte{recounted(p.replace(p.whole(), ""))}
}

func repeat(p place) (all [][]byte) {
	if p.isService() {
		return nil
	}
	return [][]byte{recounted(p.follow(p.whole(), p.text(p.whole())))}
}

// repeatWithOtherValue avoids the finding of an exact duplicate.
func repeatWithOtherValue(p place) (all [][]byte) {
	for _, f := range p.fields() {
		for _, value := range slices.Concat(nextDigit(f), otherCodes(f)) {
			if !p.isService() {
				other := p.with(edifact.Value{Element: f.Element, Component: f.Component, Text: value})
				all = append(all, recounted(p.follow(p.whole(), other+strings.TrimPrefix(p.text(p.whole()), p.text(p.Node)))))
			}
		}
	}
	return all
}

// next returns what follows the segment or its group, in the same parent; or nil.
func (p place) next() *message.Node {
	siblings := p.whole().Parent().Children()
	if i := slices.Index(siblings, p.whole()) + 1; i < len(siblings) {
		return siblings[i]
	}
	return nil
}

// through puts text in place of the segment or its group and a later node.
func (p place) through(last *message.Node, text string) []byte {
	offset, length := last.Place()
	return p.splice(start(p.Node), offset+length-start(p.Node), text)
}

func swapWithNext(p place) [][]byte {
	next := p.next()
	if p.isService() || next == nil || next.Tag() == "UNT" {
		return nil
	}
	return [][]byte{p.through(next, p.text(next)+p.file.LineBreak()+p.text(p.whole()))}
}

func addOtherSegment(p place) (all [][]byte) {
	if p.isService() {
		return nil
	}
	for _, segment := range []string{"FTX+ACB+++Hinweis", "CUX+2:EUR:4", "RFF+AGI:1", "QTY+220:1", "ALI+DE"} {
		segment = strings.NewReplacer("+", string(p.syntax.Element), ":", string(p.syntax.Component)).Replace(segment)
		all = append(all, recounted(p.follow(p.Node, segment+string(p.syntax.Terminator))))
	}
	return all
}

// addOtherQualifier adds a date or a reference that the table does not ask for.
func addOtherQualifier(p place) (all [][]byte) {
	for _, qualifier := range strings.Fields(map[string]string{"DTM": "ZZZ 92 93 157 163 203 293 9", "RFF": "ZZZ AGI ACW TN ON MG"}[p.Tag()]) {
		all = append(all, recounted(p.follow(p.whole(), p.with(edifact.Value{Text: qualifier}))))
	}
	return all
}

// repeatMessage adds a second message: with the same reference, with the same document number, and with neither.
func repeatMessage(p place) (all [][]byte) {
	if p.Tag() != "BGM" || p.Parent().Kind() != message.Message {
		return nil
	}
	whole, unh := p.Parent(), place{p.Parent().Children()[0], p.file, p.syntax}
	reference := strings.NewReplacer(p.text(unh.Node), unh.with(edifact.Value{Text: "ZWEITE"}))
	number := strings.NewReplacer(p.text(p.Node), p.with(edifact.Value{Element: 1, Text: "ZWEITES"}))
	for _, second := range []string{number.Replace(p.text(whole)), reference.Replace(p.text(whole)), reference.Replace(number.Replace(p.text(whole)))} {
		all = append(all, recounted(p.follow(whole, second)))
	}
	return all
}

func addElement(p place) [][]byte {
	fields := p.fields()
	if p.isService() || fields == nil {
		return nil
	}
	return [][]byte{p.set(fields[len(fields)-1].Element+1, 0, "ZUVIEL")}
}

// stretchFirstValue lets a value of a series last as long as it and the next did.
func stretchFirstValue(p place) [][]byte {
	own, next := p.whole().Children(), p.next()
	if p.Tag() != "QTY" || next == nil || len(own) != 3 || len(next.Children()) != 3 {
		return nil
	}
	lines := []string{p.text(own[0]), p.text(own[1]), p.text(next.Children()[2])}
	return [][]byte{recounted(p.through(next, strings.Join(lines, p.file.LineBreak())))}
}

// changePartner gives the sender a wrong check digit everywhere, or another right ID in UNB alone.
func changePartner(p place) [][]byte {
	id := p.Value(1, 0)
	if p.Tag() != "UNB" || len(id) != 13 {
		return nil
	}
	other := []byte(bump(id[:12]) + "0")
	other[12] = ident.MPID(other).Digit
	return [][]byte{bytes.ReplaceAll(p.file.Input, []byte(id), []byte(bump(id))), p.set(1, 0, string(other))}
}

// inValue writes a character, unreleased, into the document's number or another free value.
func inValue(char string) func(place) [][]byte {
	return func(p place) (all [][]byte) {
		for _, f := range p.Fields()[1:] {
			if !p.isService() && f.Length > 5 && (p.Tag() == "BGM" || p.Tag() == "IDE" || p.Tag() == "RFF" && p.Value(0, 0) != "Z13") {
				all = append(all, p.splice(f.Offset+2, 0, char))
			}
		}
		return all
	}
}

func endWith(end string) func(place) [][]byte {
	return func(p place) [][]byte {
		text := p.text(p.Node)
		return [][]byte{p.replace(p.Node, text[:len(text)-1]+end)}
	}
}

func lowerTag(p place) [][]byte {
	return [][]byte{p.replace(p.Node, strings.Replace(p.text(p.Node), p.Tag(), strings.ToLower(p.Tag()), 1))}
}

// dropService takes a part of the envelope away, or puts a segment outside it.
func dropService(p place) [][]byte {
	switch p.Tag() {
	case "UNB":
		return [][]byte{p.replace(p.Node, ""), bytes.Replace(p.file.Input, []byte("UNA:+.? '"), []byte("UNA:+.?'"), 1)}
	case "UNH":
		return [][]byte{recounted(p.replace(p.Parent(), ""))}
	case "UNT":
		return [][]byte{p.replace(p.Node, ""), p.follow(p.Node, p.write("UNS", edifact.Value{Text: "S"})), p.file.Input[:start(p.Node)+len("UNT+")]}
	case "UNZ":
		return [][]byte{p.replace(p.Node, "")}
	}
	return nil
}

func service(tag string, element, component int, values ...string) func(place) [][]byte {
	return func(p place) (all [][]byte) {
		for _, value := range values {
			if p.Tag() == tag {
				all = append(all, p.set(element, component, value))
			}
		}
		return all
	}
}
