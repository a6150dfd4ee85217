package doctest

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

var (
	fenced     = regexp.MustCompile("(?ms)^```.*?^```")
	link       = regexp.MustCompile(`\]\(([^):]+)\)`) // one with a colon leaves the repository
	heading    = regexp.MustCompile(`(?m)^#+ (.*)`)
	notInSlug  = regexp.MustCompile(`[^\pL\pN _-]`)
	sourcePath = regexp.MustCompile("(?:`|\\./)((?:app|core|internal|web|ahbdocs|testdata)/[\\w./-]*)[` \n]")
)

// pages returns the repository, and the text of each page by its path.
func pages(t *testing.T) (fs.FS, map[string]string) {
	t.Helper()
	root := os.DirFS(testenv.Root(t))
	names, _ := fs.Glob(root, "docs/*.md")
	texts := map[string]string{}
	for _, name := range append(names, "README.md") {
		data, err := fs.ReadFile(root, name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(data)
	}
	return root, texts
}

// anchors are those that GitHub gives the headings.
func anchors(page string) (all []string) {
	for _, m := range heading.FindAllStringSubmatch(fenced.ReplaceAllString(page, ""), -1) {
		all = append(all, strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-"))
	}
	return all
}

func TestLinksLeadSomewhere(t *testing.T) {
	root, texts := pages(t)
	for name, page := range texts {
		for _, m := range link.FindAllStringSubmatch(fenced.ReplaceAllString(page, ""), -1) {
			file, anchor, _ := strings.Cut(m[1], "#")
			target := name
			if file != "" {
				target = path.Join(path.Dir(name), file)
			}
			if _, err := fs.Stat(root, target); err != nil {
				t.Errorf("%s links to %s, which does not exist", name, target)
			} else if anchor != "" && !slices.Contains(anchors(texts[target]), anchor) {
				t.Errorf("%s links to %s, which has no heading #%s", name, target, anchor)
			}
		}
	}
}

func TestNamedSourcesExist(t *testing.T) {
	root, texts := pages(t)
	for name, page := range texts {
		for _, m := range sourcePath.FindAllStringSubmatch(page, -1) {
			if _, err := fs.Stat(root, path.Clean(m[1])); err != nil {
				t.Errorf("%s names %s, which does not exist", name, m[1])
			}
		}
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	_, texts := pages(t)
	for name := range texts {
		if name != "README.md" && !strings.Contains(texts["README.md"], "| ["+name+"]("+name+") |") {
			t.Errorf("the README's table lacks %s", name)
		}
	}
}
