package edifact

import "strings"

// The letters of Latin Extended-A (from U+0100) without their marks. A dot stands for a ligature, which plainSigns has.
const plainLetters = "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi..JjKkkLlLlLlLlLlNnNnNnnNnOoOoOo..RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"

// windows1252 has what the bytes from 0x80 to 0x9F mean there; a NUL stands for those that mean nothing.
const windows1252 = "€\x00‚ƒ„…†‡ˆ‰Š‹Œ\x00Ž\x00\x00‘’“”•–—˜™š›œ\x00žŸ"

// windowsCharacter returns what a byte means in Windows-1252, or else 0.
func windowsCharacter(c rune) rune {
	if all := []rune(windows1252); c >= 0x80 && int(c-0x80) < len(all) {
		return all[c-0x80]
	}
	return 0
}

// plainSigns pairs the characters that word processors and names bring with what ASCII writes for them.
var plainSigns = [...]struct{ signs, plain string }{
	{"‘’‚‛′ʼ‹›", "'"}, {"“”„‟″", `"`}, {"‐‑‒–—―−•", "-"}, {"…", "..."}, {"€", "EUR"}, {"™", "TM"},
	{"Œ", "OE"}, {"œ", "oe"}, {"Ĳ", "IJ"}, {"ĳ", "ij"}, {"ẞ", "SS"}, {"ﬁ", "fi"}, {"ﬂ", "fl"},
	{"Ș", "S"}, {"ș", "s"}, {"Ț", "T"}, {"ț", "t"},
	{"\t\u2002\u2003\u2007\u2009\u200a\u202f", " "}, {"\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", ""},
}

// plainEquivalent returns what can be written for a character that UNOC lacks.
func plainEquivalent(c rune) (plain string, ok bool) {
	for _, p := range plainSigns {
		if strings.ContainsRune(p.signs, c) {
			return p.plain, true
		}
	}
	if i := int(c) - 0x100; i >= 0 && i < len(plainLetters) {
		return plainLetters[i : i+1], true
	}
	return "", false
}

// offerPlain offers the plain equivalent of c as the repair of a fault, released if it is a separator.
func (r *Reader) offerPlain(f *Fault, c rune) {
	if plain, ok := plainEquivalent(c); ok {
		if written, err := r.syntax.appendText(nil, plain); err == nil {
			f.repair(string(written))
		}
	}
}
