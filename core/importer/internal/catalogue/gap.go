package catalogue

import (
	"errors"
	"io/fs"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/lang"
)

// gapsFile says of each phrase that follows gapPrefix in a remark what it is in German, and where the rest lies.
const (
	gapsFile  = "gaps.md"
	gapPrefix = "Not checked:"
)

// unbounded is the formula of a repetition that counts things outside the message. It checks nothing,
// and so needs no remark to have a gap.
const unbounded = "times 0..n"

var gapUnbounded = book.Gap{Outside: true, Words: lang.T{
	DE: "ob die Anzahl stimmt und nichts fehlt",
	EN: "that the number is right and none is left out",
}}

// gaps are those of gapsFile, by their English words.
type gaps map[string]book.Gap

func loadGaps(files fs.FS) (gaps, error) {
	src, err := fs.ReadFile(files, gapsFile)
	if errors.Is(err, fs.ErrNotExist) {
		return gaps{}, nil
	} else if err != nil {
		return nil, err
	}
	d, err := mdtable.Read(gapsFile, src)
	if err != nil {
		return nil, err
	}
	all, english, german, rest := gaps{}, d.Column("Not checked"), d.Column("Nicht geprüft"), d.Column("Rest")
	for _, r := range d.Rows {
		if rest(r) != "message" && rest(r) != "outside" {
			return nil, d.Fault(r.Line, "Rest must be message or outside, not %q", rest(r))
		}
		all[english(r)] = book.Gap{Words: lang.T{DE: german(r), EN: english(r)}, Outside: rest(r) == "outside"}
	}
	return all, nil
}

// of reads a remark. A phrase that the file lacks stays English, and is taken to lie in the message: that
// can never make a message valid wrongly.
func (g gaps) of(remark string) book.Gap {
	phrase, found := strings.CutPrefix(remark, gapPrefix)
	if !found {
		return book.Gap{}
	}
	phrase = strings.Trim(phrase, " .")
	if gap, known := g[phrase]; known {
		return gap
	}
	return book.Gap{Words: lang.T{DE: phrase, EN: phrase}}
}
