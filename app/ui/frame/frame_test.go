package frame

import (
	"strings"
	"testing"

	"ahbcheck/core/lang"
)

func TestHrefIsRelative(t *testing.T) {
	for _, c := range [][3]string{
		{"", "", "./"},
		{"", "ahb/", "ahb/"},
		{"ahb/", "", "../"},
		{"ahb/A/B/1/", "ahb/A/B/conditions/#c-2", "../conditions/#c-2"},
		{"ahb/A/B/1/", "ahb/A/B/1/#row", "#row"},
		{"ahb/A/B/1/", "ahb/A/B/1/", "./"},
		{"ahb/A/B/1/", "ahb/A/B/12/", "../12/"},
		{"ahb/A/B/1/", "index.html#example=A/B/1", "../../../../index.html#example=A/B/1"},
	} {
		if got := (Page{Path: c[0]}).Href(c[1]); got != c[2] {
			t.Errorf("from %q to %q: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestDocumentHasBothLanguagesAndEscapes(t *testing.T) {
	var b strings.Builder
	page := Page{Path: "ahb/", Title: lang.T{DE: "<Bücher>", EN: "Books"}}
	if err := page.Document(T(lang.T{DE: "a<b", EN: "c"})).Render(&b); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`<title data-en="Books · ahbcheck">&lt;Bücher&gt; · ahbcheck</title>`,
		`<span class="de">a&lt;b</span><span class="en">c</span>`,
		`href="../assets/base.css"`,
		`Content-Security-Policy`,
	} {
		if !strings.Contains(b.String(), want) {
			t.Errorf("missing %s", want)
		}
	}
}
