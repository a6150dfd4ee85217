package word

import (
	"path"
	"regexp"
	"strings"
	"time"

	"ahbcheck/core/importer/internal/source"
)

// cover is what a document's first page says.
type cover struct {
	title          string
	version        string
	published      string // the latest of its dates
	firstPublished string
}

var (
	coverVersion = regexp.MustCompile(`(?:^| )Version: ?([A-Z]?\d+\.\d+[a-z]?)`)
	coverDate    = regexp.MustCompile(`(Stand|datum|Variante): ?(\d\d\.\d\d\.\d{4})`)
	coverSparte  = regexp.MustCompile(`(?:handbuch|beschreibung) (Strom|Gas)$`)
	nameDates    = regexp.MustCompile(`_(\d{8})_(\d{8})(_\d{8})?`)
)

const coverLines = 80

func readCover(blocks []block) (c cover) {
	lines := firstPage(blocks)
	for _, l := range lines {
		if strings.Contains(l, "Anwendungshandbuch") || strings.Contains(l, "Nachrichtenbeschreibung") {
			c.title = l
			break
		}
	}
	text := strings.Join(lines, " ")
	if m := coverVersion.FindStringSubmatch(text); m != nil {
		c.version = m[1]
	}
	// A first edition may still carry the "Stand" of its draft.
	for _, m := range coverDate.FindAllStringSubmatch(text, -1) {
		c.published = max(c.published, source.Date(m[2]))
		if m[1] != "Stand" {
			c.firstPublished = source.Date(m[2])
		}
	}
	return c
}

func firstPage(blocks []block) (lines []string) {
	for _, b := range blocks {
		if b.heading > 0 || b.text == "Disclaimer" || len(lines) > coverLines {
			break
		}
		lines = append(lines, b.text)
		for _, r := range b.rows {
			for _, c := range r {
				lines = append(lines, c.texts()...)
			}
		}
	}
	return lines[:min(len(lines), coverLines)]
}

func (c cover) source() string { return tidy(c.title + " " + c.version) }

// sparte goes by a title that ends in it; "GeLi Gas" is no Sparte.
func (c cover) sparte() string {
	if m := coverSparte.FindStringSubmatch(c.title); m != nil {
		return m[1]
	}
	return ""
}

// validFrom reads the two ways in which mirrors of BDEW's site name files: …_<to>_<from>.docx and
// …_<from>_<to>_<published>_….docx.
func validFrom(name string) string {
	m := nameDates.FindStringSubmatch(path.Base(strings.ReplaceAll(name, `\`, "/")))
	if m == nil {
		return ""
	}
	if m[3] != "" {
		return isoDate(m[1])
	}
	return isoDate(min(m[1], m[2]))
}

func isoDate(text string) string {
	date, err := time.Parse("20060102", text)
	if err != nil {
		return ""
	}
	return date.Format(time.DateOnly)
}
