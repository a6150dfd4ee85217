package browsertest

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/websocket"
)

// The keys of WebDriver that have no character, for Firefox.Press.
const (
	Backspace = "\uE003"
	Enter     = "\uE007"
	End       = "\uE010"
	ArrowLeft = "\uE012"
	F8        = "\uE038"
	control   = "\uE009"
)

// Firefox is a browser of its own with one tab, driven over WebDriver BiDi. Its methods end the test if
// they fail, and so does an uncaught exception in the page.
type Firefox struct {
	Downloads string // the folder in which it saves files

	t      testing.TB
	socket *websocket.Conn
	tab    string
	lastID int
}

type object = map[string]any

// NewFirefox starts Firefox with an empty profile, in German. It skips the test if there is none.
func NewFirefox(t testing.TB) *Firefox {
	t.Helper()
	path := findProgram(os.Getenv("AHBCHECK_FIREFOX"), "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")
	if path == "" {
		lacking(t, "Firefox not found: install it (Debian: apt-get install firefox-esr), or set AHBCHECK_FIREFOX to its path")
	}
	f := &Firefox{t: t, Downloads: t.TempDir()}
	const origin = "http://127.0.0.1"
	var err error
	f.socket, err = websocket.Dial(f.launch(path, origin)+"/session", "", origin)
	f.must("connect to Firefox", err)
	t.Cleanup(func() { _ = f.socket.Close() })
	f.call("session.new", object{"capabilities": object{}}, nil)
	f.call("session.subscribe", object{"events": []string{"log.entryAdded"}}, nil)
	var tab struct{ Context string }
	f.call("browsingContext.create", object{"type": "tab"}, &tab)
	f.tab = tab.Context
	f.call("browsingContext.setViewport", object{"context": f.tab, "viewport": object{"width": 1280, "height": 800}}, nil)
	return f
}

// launch returns the address at which the new browser listens.
func (f *Firefox) launch(path, origin string) string {
	f.t.Helper()
	// Firefox's helpers outlive it by a moment and may still write here, for which TempDir would fail the test.
	profile, err := os.MkdirTemp("", "ahbcheck-firefox-")
	f.must("make the profile", err)
	f.t.Cleanup(func() { _ = os.RemoveAll(profile) })
	f.must("write the profile", os.WriteFile(filepath.Join(profile, "user.js"), f.preferences(), 0o600))
	ctx, stop := context.WithCancel(context.Background())
	cmd := exec.CommandContext(ctx, path, "--headless", "--no-remote", "--profile", profile,
		"--remote-debugging-port", "0", "--remote-allow-origins", origin, "about:blank")
	// With the first, Firefox ends rather than open a connection that leaves the machine.
	cmd.Env = append(os.Environ(), "MOZ_DISABLE_NONLOCAL_CONNECTIONS=1", "MOZ_CRASHREPORTER_DISABLE=1", "HOME="+profile)
	output, err := cmd.StderrPipe()
	f.must("start Firefox", err)
	f.must("start Firefox", cmd.Start())
	f.t.Cleanup(func() { stop(); _ = cmd.Wait() })

	impatient := time.AfterFunc(2*patience, stop)
	defer impatient.Stop()
	said := ""
	for lines := bufio.NewScanner(output); lines.Scan(); said += lines.Text() + "\n" {
		if address, ok := strings.CutPrefix(lines.Text(), "WebDriver BiDi listening on "); ok {
			go func() { _, _ = io.Copy(io.Discard, output) }()
			return address
		}
	}
	f.t.Fatalf("%s did not start:\n%s", path, said)
	return ""
}

// preferences switches the browser's own services off. Whatever is left meets a proxy on loopback that
// refuses it, and no name is looked up.
func (f *Firefox) preferences() (script []byte) {
	f.t.Helper()
	refusing := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusForbidden) }))
	f.t.Cleanup(refusing.Close)
	proxy, err := url.Parse(refusing.URL)
	f.must("start the proxy", err)
	port := json.Number(proxy.Port())
	preferences := object{
		"network.proxy.type": 1, "network.proxy.http": proxy.Hostname(), "network.proxy.http_port": port,
		"network.proxy.ssl": proxy.Hostname(), "network.proxy.ssl_port": port,
		"network.dns.disabled": true, "network.trr.mode": 5, "services.settings.server": "data:,#remote-settings-dummy/v1",
		"app.update.disabledForTesting": true, "intl.accept_languages": "de-DE", "dom.ipc.processCount": 1,
		"browser.download.folderList": 2, "browser.download.dir": f.Downloads,
	}
	for name := range strings.FieldsSeq(`network.proxy.failover_direct network.proxy.allow_bypass
		network.captive-portal-service.enabled network.connectivity-service.enabled app.normandy.enabled
		datareporting.policy.dataSubmissionEnabled datareporting.healthreport.uploadEnabled datareporting.usage.uploadEnabled
		toolkit.telemetry.enabled extensions.update.enabled extensions.getAddons.cache.enabled extensions.systemAddon.update.enabled
		browser.safebrowsing.malware.enabled browser.safebrowsing.phishing.enabled browser.safebrowsing.downloads.enabled
		browser.safebrowsing.update.enabled browser.region.update.enabled browser.search.update browser.newtabpage.enabled
		media.gmp-manager.updateEnabled dom.push.connection.enabled dom.ipc.processPrelaunch.enabled browser.download.alwaysOpenPanel`) {
		preferences[name] = false
	}
	for name, value := range preferences {
		script = fmt.Appendf(script, "user_pref(%q, %s);\n", name, Quote(value))
	}
	return script
}

