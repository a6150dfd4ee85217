package anonymize

import (
	"bytes"
	"slices"
	"strings"

	"ahbcheck/core/edifact/transcript"
	"ahbcheck/core/market/ident"
)

// Result is an input without personal data. Every byte has the offset that it had.
type Result struct {
	Output   []byte
	Replaced []Range // in the order of the input
}

// Range is a stretch of bytes.
type Range struct{ Offset, Length int }

type anonymizer struct {
	Result
	text *transcript.Text
	standIns
}

// Apply replaces the personal data in input, which it does not change.
func Apply(input []byte) Result {
	var segments []Range
	a := anonymizer{Result: Result{Output: bytes.Clone(input)}, standIns: newStandIns()}
	a.text = transcript.Read(input, func(offset, length int) { segments = append(segments, Range{offset, length}) })

	// All IDs are known before any is replaced, since an earlier field may quote one.
	var parsed []Range
	for _, place := range segments {
		if a.harmless(place) {
			continue
		}
		parsed = append(parsed, place)
		s := a.text.Segment(place.Offset, place.Length)
		for _, f := range s.Fields {
			if classify(s, f) == identifier {
				a.identifier(f.Text())
			}
		}
	}
	for _, place := range parsed {
		s := a.text.Segment(place.Offset, place.Length)
		for _, f := range s.Fields {
			a.put(f, a.standIn(classify(s, f), f.Text()))
		}
	}
	end := 0
	for _, place := range append(segments, Range{Offset: len(input)}) {
		a.prose(end, place.Offset-end)
		end = place.Offset + place.Length
	}
	slices.SortFunc(a.Replaced, func(x, y Range) int { return x.Offset - y.Offset })
	return a.Result
}

// harmless spares the bulk of a large file, its values and times, the cost of being taken apart.
func (a *anonymizer) harmless(place Range) bool {
	raw := a.text.Input[place.Offset:]
	return place.Length < 40 &&
		(bytes.HasPrefix(raw, []byte("QTY+")) || bytes.HasPrefix(raw, []byte("DTM+")) && !bytes.HasPrefix(raw, []byte("DTM+"+birth)))
}

// prose replaces the text around the segments, which may be a mail or a log. A UNA at its end stays.
func (a *anonymizer) prose(offset, length int) {
	if length <= 0 {
		return
	}
	f := transcript.Field{Offset: offset, Length: length, Chars: a.text.Chars(offset, length)}
	old := f.Text()
	advice := strings.LastIndexByte(old, 'U')
	if advice < 0 || strings.Map(keepAlphanumeric, old[advice:]) != "UNA" {
		advice = len(old)
	}
	a.put(f, mask(old[:advice], 0)+old[advice:])
}

// put writes value, which has as many characters as the field's, over the field's.
func (a *anonymizer) put(f transcript.Field, value string) {
	runes, changed := []rune(value), false
	for _, c := range f.Chars {
		if c.Role != transcript.Data {
			continue
		}
		if runes[0] != c.Rune {
			copy(a.Output[c.Offset:c.Offset+c.Size], a.text.Spell(runes[0], c))
			changed = true
		}
		runes = runes[1:]
	}
	if changed {
		a.Replaced = append(a.Replaced, Range{f.Offset, f.Length})
	}
}

type class uint8

const (
	public     class = iota // stays, but for IDs that it quotes
	words                   // a name, an address or free text
	identifier              // of a location, a meter, an account or a customer
	birthday
)

// birth is the DTM qualifier of a date of birth.
const birth = "329"

// personalReferences are the RFF qualifiers of locations, meters, customers, tax numbers and telephones.
var personalReferences = strings.Fields("AVC AVE FC MG VA Z01 Z09 Z14 Z16 Z17 Z18 Z19 Z20 Z21 Z25 Z32 Z34 Z35 Z37 Z38 Z50 Z59")

// plainSegments are those in use that hold codes, numbers and references, unless classify says otherwise.
var plainSegments = strings.Fields(`AGR AJT ALC BGM CAV CCI CNI CNT CUX DLI DOC DTM EFI EQD ERC GEI GID IDE IMD LIN LOC MEA MOA PCD PGI
	PIA PRI PYT QTY RFF RNG SEQ STS TAX UCD UCF UCI UCM UCS UNB UNE UNG UNH UNS UNT UNZ`)

// classify goes by the UN directory's positions. Where a stray separator may have shifted them, in the
// segments of names and texts, it replaces all that is not plainly a code.
func classify(s transcript.Segment, f transcript.Field) class {
	tag, qualifier, value := s.Tag(), s.Value(0, 0), f.Text()
	at := func(element, component int) bool { return f.Element == element && f.Component == component }
	switch {
	case value == "", f.Element < 0 && len(value) == 3, at(0, 0) && len(value) <= 3:
		return public
	case tag == "NAD" && (f.Element == 1 && isPartner(qualifier, value) || at(3, 5) && isCode(value) || at(8, 0) && len(value) == 2),
		tag == "FTX" && f.Element <= 2 && len(value) <= 3,
		tag == "COM" && at(0, 1) && len(value) <= 3,
		tag == "FII" && at(3, 0) && len(value) == 2:
		return public
	case tag == "FII" && at(1, 0), tag == "GIN", tag == "CAV" && qualifier == "Z30" && f.Component >= 3,
		tag == "LOC" && f.Element > 0 && len(value) > 4 && !isEIC(value),
		tag == "RFF" && at(0, 1) && len(value) > 4 && slices.Contains(personalReferences, qualifier):
		return identifier
	case !slices.Contains(plainSegments, tag), tag == "IMD" && f.Element == 2 && f.Component >= 3 && len(value) > 3,
		tag == "CAV" && f.Component >= 3 && (f.Component > 3 && len(value) > 6 || strings.Contains(value, " ")):
		return words
	case tag == "DTM" && qualifier == birth && at(0, 1):
		return birthday
	case tag == "RFF" && ident.MaLo([]byte(value)).Valid([]byte(value)), ident.Zaehlpunkt([]byte(value)):
		return identifier
	}
	return public
}

// isPartner reports whether value is a market partner's ID, which names a company, or the code of its list.
// The sender's and the receiver's stay even if they are malformed, as they do in UNB.
func isPartner(qualifier, value string) bool {
	value = strings.TrimSpace(value)
	return (len(value) <= 3 || len(value) >= 12 || qualifier == "MS" || qualifier == "MR") && ident.Digits([]byte(value))
}

func isCode(value string) bool { return len(value) == 3 && ident.Digits([]byte(value[1:])) }

// isEIC reports whether value may be the code of a balancing group or area.
func isEIC(value string) bool {
	return len(value) == 16 && ident.Digits([]byte(value[:2])) && strings.ContainsAny(value[2:3], "XYZ")
}
