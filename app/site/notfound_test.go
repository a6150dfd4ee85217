package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/tools/browsertest"
)

func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }

// siteOfOnePage builds what 404.html needs, and a start page.
func siteOfOnePage(t *testing.T) http.Handler {
	t.Helper()
	s := &site{options: options{out: t.TempDir(), progress: io.Discard}}
	for _, err := range []error{writeAssets(s), writeNotFound(s), s.write("index.html", []byte("<h1 id=start>start</h1>"))} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return siteHandler(os.DirFS(s.out))
}

func TestServerAnswersWithTheNotFoundPage(t *testing.T) {
	handler := siteOfOnePage(t)
	for path, status := range map[string]int{"/": 200, "/assets/base.css": 200, "/absent": 404, "/a/b/c/": 404, "/assets/": 404, "/index.html/x": 404} {
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, httptest.NewRequest(http.MethodGet, path, nil))
		if shown := strings.Contains(w.Body.String(), "Page not found"); w.Code != status || shown != (status == 404) {
			t.Errorf("%s: status %d, page shown: %t", path, w.Code, shown)
		}
	}
}

func TestNotFoundPageFindsTheRootUnderAnyPath(t *testing.T) {
	handler, tab := siteOfOnePage(t), browsertest.NewTab(t)
	for _, base := range []string{"", "/fork", "/deep/er"} {
		server := httptest.NewServer(http.StripPrefix(base, handler))
		t.Cleanup(server.Close)
		root := server.URL + base + "/"
		for _, c := range []struct {
			path  string
			links []string
		}{
			{"absent", []string{root, root + "ahb/"}},
			{"a//b/c.html?x=/y/", []string{root, root + "ahb/"}},
			{"ahb/FV1904/ORDERS-1.1/17301/#bgm", []string{root + "ahb/?q=17301", root, root + "ahb/"}},
		} {
			tab.Go(root + c.path)
			tab.WaitFor("a.brand[href]")
			got := browsertest.Eval[[]string](tab, `[...document.querySelectorAll("section[lang=en] li:not([hidden]) a")].map((a) => a.href)`)
			if !slices.Equal(got, c.links) {
				t.Errorf("%s links to %q, want %q", root+c.path, got, c.links)
			}
		}
	}
	if browsertest.Eval[string](tab, `getComputedStyle(document.querySelector(".site-header")).display`) != "flex" {
		t.Error("the page has no styles")
	}
	tab.Axe()
}
