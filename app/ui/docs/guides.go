package docs

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	mdtext "github.com/yuin/goldmark/text"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// guide is guides/<name>.de.md with its English twin, if it has one.
type guide struct {
	name        string
	title, body lang.T
	links       map[string]bool // the pages that it leads to
}

func guidePath(name string) string { return string(frame.Guides) + name + "/" }

func (s *site) addGuides() error {
	if err := s.loadGuides(); err != nil {
		return err
	}
	for _, gd := range s.guides {
		if err := s.followLinks(gd); err != nil {
			return err
		}
		s.addPage(frame.Page{Path: guidePath(gd.name), Section: frame.Guides, Title: gd.title, Class: "narrow"}, func(p page) g.Node {
			return g.Group{heading(frame.T(gd.title), p.textLink(string(frame.Guides), frame.GuidesTitle)), p.twinProse(gd.body, "guides")}
		})
		s.entries = append(s.entries, searchEntry{Rank: rankPage, Title: gd.title, Place: docsGuides, Path: guidePath(gd.name)})
	}
	s.addPage(frame.Page{Path: string(frame.Guides), Section: frame.Guides, Title: frame.GuidesTitle, Class: "narrow"}, page.guideList)
	return nil
}

func (p page) guideList() g.Node {
	return g.Group{
		heading(frame.T(frame.GuidesTitle)),
		h.Ul(h.Class("cards wide"),
			g.Map(p.site.guides, func(gd *guide) g.Node { return h.Li(p.textLink(guidePath(gd.name), gd.title)) }),
			h.Li(p.textLink(coveragePath, docsCoverage)), h.Li(p.textLink(lists.Page(""), listsTitle))),
		h.H2(p.textLink(reason.Page, rejectCodes)), h.P(frame.T(rejectCodesLead)),
		h.H2(p.textLink(findingsPath, docsFindings)), p.findingList(),
	}
}

func (s *site) loadGuides() error {
	files, err := s.Library.ReadDir("guides")
	for _, file := range files {
		name, ok := strings.CutSuffix(file.Name(), ".de.md")
		if !ok {
			continue
		}
		gd := &guide{name: name, links: map[string]bool{}}
		if gd.title.DE, gd.body.DE, err = s.readGuide("guides/"+name+".de.md", name); err != nil {
			return err
		}
		if gd.title.EN, gd.body.EN, err = s.readGuide("guides/"+name+".en.md", name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		at := len(s.guides)
		if name == "reading" || name == "using" { // these two come first
			at = 0
		}
		s.guides, err = slices.Insert(s.guides, at, gd), nil
	}
	return err
}

func (s *site) readGuide(file, name string) (title, body string, err error) {
	src, err := s.Library.ReadFile(file)
	if err != nil {
		return "", "", err
	}
	// The reader of books allows one table, so it gets only what stands before the first paragraph.
	head, rest, _ := strings.Cut(string(src), "\n# ")
	line, body, _ := strings.Cut(rest, "\n")
	d, err := mdtable.Read(file, []byte(head+"\n# "+line))
	if err != nil {
		return "", "", err
	}
	if d.Title == "" {
		return "", "", d.Fault(1, "a guide needs a heading that starts with #")
	}
	s.pageOf[file] = guidePath(name)
	return d.Title, body, nil
}

// followLinks notes where a guide leads, and fails where that is a file that the library lacks.
func (s *site) followLinks(gd *guide) error {
	for _, n := range descendants(commonMark.Parser().Parse(mdtext.NewReader([]byte(gd.body.DE + "\n" + gd.body.EN)))) {
		link, ok := n.(*ast.Link)
		if !ok || strings.HasPrefix(string(link.Destination), "https://") {
			continue
		}
		target, _, _ := strings.Cut(s.target("guides", string(link.Destination)), "#")
		if target == "" {
			return fmt.Errorf("guides/%s: the link to %s leads to no book or guide", gd.name, link.Destination)
		}
		gd.links[target] = true
	}
	return nil
}
