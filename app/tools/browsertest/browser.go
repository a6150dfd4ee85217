// Package browsertest drives the built site in Chromium, for the tests of the site's pages.
//
//	func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }
//
//	tab := browsertest.NewTab(t) // skips without Chromium
//	server := browsertest.Serve(t, browsertest.Site(t))
//	tab.Go(server.URL + "ahb/")
//
// One Chromium and one build of the site serve all tests of a binary. Each tab has its own storage.
// NewFirefox gives a test that browser instead, with fewer means.
package browsertest

import (
	"context"
	"os"
	"os/exec"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// Main runs the tests, then closes the browser and removes the sites that they built.
func Main(m *testing.M) int {
	status := m.Run()
	closeBrowser()
	removeBuilds()
	return status
}

// lacking skips a test whose tool is absent, or fails it where the browser tests must run.
func lacking(t testing.TB, advice string) {
	t.Helper()
	if os.Getenv("AHBCHECK_REQUIRE_BROWSER") == "1" {
		t.Fatal(advice)
	}
	t.Skip(advice)
}

// findChromium prefers the headless shell for a test. That is Chromium without its window, whose address bar
// costs more for each tab than most tests do. A benchmark gets what users have.
func findChromium(t testing.TB) string {
	shell := "chromium-headless-shell"
	if _, measures := t.(*testing.B); measures {
		shell = ""
	}
	return findProgram(os.Getenv("AHBCHECK_CHROMIUM"), shell, "chromium", "chromium-browser", "google-chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
}

// findProgram returns the path of the first that is installed, or "".
func findProgram(names ...string) string {
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

var (
	launch       sync.Once
	browserCtx   context.Context
	errLaunch    error
	closeBrowser = func() {}
)

func sharedBrowser(t testing.TB) context.Context {
	t.Helper()
	path := findChromium(t)
	if path == "" {
		lacking(t, "Chromium not found: install it (Debian: apt-get install chromium), or set AHBCHECK_CHROMIUM to its path")
	}
	launch.Do(func() {
		options := append([]chromedp.ExecAllocatorOption{}, chromedp.DefaultExecAllocatorOptions[:]...)
		options = append(options, chromedp.ExecPath(path), chromedp.DisableGPU,
			chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
			chromedp.Flag("enable-bfcache", true)) // or the shell would load a page anew after Back, as no user's browser does
		if os.Geteuid() == 0 {
			options = append(options, chromedp.NoSandbox)
		}
		allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
		ctx, stop := chromedp.NewContext(allocator)
		closeBrowser = func() { stop(); stopAllocator() }
		browserCtx, errLaunch = ctx, chromedp.Do(ctx)
	})
	if errLaunch != nil {
		t.Fatalf("starting %s: %v", path, errLaunch)
	}
	return browserCtx
}
