package download

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/core/book/library"
	"ahbcheck/testdata/testenv"
)

// world is a home folder, a platform with a small AHB, and a mirror with a table of another type.
type world struct {
	*downloadtest.Server
	t *testing.T
	Options
}

const (
	comdisWord = "sources/word/AHB_COMDIS_1.0d_20231001_20230719_20230619_xoxx_8867.docx" // for COMDIS 1.0c
	olderWord  = "sources/word/COMDISAHB-informatorischeLesefassung1.0cKonsolidierteLesefassungmitFehlerkorrekturenStand06.07.2022_99991231_20221001.docx"
	wordBook   = "FV2610/COMDIS-1.0c/29001.md"
	flatBook   = "FV2610/MSCONS-2.5/13025.md"
)

func newWorld(t *testing.T) *world {
	w := &world{Server: downloadtest.NewServer(t), t: t}
	w.publish(1, "COMDIS AHB 1.0d", "2026-10-01", comdisWord)
	w.Mirror("flat", downloadtest.Commit, "/{edition}/*.json", map[string][]byte{
		"FV2610/13025.json": w.shared("sources/flat/FV2610/AHB_FV2610_13025.json"),
		"FV2404/13025.json": w.shared("sources/flat/FV2604/AHB_FV2604_13025.json"),
	})
	w.Options = Options{Home: t.TempDir(), Platform: w.URL, Mirrors: sourcesOf(t, w.Server), Lang: "en", Books: library.New(ahbdocs.FS)}
	w.Editions = []string{"FV2610"}
	w.on("2026-12-01")
	return w
}

func (w *world) shared(path string) []byte { return testenv.ReadFile(w.t, testenv.Shared(w.t, path)) }

func (w *world) on(day string) { w.Today, _ = time.Parse(time.DateOnly, day) }

// publish lists a Word file, and serves it unless file is empty.
func (w *world) publish(id int, title, firstDay, file string) {
	w.Entries = append(w.Entries, downloadtest.NewEntry(id, downloadtest.Word, title, firstDay, ""))
	if file != "" {
		w.Offer(id, w.shared(file))
	}
}

// refuse answers 403 to all requests whose path has this part.
func (w *world) refuse(part string) {
	w.Intercept = func(out http.ResponseWriter, r *http.Request) bool {
		if strings.Contains(r.URL.Path, part) {
			out.WriteHeader(http.StatusForbidden)
		}
		return strings.Contains(r.URL.Path, part)
	}
}

func (w *world) update() *Result {
	w.t.Helper()
	result, err := update(w.t.Context(), w.Options, quick)
	if err != nil {
		w.t.Fatal(err)
	}
	return result
}

// books returns the content of all books, by path.
func (w *world) books() map[string]string {
	books := map[string]string{}
	for _, name := range filesIn(filepath.Join(w.Home, "books")) {
		books[name] = string(testenv.ReadFile(w.t, w.Home, "books", name))
	}
	return books
}

func (w *world) remove(path string) {
	w.t.Helper()
	if err := os.RemoveAll(filepath.Join(w.Home, path)); err != nil {
		w.t.Fatal(err)
	}
}

func failed(result *Result) string {
	var all []string
	for _, f := range result.Failures {
		all = append(all, f.Source+" "+f.What+": "+f.Reason.EN)
	}
	return strings.Join(all, "\n")
}

func TestASecondRunDownloadsAndImportsNothing(t *testing.T) {
	w := newWorld(t)
	if result, books := w.update(), w.books(); failed(result) != "" || books[wordBook] == "" || books[flatBook] == "" || books["FV2404/MSCONS-2.4c/13025.md"] != "" {
		t.Fatalf("%s\nbooks %q", failed(result), slices.Sorted(maps.Keys(books)))
	}
	w.Requests()
	if result, requests := w.update(), slices.Compact(w.Requests()); result.Import != nil || !slices.Equal(requests, []string{"/api/documents"}) {
		t.Errorf("requests %q, import %+v", requests, result.Import)
	}
	w.remove("books/" + wordBook)
	if w.update(); w.books()[wordBook] == "" {
		t.Error("a lost book is not imported again")
	}
}

func TestEachSourceBeingGone(t *testing.T) {
	for part, want := range map[string]struct {
		failure    string
		word, flat bool
	}{
		"/api/documents":    {"platform http://127.0.0.1", false, true},
		"/api/downloadFile": {"platform AHB COMDIS 1.0d: the server answers 403", false, true},
		"/flat/":            {"flat http://127.0.0.1", true, false},
		"/":                 {"403", false, false},
	} {
		w := newWorld(t)
		w.refuse(part)
		if result, books := w.update(), w.books(); !strings.Contains(failed(result), want.failure) || (books[wordBook] != "") != want.word || (books[flatBook] != "") != want.flat {
			t.Errorf("%s: %s\nbooks %q", part, failed(result), slices.Sorted(maps.Keys(books)))
		}
	}
}