func (f *Firefox) must(what string, err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatalf("%s: %v", what, err)
	}
}

func (f *Firefox) call(method string, params object, result any) {
	f.t.Helper()
	f.must(method, f.try(method, params, result))
}

// try sends a command, and reads up to its answer.
func (f *Firefox) try(method string, params object, result any) error {
	f.t.Helper()
	f.lastID++
	f.must(method, f.socket.SetDeadline(time.Now().Add(2*patience)))
	f.must(method, websocket.JSON.Send(f.socket, object{"id": f.lastID, "method": method, "params": params}))
	for {
		var m struct {
			ID             int
			Error, Message string
			Result         json.RawMessage
			Params         struct{ Type, Text string }
		}
		f.must(method, websocket.JSON.Receive(f.socket, &m))
		switch {
		case m.Params.Type == "javascript":
			f.t.Errorf("in Firefox: %s", m.Params.Text)
		case m.ID != f.lastID:
		case m.Error != "":
			return fmt.Errorf("%s: %s", m.Error, m.Message)
		case result == nil:
			return nil
		default:
			return json.Unmarshal(m.Result, result)
		}
	}
}

// evaluate returns the value of a JavaScript expression as JSON.
func (f *Firefox) evaluate(script string) (string, error) {
	f.t.Helper()
	var answer struct {
		Result           struct{ Value string }
		ExceptionDetails *struct{ Text string }
	}
	err := f.try("script.evaluate", object{"expression": "JSON.stringify(" + script + ")", "target": object{"context": f.tab}, "awaitPromise": false}, &answer)
	if answer.ExceptionDetails != nil {
		err = fmt.Errorf("%.300s: %s", script, answer.ExceptionDetails.Text)
	}
	return answer.Result.Value, err
}

// Go loads a page.
func (f *Firefox) Go(address string) {
	f.t.Helper()
	f.call("browsingContext.navigate", object{"context": f.tab, "url": address, "wait": "complete"}, nil)
}

// Wait waits until a JavaScript expression is truthy, also across a navigation.
func (f *Firefox) Wait(script string) {
	f.t.Helper()
	for end := time.Now().Add(patience); ; time.Sleep(50 * time.Millisecond) {
		value, err := f.evaluate("!!(" + script + ")")
		if value == "true" {
			return
		}
		if time.Now().After(end) {
			page, _ := f.evaluate("location.href + ' ' + document.body.innerText")
			f.t.Fatalf("waiting for %s (last error: %v); the page reads:\n%.3000s", script, err, page)
		}
	}
}

// WaitText waits until an element that matches selector holds want.
func (f *Firefox) WaitText(selector, want string) {
	f.t.Helper()
	f.Wait(holdsText(selector, want))
}

// Click clicks the first match with the mouse, once it is shown and nothing covers it.
func (f *Firefox) Click(selector string) {
	f.t.Helper()
	f.Wait(findClickPoint(selector))
	value, err := f.evaluate("clickPoint.map(Math.round)")
	f.must("click "+selector, err)
	var point [2]int
	f.must("click "+selector, json.Unmarshal([]byte(value), &point))
	f.perform("pointer", []object{{"type": "pointerMove", "x": point[0], "y": point[1]}, {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}})
}

// Press presses keys where the focus is.
func (f *Firefox) Press(keys string) {
	f.t.Helper()
	f.perform("key", keystrokes(keys))
}

// Control presses keys while it holds Ctrl down.
func (f *Firefox) Control(keys string) {
	f.t.Helper()
	held := keystrokes(control)
	f.perform("key", append(append(held[:1:1], keystrokes(keys)...), held[1]))
}

// Copy puts text on the clipboard, with Ctrl+C in a page of its own. It leaves the page that was open.
func (f *Firefox) Copy(text string) {
	f.t.Helper()
	f.Go("data:text/html,<textarea></textarea>")
	f.Wait(query("textarea") + ".value = " + Quote(text))
	f.Click("textarea")
	f.Control("ac")
}

func keystrokes(keys string) (actions []object) {
	for _, key := range keys {
		actions = append(actions, object{"type": "keyDown", "value": string(key)}, object{"type": "keyUp", "value": string(key)})
	}
	return actions
}

func (f *Firefox) perform(device string, actions []object) {
	f.t.Helper()
	f.call("input.performActions", object{"context": f.tab, "actions": []object{{"type": device, "id": device, "actions": actions}}}, nil)
}
