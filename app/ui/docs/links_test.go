package docs

import (
	"bytes"
	"encoding/json"
	"html"
	"io/fs"
	"net/url"
	"os"
	"path"
	"strings"
	"testing"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book"
	"ahbcheck/core/codes"
)

// crawl is what a built site holds and where it points.
type crawl struct {
	t       *testing.T
	anchors map[string]map[string]bool // by file; every file has an entry
	links   map[string]string          // target from the site's root → a page that has the link
}

// attribute lists the values of one attribute. Quotes in text are escaped, so only real ones match.
func attribute(page []byte, name string) (values []string) {
	start := []byte(" " + name + `="`)
	for {
		_, rest, found := bytes.Cut(page, start)
		if !found {
			return values
		}
		var value []byte
		value, page, _ = bytes.Cut(rest, []byte(`"`))
		values = append(values, html.UnescapeString(string(value)))
	}
}

func crawlSite(t *testing.T, dir string) *crawl {
	t.Helper()
	c := &crawl{t, map[string]map[string]bool{}, map[string]string{}}
	site := os.DirFS(dir)
	err := fs.WalkDir(site, ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		c.anchors[file] = map[string]bool{}
		if path.Ext(file) != ".html" && file != "search.json" {
			return nil
		}
		data, err := fs.ReadFile(site, file)
		if file != "search.json" {
			c.read(file, data)
			return err
		}
		var index searchIndex
		err = json.Unmarshal(data, &index)
		for _, entry := range index.Entries {
			c.links[entry[5].(string)] = file
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func (c *crawl) read(file string, page []byte) {
	for _, id := range attribute(page, "id") {
		if c.anchors[file][id] {
			c.t.Errorf("%s has the anchor %s twice", file, id)
		}
		c.anchors[file][id] = true
	}
	for _, href := range append(attribute(page, "href"), attribute(page, "src")...) {
		if strings.HasPrefix(href, "https://") {
			continue
		}
		place, rest := file, href
		if end := strings.IndexAny(href+"#", "?#"); end > 0 {
			place, rest = path.Join(path.Dir(file), href[:end]), href[end:]
			if strings.HasSuffix(href[:end], "/") {
				place = path.Join(place, "index.html")
			}
		}
		c.links[place+rest] = file
	}
}

// follow fails the test unless target, a path from the site's root, leads to a file and an anchor in it.
func (c *crawl) follow(target, from string) {
	place, anchor, _ := strings.Cut(target, "#")
	place, query, _ := strings.Cut(place, "?")
	if place == "" || strings.HasSuffix(place, "/") {
		place += "index.html"
	}
	if example, ok := strings.CutPrefix(anchor, "example="); ok {
		c.follow(example, from)
		anchor = ""
	}
	if table, ok := strings.CutPrefix(anchor, "form="); ok {
		c.follow("ahb/"+table+"/", from)
		anchor = ""
	}
	books, _ := url.ParseQuery(query)
	for _, id := range books {
		c.follow("ahb/"+id[0]+"/outline.json", from)
	}
	if anchors := c.anchors[place]; anchors == nil || anchor != "" && !anchors[anchor] {
		c.t.Errorf("%s: broken link to %s", from, target)
	}
}

// followAll follows the site's own links, and every one that a finding can hold.
func (c *crawl) followAll(s *crossref.Graph) {
	for target, from := range c.links {
		c.follow(target, from)
	}
	for _, b := range s.Books {
		b.Root.Walk(func(n *book.Node) { c.follow(n.Doc(), b.File()) })
	}
	for _, f := range s.Folders {
		for _, condition := range f.Conditions {
			c.follow(f.ConditionDoc(condition.Number), f.Folder())
		}
	}
	for _, code := range codes.All() {
		c.follow("findings/"+code.Name+"/", "core/codes")
	}
	c.t.Logf("%d files, %d distinct links", len(c.anchors), len(c.links))
}

func TestNoLinkIsBroken(t *testing.T) {
	crawlSite(t, browsertest.Site(t, "app/ui/docs/"+foreign)).followAll(loadGraph(t, foreign))
}
