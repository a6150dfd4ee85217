package browsertest

import (
	"os"
	"path/filepath"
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
