package anonymize

import (
	"bytes"
	"iter"
	"slices"
	"strings"

	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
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
	file *message.File
	standIns
}

// Apply replaces the personal data in input, which it does not change.
func Apply(input []byte) Result {
	a := anonymizer{Result: Result{Output: bytes.Clone(input)}, file: message.Read(input), standIns: newStandIns()}

	// All IDs are known before any is replaced, since an earlier field may quote one.
	for _, s := range a.segments() {
		for _, f := range s.fields {
			if s.classify(f) == identifier {
				a.identifier(f.Value)
			}
		}
	}
	for node, s := range a.segments() {
		a.replace(node, s)
	}
	end := 0
	for offset, length := range a.file.Places() {
		a.prose(end, offset-end)
		end = offset + length
	}
	a.prose(end, len(input)-end)
	slices.SortFunc(a.Replaced, func(x, y Range) int { return x.Offset - y.Offset })
	return a.Result
}

// segment is one that may hold personal data, taken apart.
type segment struct {
	tag, qualifier string
	fields         []message.Field
}

// segments yields all but the bulk of a large file, its values and times, which is spared being taken apart.
func (a *anonymizer) segments() iter.Seq2[*message.Node, segment] {
	return func(yield func(*message.Node, segment) bool) {
		number := 0
		for offset, length := range a.file.Places() {
			if number++; harmless(a.file.Input[offset : offset+length]) {
				continue
			}
			node := a.file.Segment(number)
			fields := node.Fields()
			s := segment{tag: fields[0].Value, fields: fields}
			if len(fields) > 1 {
				s.qualifier = fields[1].Value
			}
			if !yield(node, s) {
				return
			}
		}
	}
}

func harmless(raw []byte) bool {
	return len(raw) < 40 &&
		(bytes.HasPrefix(raw, []byte("QTY+")) || bytes.HasPrefix(raw, []byte("DTM+")) && !bytes.HasPrefix(raw, []byte("DTM+"+birth)))
}

// replace overwrites the personal fields of a segment character by character, so that no offset moves.
func (a *anonymizer) replace(node *message.Node, s segment) {
	var chars []message.Char // of the fields still to come; most segments never need them
	for _, f := range s.fields {
		class := s.classify(f)
		standIn := a.standIn(class, f.Value)
		if standIn == f.Value {
			continue
		}
		if chars == nil {
			chars = node.Chars()
		}
		var data []message.Char
		for ; len(chars) > 0 && chars[0].Offset < f.Offset+f.Length; chars = chars[1:] {
			if chars[0].Offset >= f.Offset && chars[0].Role == message.Data {
				data = append(data, chars[0])
			}
		}
		if written := textOf(data); written != f.Value { // a line break has torn a character of UTF-8
			standIn = a.standIn(class, written)
		}
		a.put(Range{f.Offset, f.Length}, data, standIn)
	}
}

func textOf(chars []message.Char) string {
	var b strings.Builder
	for _, c := range chars {
		b.WriteRune(c.Rune)
	}
	return b.String()
}

// prose replaces the text around the segments, which may be a mail or a log. A UNA at its end stays.
func (a *anonymizer) prose(offset, length int) {
	if length <= 0 || len(bytes.TrimSpace(a.file.Input[offset:offset+length])) == 0 {
		return
	}
	chars := a.file.Chars(offset, length)
	old := textOf(chars)
	advice := strings.LastIndexByte(old, 'U')
	if advice < 0 || strings.Map(keepAlphanumeric, old[advice:]) != "UNA" {
		advice = len(old)
	}
	a.put(Range{offset, length}, chars, mask(old[:advice], 0)+old[advice:])
}

// put writes value over as many characters, which lie in a range.
func (a *anonymizer) put(at Range, chars []message.Char, value string) {
	runes, changed := []rune(value), false
	for i, c := range chars {
		if runes[i] != c.Rune {
			copy(a.Output[c.Offset:c.Offset+c.Size], a.file.Spell(runes[i], c))
			changed = true
		}
	}
	if changed {
		a.Replaced = append(a.Replaced, at)
	}
}

type class uint8

const (
	public     class = iota // stays, but for IDs that it quotes
	words                   // a name, an address or free text
	identifier              // of a location, a meter, an account or a customer
	bankCode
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
func (s segment) classify(f message.Field) class {
	tag, qualifier, value := s.tag, s.qualifier, f.Value
	at := func(element, component int) bool { return f.Element == element && f.Component == component }
	switch {
	case value == "", f.Element < 0 && len(value) == 3, at(0, 0) && len(value) <= 3:
		return public
	case tag == "NAD" && (f.Element == 1 && isPartner(qualifier, value) || at(3, 5) && isCode(value) || at(8, 0) && len(value) == 2),
		tag == "FTX" && f.Element <= 2 && len(value) <= 3,
		tag == "COM" && at(0, 1) && len(value) <= 3,
		tag == "FII" && at(3, 0) && len(value) == 2:
		return public
	case tag == "FII" && at(2, 0):
		return bankCode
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