// rivalled is a world whose mirror has a worse source for a table of the platform, once the first update is over.
func rivalled(t *testing.T) (w *world, before string) {
	w = newWorld(t)
	w.update()
	table := strings.ReplaceAll(string(w.shared("sources/flat/FV2610/AHB_FV2610_29001.json")), `"1.0g"`, `"1.0c"`)
	w.Entries = nil
	w.publish(2, "COMDIS AHB 1.0d Stand: 01.11.2026", "2026-10-01", comdisWord)
	w.Mirror("rival", downloadtest.Commit, "/*", map[string][]byte{"FV2610/29001.json": []byte(table)})
	w.Mirrors = sourcesOf(t, w.Server)
	w.update()
	if before = w.books()[wordBook]; !strings.Contains(before, "origin: word") {
		t.Fatalf("the Word file has not won:\n%.300s", before)
	}
	return w, before
}

func TestBooksDoNotGetWorse(t *testing.T) {
	for what, change := range map[string]func(w *world){
		"the platform is gone":         func(w *world) { w.refuse("/api/") },
		"only the mirrors are asked":   func(w *world) { w.Platform = "" },
		"the document is not listed":   func(w *world) { w.Entries = nil; w.publish(9, "ORDERS AHB 1.0", "2026-10-01", "") },
		"a correction does not arrive": func(w *world) { w.publish(3, "COMDIS AHB 1.0d Stand: 20.11.2026", "2026-10-01", "") },
		"a correction cannot be read": func(w *world) {
			w.publish(3, "COMDIS AHB 1.0d Stand: 20.11.2026", "2026-10-01", "")
			w.Offer(3, emptyWord())
		},
		"the downloads were deleted, and the platform is gone": func(w *world) { w.remove("downloads"); w.refuse("/api/") },
	} {
		w, before := rivalled(t)
		change(w)
		for range 2 {
			w.remove("books/" + flatBook) // so that there is an import
			if w.update(); w.books()[wordBook] != before {
				t.Errorf("%s: the book has become\n%.300s", what, w.books()[wordBook])
			}
		}
	}
}

func TestAMirrorsMIGIsFiledWhereItHolds(t *testing.T) {
	const mig = `{"schema_version": 2, "message_type": "MSCONS", "release": "%s", "valid_from": "%s", "structure": [
		{"tag": "UNH", "nr": "00001", "name": "Kopf", "status": "M", "max": 1, "elements": [
			{"id": "0062", "name": "Referenz", "status": "M", "format": "an..14"},
			{"id": "S009", "name": "Kennung", "status": "M", "components": [
				{"id": "0065", "name": "Typ", "status": "M", "format": "an..6", "codes": [{"code": "MSCONS"}]},
				{"id": "0052", "name": "Version", "status": "M", "format": "an..3", "codes": [{"code": "D"}]},
				{"id": "0054", "name": "Freigabe", "status": "M", "format": "an..3", "codes": [{"code": "04B"}]}]}]}]}`
	w := newWorld(t)
	w.Mirror("mig", downloadtest.Commit, "/*/*/mig.json", map[string][]byte{
		"mscons/fv20250101/mig.json": fmt.Appendf(nil, mig, "2.4c", "2025-01-01"),
		"mscons/fv20261001/mig.json": fmt.Appendf(nil, mig, "2.5", "2026-10-01"),
	})
	w.Platform, w.Mirrors, w.Editions = "", sourcesOf(t, w.Server), nil
	result := w.update()
	migs := slices.DeleteFunc(slices.Sorted(maps.Keys(w.books())), func(name string) bool { return !strings.HasSuffix(name, "/mig.md") })
	if !slices.Equal(migs, []string{"FV2604/MSCONS-2.4c/mig.md", "FV2610/MSCONS-2.5/mig.md"}) {
		t.Errorf("%s\nMIGs %q", failed(result), migs)
	}
}

func TestAReplacedCorrectionLeavesTheCache(t *testing.T) {
	w, _ := rivalled(t)
	if got := filesIn(filepath.Join(w.Home, "downloads", "platform")); !slices.Equal(got, []string{"2.docx"}) {
		t.Errorf("the cache holds %q", got)
	}
	if w.update().Import != nil {
		t.Error("the next run imports again")
	}
}

