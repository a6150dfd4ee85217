package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestTabClicksAndServerRecords(t *testing.T) {
	tab, dir := NewTab(t), t.TempDir()
	for name, page := range map[string]string{"index.html": `<a href="next.html">go</a>`, "next.html": `<h1>there</h1>`} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(page), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	server := Serve(t, dir)
	tab.Go(server.URL)
	tab.Click("a")
	tab.WaitText("h1", "there")
	for _, request := range server.Requests() {
		if request.Path == "next.html" {
			return
		}
	}
	t.Errorf("next.html is not among %v", server.Requests())
}

// complaints collects what would fail a test.
type complaints struct {
	testing.TB
	said string
}

func (c *complaints) Errorf(format string, args ...any) { c.said += fmt.Sprintf(format, args...) }

func TestAxeLargeFindsTheOddOneAmongAlikeParts(t *testing.T) {
	c, dir := &complaints{TB: t}, t.TempDir()
	tab, plain := NewTab(c), strings.Repeat(`<p><a href="#">link</a></p>`, 20)
	page := `<html lang="en"><title>Parts</title><style>a { display: block; height: 24px } .faint a { color: #eee }</style>` +
		plain + `<p><a href="#" id="nameless"></a></p>` + plain + `<p class="faint"><a href="#" id="faint">link</a></p>`
	if err := os.WriteFile(filepath.Join(dir, "index.html"), []byte(page), 0o600); err != nil {
		t.Fatal(err)
	}
	tab.Go(Serve(t, dir).URL)
	tab.AxeLarge("p")
	if !strings.Contains(c.said, "link-name at #nameless") || !strings.Contains(c.said, "color-contrast at #faint") || tab.Count("p") != 2 {
		t.Errorf("%d parts are left, and axe-core said: %s", tab.Count("p"), c.said)
	}
}
