//go:build !js

package main

import (
	"encoding/base64"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }

// page is the validator in a tab of its own.
type page struct {
	*browsertest.Tab
	t      *testing.T
	server *browsertest.Server
}

func openPage(t *testing.T, books ...string) *page {
	t.Helper()
	tab := browsertest.NewTab(t) // first, since it skips the test where there is no browser
	return visit(t, tab, browsertest.Site(t, books...))
}

func visit(t *testing.T, tab *browsertest.Tab, site string) *page {
	t.Helper()
	p := &page{tab, t, browsertest.Serve(t, site)}
	p.Go(p.server.URL)
	return p
}

// example returns one of the page's examples, in ISO 8859-1.
func example(t testing.TB, name string) []byte {
	t.Helper()
	return testenv.ReadFile(t, testenv.Root(t), "web", "validator", "examples", name+".edi")
}

func fromLatin1(data []byte) string {
	var b strings.Builder
	for _, c := range data {
		b.WriteRune(rune(c))
	}
	return b.String()
}

// settle waits until the page has answered all that was done, or says that it cannot.
func (p *page) settle() {
	p.t.Helper()
	p.Wait(`!document.querySelector("[data-busy]") &&
		(!document.querySelector("[data-outdated]") || document.querySelector("[data-trouble=hopeless]")?.checkVisibility())`)
}

// WaitFor also waits until the page has come to rest: the verdict is shown before the panels beside it are redrawn.
func (p *page) WaitFor(selector string) {
	p.t.Helper()
	p.Tab.WaitFor(selector)
	p.settle()
}

// WaitText also waits until the page has come to rest.
func (p *page) WaitText(selector, want string) {
	p.t.Helper()
	p.Tab.WaitText(selector, want)
	p.settle()
}

// Click clicks once the page has come to rest.
func (p *page) Click(selector string) {
	p.t.Helper()
	p.settle()
	p.Tab.Click(selector)
}

// fullEngine returns that engine's path.
func (p *page) fullEngine() string {
	p.t.Helper()
	return browsertest.Eval[string](p.Tab, `document.getElementById("validator").dataset.fullEngine`)
}

// waitFullEngine waits until that has taken over, which it does some time after the first verdict.
func (p *page) waitFullEngine() {
	p.t.Helper()
	p.WaitFor("[data-running=full]")
}

// cancel ends the work that keeps the page busy.
func (p *page) cancel() {
	p.t.Helper()
	p.Tab.Click("[data-command=cancel]")
}

func (p *page) pick(name string) {
	p.t.Helper()
	p.Click(`.examples a[href$="/` + name + `.edi"]`)
	p.WaitFor("#lines .row")
}

// pasteValue pastes the value of a JavaScript expression where the focus is.
func (p *page) pasteValue(script string) {
	p.t.Helper()
	p.Run(`{
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", ` + script + `);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
	}`)
}

func (p *page) paste(text string) {
	p.t.Helper()
	p.pasteValue(browsertest.Quote(text))
}

type upload struct {
	name string
	data []byte
}

// stage puts files into the page, as window.staged.
func (p *page) stage(files ...upload) {
	p.t.Helper()
	var list []string
	for _, f := range files {
		list = append(list, fmt.Sprintf(`new File([Uint8Array.fromBase64("%s")], %s)`, base64.StdEncoding.EncodeToString(f.data), browsertest.Quote(f.name)))
	}
	p.Run(`Uint8Array.fromBase64 ??= (s) => Uint8Array.from(atob(s), (c) => c.charCodeAt(0)); window.staged = [` + strings.Join(list, ",") + `]; 0`)
}

const dropStaged = `{
	const dataTransfer = new DataTransfer();
	staged.forEach((file) => dataTransfer.items.add(file));
	document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}`

func (p *page) drop(files ...upload) {
	p.t.Helper()
	p.stage(files...)
	p.Run(dropStaged)
}

func (p *page) waitVerdict(verdict string) {
	p.t.Helper()
	p.WaitFor(`[data-state=open]:not([data-busy]) #verdict [data-verdict=` + verdict + `]`)
}

// saved does something that saves a file, and returns the file's name and content.
func (p *page) saved(do func()) (string, []byte) {
	p.t.Helper()
	p.Run(`window.saved = undefined;
		window.makeURL ??= URL.createObjectURL;
		URL.createObjectURL = (blob) => makeURL(window.lastBlob = blob);
		HTMLAnchorElement.prototype.click = async function () {
			window.saved = [this.download, btoa(Array.from(await lastBlob.bytes(), (b) => String.fromCharCode(b)).join(""))];
		}; 0`)
	do()
	p.Wait("window.saved")
	file := browsertest.Eval[[2]string](p.Tab, "saved")
	data, err := base64.StdEncoding.DecodeString(file[1])
	if err != nil {
		p.t.Fatal(err)
	}
	return file[0], data
}

func (p *page) download() []byte {
	p.t.Helper()
	_, data := p.saved(func() { p.Click("[data-do=download]") })
	return data
}

func (p *page) report(format string) []byte {
	p.t.Helper()
	_, data := p.saved(func() {
		p.Click("#report-button")
		p.Click(`[data-do="report ` + format + `"]`)
	})
	return data
}

// clickText clicks the start of some text in the message, as the mouse would.
func (p *page) clickText(row, text string) {
	p.t.Helper()
	p.settle()
	p.Wait(fmt.Sprintf(`(code => {
		if (!code) return false;
		const box = code.getBoundingClientRect(), pitch = box.width / code.textContent.length;
		return window.textPoint = [box.x + pitch * (code.textContent.indexOf(%s) + 0.2), box.y + box.height / 2];
	})([...document.querySelectorAll("#lines code")].find((code) => code.textContent.startsWith(%s)))`, browsertest.Quote(text), browsertest.Quote(row)))
	point := browsertest.Eval[[2]float64](p.Tab, "textPoint")
	p.Do("click "+text, chromedp.MouseClickXY(point[0], point[1]))
	p.settle()
}
