package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It only ends a test that has failed, so it is generous enough for a very busy machine.
const patience = 2 * time.Minute

// Tab is a browser tab with storage of its own. Its methods end the test if they fail.
type Tab struct {
	t   testing.TB
	ctx context.Context

	mu     sync.Mutex
	faults []string
	urls   []string

	questions atomic.Int32
}

// NewTab opens a tab of 1280 × 800 in the light scheme, in a German browser. An uncaught exception or a
// breach of the Content-Security-Policy in it fails the test.
func NewTab(t testing.TB) *Tab {
	t.Helper()
	ctx, cancel := chromedp.NewContext(sharedBrowser(t), chromedp.WithNewBrowserContext())
	tab := &Tab{t: t, ctx: ctx}
	t.Cleanup(func() {
		cancel()
		tab.mu.Lock()
		defer tab.mu.Unlock()
		for _, fault := range tab.faults {
			t.Errorf("in the browser: %s", fault)
		}
	})
	tab.must("open a tab", chromedp.Listen(ctx, func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok {
			tab.mu.Lock()
			tab.urls = append(tab.urls, sent.Request.URL)
			tab.mu.Unlock()
		}
		if _, ok := event.(*page.EventJavascriptDialogOpening); ok {
			tab.questions.Add(1)
			go func() {
				_, _ = chromedp.Call(ctx, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
			}()
		}
	}))
	go tab.watch(chromedp.Console(ctx))
	_, err := chromedp.Call(ctx, emulation.SetUserAgentOverride,
		emulation.SetUserAgentOverrideParams{UserAgent: "browsertest", AcceptLanguage: "de-DE"})
	tab.must("set the language", err)
	tab.Resize(1280, 800)
	tab.Scheme("light")
	return tab
}

func (tab *Tab) watch(messages func(func(chromedp.ConsoleMessage, error) bool)) {
	for m, err := range messages {
		if err != nil {
			return
		}
		if m.Type == chromedp.ConsoleException || strings.Contains(m.Text, "Content Security Policy") {
			tab.mu.Lock()
			tab.faults = append(tab.faults, fmt.Sprintf("%s (%s:%d)", m.Text, m.URL, m.Line+1))
			tab.mu.Unlock()
		}
	}
}

func (tab *Tab) must(what string, err error) {
	tab.t.Helper()
	if err != nil {
		tab.t.Fatalf("%s: %v", what, err)
	}
}

// Do runs chromedp actions.
func (tab *Tab) Do(what string, steps ...chromedp.Action[chromedp.Void]) {
	tab.t.Helper()
	ctx, cancel := context.WithTimeout(tab.ctx, patience)
	defer cancel()
	tab.must(what, chromedp.Do(ctx, steps...))
}

// URLs lists what the tab's pages have asked for, from any host.
func (tab *Tab) URLs() []string {
	tab.mu.Lock()
	defer tab.mu.Unlock()
	return slices.Clone(tab.urls)
}

// Questions counts how often the browser has asked whether to leave a page. The answer is always yes.
func (tab *Tab) Questions() int { return int(tab.questions.Load()) }

// Go loads a page.
func (tab *Tab) Go(url string) {
	tab.t.Helper()
	tab.Do("load "+url, chromedp.Navigate(url))
}

// Resize sets the window's size.
func (tab *Tab) Resize(width, height int64) {
	tab.t.Helper()
	tab.Do("resize", chromedp.EmulateViewport(width, height))
}

