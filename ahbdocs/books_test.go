package ahbdocs_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
)

var shipped = library.New(ahbdocs.FS)

func books(t *testing.T) []*book.Book {
	t.Helper()
	keys, err := shipped.Keys()
	if err != nil {
		t.Fatal(err)
	}
	all := make([]*book.Book, len(keys))
	for i, key := range keys {
		tree, err := shipped.Tree(key)
		if err != nil {
			t.Fatal(err)
		}
		all[i] = tree.Book
	}
	return all
}

// folders returns the conditions of each folder with the trees of its books.
func folders(t *testing.T) map[*book.Conditions][]*book.Node {
	t.Helper()
	all := map[*book.Conditions][]*book.Node{}
	for _, b := range books(t) {
		conditions, err := shipped.Conditions(b.Key)
		if err != nil {
			t.Fatal(err)
		}
		tree, _ := shipped.Tree(b.Key)
		all[conditions] = append(all[conditions], tree)
	}
	return all
}

// pids expands pairs of first and last.
func pids(bounds ...int) []string {
	var all []string
	for pair := range slices.Chunk(bounds, 2) {
		for pid := pair[0]; pid <= pair[1]; pid++ {
			all = append(all, fmt.Sprint(pid))
		}
	}
	return all
}

func TestEveryUseCaseOfTheDocumentsIsThere(t *testing.T) {
	want := map[string][]string{
		"FV1410/UTILMD-5.1b":  pids(11001, 11030, 11033, 11038),
		"FV2110/ORDERS-1.1m":  pids(17301, 17301),
		"FV2110/ORDRSP-1.1k":  pids(19301, 19302),
		"FV2110/UTILMD-5.2c":  pids(11074, 11076),
		"FV2204/MSCONS-2.4":   {"mig"},
		"FV2304/ORDERS-1.2b":  pids(17301, 17301),
		"FV2304/ORDRSP-1.2b":  pids(19301, 19302),
		"FV2304/UTILMD-5.2e":  pids(11074, 11076),
		"FV2310/UTILMD-S1.0":  pids(55074, 55076),
		"FV2404/UTILMD-S1.1a": pids(55062, 55067, 55069, 55073, 55195, 55214, 55223, 55224, 55235, 55237),
	}
	got := map[string][]string{}
	all := books(t)
	for _, b := range all {
		got[b.Folder()] = append(got[b.Folder()], b.Base())
		if b.Name == "" || b.Source == "" || b.Published == "" || b.Intro == "" {
			t.Errorf("%s lacks its name, source, date or introduction", b.File())
		}
		if b.PID != "" && (len(b.From) != len(b.To) || b.From == nil && b.Direction == "") {
			t.Errorf("%s does not say who sends it to whom", b.File())
		}
	}
	if !maps.EqualFunc(got, want, slices.Equal) || len(all) != 87+1 {
		t.Errorf("%d books:\ngot  %v\nwant %v", len(all), got, want)
	}
}

func TestBooksHaveNoFault(t *testing.T) {
	for _, fault := range shipped.Verify() {
		t.Error(fault)
	}
}

func TestBooksAreAligned(t *testing.T) {
	files, _ := fs.Glob(ahbdocs.FS, "FV*/*/*.md")
	for _, file := range files {
		src, _ := fs.ReadFile(ahbdocs.FS, file)
		var want []byte
		if conditions, err := markdown.ReadConditions(file, src); err == nil {
			want = markdown.WriteConditions(conditions)
		} else if b, err := markdown.ReadBook(file, src); err == nil {
			want = markdown.WriteBook(b)
		}
		if !bytes.Equal(src, want) {
			t.Errorf("%s is not aligned: go run ./app/tools/bookfmt", file)
		}
	}
	if len(files) < 88 {
		t.Errorf("found only %d files", len(files))
	}
}

func TestBooksNameTheirOwnPIDAndVersion(t *testing.T) {
	for _, b := range books(t) {
		has := func(segment, element, code string) bool {
			return slices.ContainsFunc(b.Rows, func(r book.Row) bool {
				return r.Segment == segment && r.Element == element && r.Code == code
			})
		}
		if !has("UNH", "0065", b.Type) || !has("UNH", "0057", b.Version) || b.PID != "" && !has("RFF", "1154", b.PID) {
			t.Errorf("%s: the codes in UNH or RFF+Z13 are not those of the head", b.File())
		}
	}
}

func TestEveryConditionIsReadAndBilingual(t *testing.T) {
	for conditions := range folders(t) {
		for _, c := range conditions.List {
			worded := c.Kind == book.Hint || c.Text != "" || c.English != "" || strings.HasPrefix(c.Number, "R")
			if c.Kind == book.Unread {
				t.Errorf("%s [%s] is unread", conditions.Folder(), c.Number)
			} else if worded && (c.Text == "" || c.English == "") {
				t.Errorf("%s [%s] needs words in both languages", conditions.Folder(), c.Number)
			}
		}
	}
}

// A mistyped tag, position or code makes a formula false for ever, which nothing else would show.
func TestFormulasSelectRowsThatExist(t *testing.T) {
	for conditions, trees := range folders(t) {
		used := map[string]bool{}
		for _, tree := range trees {
			tree.Walk(func(n *book.Node) {
				for _, name := range n.Cell.Names() {
					used[name] = true
				}
			})
		}
		for _, c := range conditions.List {
			if !used[c.Number] || c.Kind != book.Formula && c.Kind != book.Question {
				continue
			}
			root, err := formula.Parse(c.Formula)
			if err != nil {
				t.Fatal(err)
			}
			for _, step := range singleCodeSteps(root) {
				held := slices.ContainsFunc(trees, func(tree *book.Node) bool { return rowpath.Holds(tree, step) })
				if name := conditions.Folder() + " [" + c.Number + "]"; !held && foreign[name] == "" {
					t.Errorf("%s: no row is a %s with %v", name, step.Tag, step.Values)
				}
			}
		}
	}
}

// foreign lists the conditions that the documents share with use cases of other documents.
var foreign = map[string]string{
	"FV2304/UTILMD-5.2e [2353]": "it counts gas volume converters, which no HKN-R table has",
}

// singleCodeSteps returns the steps of all paths, each once for every code that it offers last.
func singleCodeSteps(root *formula.Node) (steps []formula.Step) {
	root.Walk(func(n *formula.Node) {
		for _, step := range n.Path {
			steps = append(steps, step)
			if last := len(step.Values) - 1; last >= 0 {
				for _, code := range step.Values[last].Codes {
					single := step
					single.Values = slices.Clone(step.Values)
					single.Values[last].Codes = []string{code}
					steps = append(steps, single)
				}
			}
		}
	})
	return steps
}

func TestGuidesLinkToEveryBook(t *testing.T) {
	for _, language := range []string{"de", "en"} {
		files, _ := fs.Glob(ahbdocs.FS, "guides/*."+language+".md")
		var guides []byte
		for _, file := range files {
			src, _ := fs.ReadFile(ahbdocs.FS, file)
			guides = append(guides, src...)
		}
		for _, b := range books(t) {
			if !bytes.Contains(guides, []byte(b.PID+"](../"+b.File())) {
				t.Errorf("no guide (%s) links to %s", language, b.File())
			}
		}
	}
}
