package validator

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv/imported"
)

func benchWith(books *library.Library, input []byte) *bench {
	b := &bench{contents: [][]byte{input}}
	b.App = New(books, b)
	b.do("files 1 file", "open 1")
	return b
}

// caretAt puts the caret into the first occurrence of a text.
func (b *bench) caretAt(text string) {
	b.do(action("caret", bytes.Index(b.contents[0], []byte(text))+1, 1))
}

func (b *bench) wantHTML(t *testing.T, panel, part string, want bool) {
	t.Helper()
	if strings.Contains(b.last.Panels[panel], part) != want {
		t.Errorf("%s has %s is not %t: %s", panel, part, want, b.last.Panels[panel])
	}
}

func TestProductsAreNamedOfferedAndLinked(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	key, err := books.Find("55001", "FV2610")
	if err != nil {
		t.Fatal(err)
	}
	example, err := compose.New(books).Example(key)
	if err != nil {
		t.Fatal(err)
	}
	b := benchWith(books, example.Text)
	b.caretAt("9991000002082")
	b.want(t, "lines", "· Bilanzkreis")
	b.want(t, "reading", "9991000002082 Bilanzkreis")
	b.wantHTML(t, "reading", `href="./lists/produkte/#code-9991000002082"`, true)
	b.wantHTML(t, "reading", `„<a href="./lists/produkte-anmeldung/">Produkte-Anmeldung</a>“`, true)
	b.wantHTML(t, "reading", `data-do="code 9991000002008"`, true)
	b.wantHTML(t, "reading", `data-do="code 9991000002090"`, false) // Tranchengröße is not for 55001

	b.do("code 9991000002008")
	b.want(t, "side", "9991000002008 ist „Messtechnische Einordnung“")
	b.wantHTML(t, "side", `href="./lists/produkte-mit-eigenschaft/"`, true)

	b = benchWith(books, bytes.Replace(b.contents[0], []byte("CAV+ZV4:::11XBEISPIEL-BK-Q"), []byte("CAV+ZH9:::777"), 1))
	b.caretAt(":777")
	b.do(action("caret", b.cursor.caret+1, 1))
	b.wantHTML(t, "reading", `data-do="code 9991000002107"`, true)  // iMS
	b.wantHTML(t, "reading", `data-do="code 9991000002420"`, false) // Marktprämie belongs to another product
	b.do("json")
	if !bytes.Contains(b.last.Save.Data, []byte(`"meaning": "Messtechnische Einordnung"`)) {
		t.Error("the JSON lacks the product's name")
	}
}

const withoutBook = "UNH+1+MSCONS:D:04B:UN:9.9'\nBGM+7+1+9'\nDTM+137:202601010000?+00:303'\nUNS+D'\nNAD+DP'\nLOC+172+1'\n" +
	"LIN+1'\nPIA+5+7-1?:99.3:SRW'\nQTY+220:1'\nLIN+2'\nPIA+5+1-7?:2.29.0:SRW'\nQTY+220:1'\nUNT+13+1'\n"

func TestLongListIsOfferedAroundWhatIsTyped(t *testing.T) {
	b := newBench([]byte(withoutBook))
	b.caretAt("7-1?")
	b.want(t, "reading", "40 von ")
	b.wantHTML(t, "reading", ":99.33.17", true)
	b.caretAt("1-7?")
	b.want(t, "lines", "Lastgang")
	b.wantHTML(t, "reading", `data-do="code 1-7:2.29.0" aria-current`, true)
	b.wantHTML(t, "reading", ":99.33.17", false)
	b.do("tab values")
	b.want(t, "side", "1-7:2.29.0 · Wirkarbeit")
}

// withoutTables is a network that fails for the code lists.
type withoutTables struct {
	fs.FS
	tries *int
}

func (w withoutTables) Open(name string) (fs.File, error) {
	if strings.HasPrefix(name, "lists/") {
		*w.tries++
		return nil, errors.New("offline")
	}
	return w.FS.Open(name)
}

func TestListThatCannotBeLoadedCostsOnlyItsNames(t *testing.T) {
	tries := 0
	b := benchWith(library.New(withoutTables{ahbdocs.FS, &tries}), []byte(withoutBook))
	b.caretAt("1-7?")
	b.want(t, "reading", "1-7:2.29.0")
	if b.last.Verdict == "" || tries != 1 {
		t.Errorf("the verdict is %q after %d tries", b.last.Verdict, tries)
	}
}