func TestWhichEditionsAreWanted(t *testing.T) {
	for what, c := range map[string]struct {
		today, newStart string
		platformGone    bool
		inForce, want   string
	}{
		"the next is not published":     {"2026-12-01", "", false, "FV2610", "FV2604 FV2610"},
		"the next is published":         {"2026-12-01", "2027-04-01", false, "FV2610", "FV2604 FV2610 FV2704"},
		"the next has begun":            {"2027-04-01", "2027-04-01", false, "FV2704", "FV2610 FV2704"},
		"the next is postponed":         {"2027-05-01", "2027-06-06", false, "FV2610", "FV2604 FV2610 FV2704"},
		"a half year brings no edition": {"2027-05-01", "", false, "FV2610", "FV2604 FV2610"},
		"nobody can tell that":          {"2027-05-01", "", true, "FV2704", "FV2610 FV2704"},
	} {
		w := newWorld(t)
		w.Editions, w.Mirrors = nil, nil
		w.on(c.today)
		w.Books = library.New(editionsUntil2610)
		if c.newStart != "" {
			w.publish(2, "ORDERS AHB 9.0", c.newStart, "")
		}
		if c.platformGone {
			w.refuse("/")
		}
		if result := w.update(); result.InForce != c.inForce || strings.Join(result.Editions, " ") != c.want {
			t.Errorf("%s: %s is in force, and %v are wanted", what, result.InForce, result.Editions)
		}
		if c.newStart == "" {
			continue
		}
		starts, err := calendarOf(library.New(os.DirFS(filepath.Join(w.Home, "books"))))
		if err != nil || starts["FV2704"] != c.newStart || w.books()["FV2704/COMDIS-1.0c/29001.md"] == "" {
			t.Errorf("%s: the books say %v (%v), or lack the document that goes on", what, starts, err)
		}
	}
}

func TestAnOldListingSaysNothingOfANewEdition(t *testing.T) {
	w := newWorld(t)
	w.Entries = nil
	w.publish(1, "COMDIS AHB 1.0d", "2026-04-01", comdisWord)
	if result := w.update(); w.books()[wordBook] != "" || !strings.Contains(failed(result), "FV2610: the listing names no document") {
		t.Errorf("%s\nbooks %q", failed(result), slices.Sorted(maps.Keys(w.books())))
	}
}

func TestAVersionThatSeemedToGoOnIsRemoved(t *testing.T) {
	w := newWorld(t)
	w.Entries, w.Mirrors = nil, nil
	w.publish(1, "COMDIS AHB 1.0c", "2026-04-01", olderWord)
	w.publish(2, "ORDERS AHB 9.0", "2026-10-01", "")
	w.update()
	before := slices.Sorted(maps.Keys(w.books()))
	w.publish(3, "COMDIS AHB 1.0d", "2026-10-01", comdisWord)
	w.update()
	if after := w.books(); len(before) == 0 || after[before[0]] != "" || after[wordBook] == "" {
		t.Errorf("before %q, after %q", before, slices.Sorted(maps.Keys(after)))
	}
}

func TestAStoppedRunLeavesNoBookAndKeepsWhatArrived(t *testing.T) {
	w := newWorld(t)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	w.Progress = func(p Progress) {
		if p.Step == Importing {
			stop()
		}
	}
	if _, err := update(ctx, w.Options, quick); !errors.Is(err, context.Canceled) || len(w.books()) > 0 {
		t.Fatalf("error %v, %d books", err, len(w.books()))
	}
	leftover := filepath.Join(w.Home, "downloads", scratchPrefix+"killed")
	if err := errors.Join(os.Mkdir(leftover, 0o777), os.Chtimes(leftover, time.Time{}, time.Now().Add(-2*quick.whole))); err != nil {
		t.Fatal(err)
	}
	for _, source := range w.update().Sources {
		if source.Downloaded != 0 || source.Cached != 1 {
			t.Errorf("%+v", source)
		}
	}
	if _, err := os.Stat(leftover); err == nil {
		t.Error("what a killed run left is still there")
	}
}

func TestARecordThatCannotBeRead(t *testing.T) {
	for content, want := range map[string]string{
		`{"format": 2, "editions": []}`: "a newer ahbcheck", `{"format": 1, "edi`: "is damaged", `{"editions": {"..": {}}}`: "is damaged",
	} {
		home := t.TempDir()
		if err := os.WriteFile(filepath.Join(home, "update.json"), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := update(t.Context(), Options{Home: home}, quick)
		wantError(t, content, err, want)
	}
}

// editionsUntil2610 is a library that will never know the edition after that.
var editionsUntil2610 = fstest.MapFS{"FV2604/ORDERS-1.0/mig.md": {}, "FV2610/ORDERS-1.0/mig.md": {}}
