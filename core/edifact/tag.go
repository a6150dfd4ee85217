package edifact

import "strings"

// Tag is a segment's three letters in one number: 'U'<<16 | 'N'<<8 | 'H'.
type Tag uint32

const (
	tagUNA Tag = 'U'<<16 | 'N'<<8 | 'A'
	tagUNB Tag = 'U'<<16 | 'N'<<8 | 'B'
	tagUNE Tag = 'U'<<16 | 'N'<<8 | 'E'
	tagUNG Tag = 'U'<<16 | 'N'<<8 | 'G'
	tagUNH Tag = 'U'<<16 | 'N'<<8 | 'H'
	tagUNT Tag = 'U'<<16 | 'N'<<8 | 'T'
	tagUNZ Tag = 'U'<<16 | 'N'<<8 | 'Z'
	tagCOM Tag = 'C'<<16 | 'O'<<8 | 'M'
	tagCTA Tag = 'C'<<16 | 'T'<<8 | 'A'
	tagDTM Tag = 'D'<<16 | 'T'<<8 | 'M'
	tagFII Tag = 'F'<<16 | 'I'<<8 | 'I'
	tagFTX Tag = 'F'<<16 | 'T'<<8 | 'X'
	tagNAD Tag = 'N'<<16 | 'A'<<8 | 'D'
	tagPIA Tag = 'P'<<16 | 'I'<<8 | 'A'
)

// MakeTag returns the tag with these three letters, and 0 for a string of another length.
func MakeTag(s string) Tag {
	if len(s) != 3 {
		return 0
	}
	return tagOf(s[0], s[1], s[2])
}

func tagOf(a, b, c byte) Tag { return Tag(a)<<16 | Tag(b)<<8 | Tag(c) }

// String returns the three letters, and "" for 0.
func (t Tag) String() string {
	if t == 0 {
		return ""
	}
	return string([]byte{byte(t >> 16), byte(t >> 8), byte(t)})
}

// commonTags serves recovery only: after a fault, one of these is strong evidence that a segment starts.
const commonTags = "AGR AJT ALC BGM CAV CCI CNI COM CTA CUX DLI DOC DTM EFI EQD ERC FII FTX GEI GID GIN IDE " +
	"IMD LIN LOC MEA MOA NAD PCD PGI PIA PRI PYT QTY RFF RNG SEQ STS TAX UCD UCI UCM UCS " +
	"UNA UNB UNE UNG UNH UNS UNT UNZ"

// lastLetters has, for the first two letters of common tags, a bit for each third.
var lastLetters = func() (set [26][26]uint32) {
	for tag := range strings.FieldsSeq(commonTags) {
		set[tag[0]-'A'][tag[1]-'A'] |= 1 << (tag[2] - 'A')
	}
	return set
}()

func (t Tag) common() bool {
	a, b, c := byte(t>>16)-'A', byte(t>>8)-'A', byte(t)-'A'
	return a < 26 && b < 26 && lastLetters[a][b]>>c&1 != 0
}

// holdsProse says whether names or free text, and so apostrophes, are to be expected in the segment.
func (t Tag) holdsProse() bool {
	return t == tagNAD || t == tagCTA || t == tagFTX || t == tagCOM || t == tagFII
}

func isUpper(c byte) bool  { return c-'A' < 26 }
func isDigit(c byte) bool  { return c-'0' < 10 }
func isLetter(c byte) bool { return isUpper(c &^ 0x20) }
func isBreak(c byte) bool  { return c == '\n' || c == '\r' }
