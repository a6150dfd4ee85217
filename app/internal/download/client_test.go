package download

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"ahbcheck/app/internal/download/downloadtest"
)

// quick does not pause. Its time-outs are long, so that a busy machine fails no test.
var quick = patience{
	connect: time.Minute, listingSilent: time.Minute, fileSilent: time.Minute, whole: time.Hour,
	firstPause: time.Millisecond, longestPause: time.Minute,
}

// emptyWord passes for a Word file with the client, but not with the importer.
func emptyWord() []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	_, _ = archive.Create("word/document.xml") // a Buffer takes everything
	_ = archive.Close()
	return file.Bytes()
}

func status(code int, header ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if header != nil {
			w.Header().Set(header[0], header[1])
		}
		w.WriteHeader(code)
	}
}

func send(content string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, content) }
}

func breakOff(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Length", "1000")
	_, _ = w.Write(emptyWord()[:20])
}

func hangUp(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }

func hang(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }

// misbehaving answers the first requests with a handler.
func misbehaving(t *testing.T, times int32, handler http.HandlerFunc) *downloadtest.Server {
	server := downloadtest.NewServer(t)
	server.Offer(1, emptyWord())
	var count atomic.Int32
	server.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		if count.Add(1) > times {
			return false
		}
		handler(w, r)
		return true
	}
	return server
}

func wantError(t *testing.T, what string, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got the error %v, want %q", what, err, want)
	}
}

func TestAFileFromABadPlatform(t *testing.T) {
	const always = 99
	for what, c := range map[string]struct {
		times    int32
		handler  http.HandlerFunc
		requests int
		fault    string
	}{
		"refuses":                   {always, status(403), 1, "403 Forbidden"},
		"throttles":                 {2, status(429), 3, ""},
		"asks for a day's pause":    {always, status(429, "Retry-After", "86400"), 1, "429"},
		"is down for a moment":      {3, status(503), 4, ""},
		"is down":                   {always, status(500), 4, "500"},
		"hangs up":                  {1, hangUp, 2, ""},
		"breaks off once":           {1, breakOff, 2, ""},
		"breaks off":                {always, breakOff, 4, "broke off"},
		"sends half without a size": {always, send(string(emptyWord()[:40])), 4, "broke off"},
		"sends a web page":          {always, send("\n<!DOCTYPE html><p>Login"), 1, "a web page"},
		"sends a PDF":               {always, send("%PDF-1.7"), 1, "no Word file"},
		"sends nothing":             {always, send(""), 1, "no Word file"},
		"announces too much":        {always, status(200, "Content-Length", strconv.Itoa(documentLimit+1)), 1, "limit of 128 MiB"},
		"redirects in a circle":     {always, status(302, "Location", downloadtest.FilePath(1)), 10, "without end"},
	} {
		server, store := misbehaving(t, c.times, c.handler), cache(t.TempDir())
		_, err := newClient("test", quick).document(t.Context(), server.URL, 1, store)
		wantError(t, what, err, c.fault)
		if got := len(server.Requests()); got != c.requests {
			t.Errorf("%s: %d requests, want %d", what, got, c.requests)
		}
		if left, _ := os.ReadDir(string(store)); store.hasDocument(1) != (err == nil) || err != nil && len(left) > 0 {
			t.Errorf("%s: the cache holds %v", what, left)
		}
	}
}

func discard(body io.Reader) error {
	_, err := io.Copy(io.Discard, body)
	return err
}

func TestABodyWithoutEndStopsAtTheLimit(t *testing.T) {
	server := misbehaving(t, 1, send(strings.Repeat("x", 3<<20)))
	wantError(t, "endless", newClient("test", quick).get(t.Context(), request{server.URL, 1 << 20, time.Minute, discard}), "limit of 1 MiB")
}

func TestSilenceEndsARequestAndThenTheHost(t *testing.T) {
	for what, handler := range map[string]http.HandlerFunc{
		"before the answer": hang,
		"within the body": func(w http.ResponseWriter, r *http.Request) {
			_, _ = io.WriteString(w, "PK")
			_ = http.NewResponseController(w).Flush()
			hang(w, r)
		},
	} {
		server, c := misbehaving(t, 99, handler), newClient("test", quick)
		for range 20 {
			wantError(t, what, c.get(t.Context(), request{server.URL, 1 << 20, 50 * time.Millisecond, discard}), "sent nothing for 50ms")
		}
		if got := len(server.Requests()); got > silencesUntilGone {
			t.Errorf("%s: %d requests", what, got)
		}
	}
}