// Scheme sets the system's colour scheme: "light" or "dark".
func (tab *Tab) Scheme(scheme string) {
	tab.t.Helper()
	_, err := chromedp.Call(tab.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	tab.must("set the colour scheme", err)
}

// Print lays the page out as for paper.
func (tab *Tab) Print() {
	tab.t.Helper()
	_, err := chromedp.Call(tab.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	tab.must("switch to print", err)
}

// NoScripts keeps the pages that load from now on from running their JavaScript.
func (tab *Tab) NoScripts() {
	tab.t.Helper()
	_, err := chromedp.Call(tab.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	tab.must("switch JavaScript off", err)
}

// Quote writes a Go value as a JavaScript literal.
func Quote(value any) string {
	literal, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return string(literal)
}

func evaluate[T any](tab *Tab, script string) (T, error) {
	ctx, cancel := context.WithTimeout(tab.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
}

// Eval returns the value of a JavaScript expression, or what its promise gives.
func Eval[T any](tab *Tab, script string) T {
	tab.t.Helper()
	value, err := evaluate[T](tab, script)
	tab.must(fmt.Sprintf("%.300s", script), err)
	return value
}

// Run runs JavaScript for its effect.
func (tab *Tab) Run(script string) {
	tab.t.Helper()
	Eval[chromedp.Void](tab, script)
}

// Wait waits until a JavaScript expression is truthy, also across a navigation.
func (tab *Tab) Wait(script string) {
	tab.t.Helper()
	for end := time.Now().Add(patience); ; time.Sleep(20 * time.Millisecond) {
		ok, err := evaluate[bool](tab, "(async () => !!(await ("+script+")))()")
		if ok {
			return
		}
		if time.Now().After(end) {
			page, _ := evaluate[string](tab, "location.href + '\\n' + document.body.innerText")
			tab.screenshot()
			tab.t.Fatalf("waiting for %s (last error: %v); the page reads:\n%.3000s", script, err, page)
		}
	}
}

func query(selector string) string { return "document.querySelector(" + Quote(selector) + ")" }

// WaitFor waits until an element that matches selector is shown.
func (tab *Tab) WaitFor(selector string) {
	tab.t.Helper()
	tab.Wait(query(selector) + "?.checkVisibility()")
}

// WaitText waits until an element that matches selector holds want.
func (tab *Tab) WaitText(selector, want string) {
	tab.t.Helper()
	tab.Wait(holdsText(selector, want))
}

func holdsText(selector, want string) string {
	return "[...document.querySelectorAll(" + Quote(selector) + ")].some(e => e.textContent.includes(" + Quote(want) + "))"
}

// Text returns the text of the first match, once there is one.
func (tab *Tab) Text(selector string) string {
	tab.t.Helper()
	tab.Wait(query(selector))
	return Eval[string](tab, query(selector)+".textContent")
}

// Count returns how many elements match now.
func (tab *Tab) Count(selector string) int {
	tab.t.Helper()
	return Eval[int](tab, "document.querySelectorAll("+Quote(selector)+").length")
}

// findClickPoint is a script that is true once the first match can be clicked, at window.clickPoint.
func findClickPoint(selector string) string {
	return `(e => {
		if (!e?.checkVisibility()) return false;
		e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const r = e.getClientRects()[0];
		window.clickPoint = [r.x + r.width / 2, r.y + r.height / 2];
		return e.contains(document.elementFromPoint(...clickPoint));
	})(` + query(selector) + ")"
}

// Click clicks the first match with the mouse, once it is shown and nothing covers it.
func (tab *Tab) Click(selector string) {
	tab.t.Helper()
	tab.Wait(findClickPoint(selector))
	point := Eval[[2]float64](tab, "clickPoint")
	tab.Do("click "+selector, chromedp.MouseClickXY(point[0], point[1]))
}

// Point moves the mouse onto the first match, once it is shown and nothing covers it.
func (tab *Tab) Point(selector string) {
	tab.t.Helper()
	tab.Wait(findClickPoint(selector))
	point := Eval[[2]float64](tab, "clickPoint")
	tab.Do("point at "+selector, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, point[0], point[1]))
}

// Press presses keys (see chromedp/kb) where the focus is.
func (tab *Tab) Press(keys string, modifiers ...chromedp.Modifier) {
	tab.t.Helper()
	tab.Do("press keys", chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// Type enters text at once where the focus is.
func (tab *Tab) Type(text string) {
	tab.t.Helper()
	_, err := chromedp.Call(tab.ctx, input.InsertText, input.InsertTextParams{Text: text})
	tab.must("type", err)
}

// screenshot keeps what the window shows, for "go test -artifacts".
func (tab *Tab) screenshot() {
	ctx, cancel := context.WithTimeout(tab.ctx, patience)
	defer cancel()
	if png, err := chromedp.Run(ctx, chromedp.CaptureScreenshot()); err == nil {
		_ = os.WriteFile(filepath.Join(tab.t.ArtifactDir(), "window.png"), png, 0o600)
	}
}
