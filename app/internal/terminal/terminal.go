// Package terminal keeps foreign text from steering a terminal, and draws colour and progress on one.
package terminal

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"unicode"
)

// Is reports whether a stream is a terminal that understands escape sequences.
func Is(stream any) bool {
	file, ok := stream.(*os.File)
	if !ok || os.Getenv("TERM") == "dumb" {
		return false
	}
	// The old Windows console prints the sequences as text; its successors announce themselves.
	if runtime.GOOS == "windows" && os.Getenv("WT_SESSION")+os.Getenv("TERM")+os.Getenv("TERM_PROGRAM") == "" {
		return false
	}
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// Steers reports whether r can move the cursor, start a sequence, reorder text or hide in it.
func Steers(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Zl, unicode.Zp)
}

// Safe returns s as one line of valid UTF-8 in which every character that Steers is spelled out.
func Safe(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	for _, r := range s {
		switch {
		case !Steers(r):
			b.WriteRune(r)
		case r <= unicode.MaxLatin1:
			fmt.Fprintf(&b, `\x%02x`, r)
		default:
			fmt.Fprintf(&b, `\u%04x`, r)
		}
	}
	return b.String()
}

// Style is a colour or weight.
type Style string

// The styles in use.
const (
	Bold   Style = "1"
	Dim    Style = "2"
	Red    Style = "1;31"
	Green  Style = "1;32"
	Yellow Style = "1;33"
	Blue   Style = "1;34"
	Cyan   Style = "1;36"
)

// Colour says whether output is painted.
type Colour bool

// ColourOf paints only on a terminal, and follows the NO_COLOR convention.
func ColourOf(stream any) Colour { return Colour(Is(stream) && os.Getenv("NO_COLOR") == "") }

// Paint returns s, which must be Safe, in a style.
func (c Colour) Paint(style Style, s string) string {
	if !c || s == "" {
		return s
	}
	return "\x1b[" + string(style) + "m" + s + "\x1b[0m"
}
