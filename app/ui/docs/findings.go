package docs

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/codeexamples"
	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
	"ahbcheck/core/trace"
	"ahbcheck/core/unpack"
)

const findingsPath = "findings/"

func findingPath(c *codes.Code) string { return findingsPath + c.Name + "/" }

func (s *site) addFindings() error {
	s.addPage(frame.Page{Path: findingsPath, Section: frame.Guides, Title: docsFindings, Class: "narrow"}, func(p page) g.Node {
		return g.Group{heading(frame.T(docsFindings), p.textLink(string(frame.Guides), frame.GuidesTitle)), p.findingList()}
	})
	checker := check.New(library.New(codeexamples.Books()...))
	for _, c := range codes.All() {
		input, err := s.Library.ReadFile("findings/" + c.Name + ".edi")
		if err == nil {
			s.addFile(findingPath(c)+exampleFile, func() ([]byte, error) { return input, nil })
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		found, err := s.findingIn(checker, input, c)
		if err != nil {
			return fmt.Errorf("findings/%s.edi: %w", c.Name, err)
		}
		s.addPage(frame.Page{Path: findingPath(c), Section: frame.Guides, Title: c.Title, Description: c.Help.DE, Class: "narrow"},
			func(p page) g.Node { return p.finding(c, input, found) })
		s.entries = append(s.entries, searchEntry{rankPage, c.Name, c.Title, plain("%s %s %s").With(docsFinding, c.Name, c.Aperak), findingPath(c)})
	}
	return s.addCaseFindings()
}

func (p page) findingList() g.Node {
	all := slices.Concat(codes.All(), trace.Codes())
	slices.SortFunc(all, func(a, b *codes.Code) int { return strings.Compare(a.Name, b.Name) })
	return g.Group{
		h.P(frame.T(docsFindingsLead)), filterBar(),
		h.Table(h.Class("list"), columns(docsCode, docsFinding, plain("APERAK")), h.TBody(g.Map(all, func(c *codes.Code) g.Node {
			return h.Tr(h.Class("item"), h.Td(p.link(findingPath(c), h.Code(g.Text(c.Name)))), h.Td(frame.T(c.Title)), h.Td(g.Text(c.Aperak)))
		}))),
		noRows(),
	}
}

// shownFinding is a finding with its text in both languages.
type shownFinding struct {
	check.Finding
	words  lang.T
	madeUp bool // its book is not on the site
}

// findingIn checks a code's example, so that the page shows what the engine really says.
func (s *site) findingIn(checker *check.Checker, input []byte, c *codes.Code) (found shownFinding, err error) {
	input, encoding := unpack.Decode(input)
	for language, words := range map[lang.Lang]*string{lang.German: &found.words.DE, lang.English: &found.words.EN} {
		report, err := checker.Check(input, check.Options{Lang: string(language), Decoded: encoding, Now: s.Now.Truncate(24 * time.Hour)})
		if err != nil {
			return found, err
		}
		if i := slices.IndexFunc(report.Findings, func(f check.Finding) bool { return f.Code == c.Name }); i >= 0 {
			found.Finding, *words = report.Findings[i], report.Findings[i].Text
			found.madeUp = len(report.Messages) > 0 && report.Messages[0].Version == codeexamples.MadeUp
		}
	}
	return found, nil
}

func (p page) finding(c *codes.Code, input []byte, found shownFinding) g.Node {
	nodes := g.Group{
		heading(frame.T(c.Title), p.textLink(string(frame.Guides), frame.GuidesTitle), p.textLink(findingsPath, docsFindings)),
		h.Dl(h.Class("facts"), fact(docsCode, h.Code(g.Text(c.Name))), fact(docsKind, h.Code(g.Text(c.Kind))),
			fact(docsAperak, textOrNil(c.Aperak)), fact(docsGeneral, p.topicsOf(c))),
		h.P(h.Class("prose"), frame.T(c.Help)),
	}
	if input == nil {
		return nodes
	}
	if found.madeUp {
		return append(nodes, h.H2(frame.T(docsExample)), h.P(frame.T(docsMadeUp)),
			h.P(h.Class("notice "+string(found.Severity)), frame.T(found.words)), h.Pre(h.TabIndex("0"), excerpt(input, found.Finding)))
	}
	ownPage := found.Doc == "" || strings.HasPrefix(found.Doc, findingsPath)
	return append(nodes, h.H2(frame.T(docsExample)),
		g.If(found.Code != "", h.P(h.Class("notice "+string(found.Severity)), frame.T(found.words),
			g.If(!ownPage, g.Group{g.Text(" "), p.textLink(found.Doc, docsToRule)}))),
		p.message(findingPath(c)+exampleFile, excerpt(input, found.Finding)))
}

// excerpt shows a message around a finding, with its place marked.
func excerpt(input []byte, f check.Finding) g.Node {
	const around = 900
	start, end := min(f.Offset, len(input)), min(f.Offset+min(f.Length, around), len(input))
	before, after := input[:start], input[end:]
	var opening, closing string
	if len(before) > around {
		before, opening = before[len(before)-around:], "…\n"
		before = before[bytes.IndexByte(before, '\n')+1:]
	}
	if len(after) > around {
		after, closing = after[:around], "…"
		if lastLine := bytes.LastIndexByte(after, '\n'); lastLine >= 0 {
			after = after[:lastLine+1]
		}
	}
	return g.Group{g.Text(opening + readable(before)), g.If(f.Code != "", h.Mark(g.Text(readable(input[start:end])))), g.Text(readable(after) + closing)}
}

// readable decodes UTF-8, or else ISO 8859-1, and shows control characters.
func readable(data []byte) string {
	var b strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = rune(data[0])
		}
		if unicode.IsControl(r) && !unicode.IsSpace(r) {
			r = utf8.RuneError
		}
		b.WriteRune(r)
		data = data[size:]
	}
	return b.String()
}