func TestASlowFileMayTakeLongerThanTheTimeOut(t *testing.T) {
	const silent = time.Second
	server := misbehaving(t, 99, func(w http.ResponseWriter, _ *http.Request) {
		for range 30 {
			_, _ = io.WriteString(w, "x")
			_ = http.NewResponseController(w).Flush()
			time.Sleep(silent / 20)
		}
	})
	wantError(t, "slow", newClient("test", quick).get(t.Context(), request{server.URL, 1 << 20, silent, discard}), "")
}

func TestPausesGrowAndObeyTheServer(t *testing.T) {
	c := newClient("test", usualPatience)
	c.hosts["h"] = &host{}
	for attempt, want := range map[int]time.Duration{1: time.Second, 2: 2 * time.Second, 3: 4 * time.Second} {
		if pause, again := c.learn("h", brokenOff(), attempt); pause != want || !again {
			t.Errorf("after attempt %d: %v, again %t", attempt, pause, again)
		}
	}
	busy := statusFailure(&http.Response{StatusCode: http.StatusTooManyRequests, Header: http.Header{"Retry-After": {"90"}}})
	if pause, again := c.learn("h", busy, 1); pause != 90*time.Second || !again {
		t.Errorf("after Retry-After: %v, again %t", pause, again)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if err := c.await(ctx, "h"); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("another request does not wait for the pause: %v", err)
	}
}

// closedAddress is that of a server of ours that has stopped.
func closedAddress() string {
	server := httptest.NewServer(nil)
	server.Close()
	return server.URL
}

func TestWithoutAConnectionThereIsNoRetry(t *testing.T) {
	p := quick
	p.firstPause = p.longestPause // a retry would outlast the context
	ctx, cancel := context.WithTimeout(t.Context(), p.firstPause/2)
	defer cancel()
	_, err := newClient("test", p).listing(ctx, closedAddress())
	wantError(t, "closed", err, "no connection")
}

func TestAtMostThreeAtOnce(t *testing.T) {
	var mu sync.Mutex
	open, most := 0, 0
	change := func(by int) {
		mu.Lock()
		defer mu.Unlock()
		open += by
		most = max(most, open)
	}
	slow := func(http.ResponseWriter, *http.Request) {
		change(1)
		time.Sleep(10 * time.Millisecond)
		change(-1)
	}
	r := &run{client: newClient("test", quick)}
	var jobs []job
	for _, server := range []*downloadtest.Server{misbehaving(t, 99, slow), misbehaving(t, 99, slow)} {
		for range 8 {
			jobs = append(jobs, func() (bool, error) {
				return true, r.client.get(t.Context(), request{server.URL, 1, time.Minute, discard})
			})
		}
	}
	if results := r.work(Downloading, jobs); most > 3 || results[15] != (jobResult{downloaded: true}) {
		t.Errorf("%d requests at once; results %v", most, results)
	}
}

func TestTheListingInPages(t *testing.T) {
	onFurtherPages := func(handler http.HandlerFunc) func(http.ResponseWriter, *http.Request) bool {
		return func(w http.ResponseWriter, r *http.Request) bool {
			if r.URL.RawQuery != "" {
				handler(w, r)
			}
			return r.URL.RawQuery != ""
		}
	}
	for what, c := range map[string]struct {
		size      int
		counts    bool
		intercept func(http.ResponseWriter, *http.Request) bool
		fault     string
	}{
		"at once":           {},
		"pages":             {size: 3},
		"full pages":        {size: 5},
		"counted pages":     {size: 3, counts: true},
		"ignores skip":      {intercept: func(_ http.ResponseWriter, r *http.Request) bool { r.URL.RawQuery = ""; return false }},
		"refuses skip":      {intercept: onFurtherPages(status(400))},
		"a page fails":      {size: 3, intercept: onFurtherPages(status(500)), fault: "500"},
		"withholds the end": {size: 3, counts: true, intercept: onFurtherPages(status(403)), fault: "after 3 of 10"},
	} {
		server := downloadtest.NewServer(t)
		server.PageSize, server.Counts, server.Intercept = c.size, c.counts, c.intercept
		for id := range 10 {
			server.Entries = append(server.Entries, downloadtest.NewEntry(id, downloadtest.Word, "ORDERS AHB 1.0", "2030-04-01", ""))
		}
		entries, err := newClient("test", quick).listing(t.Context(), server.URL)
		if wantError(t, what, err, c.fault); err == nil && len(entries) != 10 {
			t.Errorf("%s: %d entries", what, len(entries))
		}
	}
}

func TestAnAnswerThatIsNoListing(t *testing.T) {
	for answer, fault := range map[string]string{
		"<html>": "a web page", "{}": "no listing", "[]": "no listing", `{"data":[{`: "no listing",
		`{"data":[{"fileId":"x"},{"fileId":null,"validTo":null}]}`: "",
	} {
		_, err := newClient("test", quick).listing(t.Context(), misbehaving(t, 99, send(answer)).URL)
		wantError(t, answer, err, fault)
	}
}
