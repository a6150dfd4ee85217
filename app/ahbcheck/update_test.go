package main

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/testdata/testenv"
)

// mirrorOfOneTable serves the table 13025 of the edition in force, and nothing else.
func mirrorOfOneTable(t *testing.T) *downloadtest.Server {
	t.Helper()
	server := downloadtest.NewServer(t)
	table := testenv.ReadFile(t, testenv.Shared(t, "sources/flat/FV2610/AHB_FV2610_13025.json"))
	server.Mirror("flat", downloadtest.Commit, "/{edition}/*.json", map[string][]byte{"FV2610/13025.json": table})
	server.SetEnvironment()
	return server
}

func update(args ...string) outcome {
	return ahbcheck("", append([]string{"update", "--now", downloadtest.Now}, args...)...)
}

func TestEveryCommandReadsWhatUpdateGot(t *testing.T) {
	server := mirrorOfOneTable(t)
	if o := ahbcheck("", "validate", sample("13025-valid")); o.status != exitUnchecked || !strings.Contains(o.stdout, `"ahbcheck update"`) {
		t.Errorf("before: %+v", o)
	}
	o := update("--from", "mirrors")
	summary := strings.Join(strings.Fields(o.stdout), " ")
	for _, want := range []string{"flat 1 0 0", "FV2610 (in force): 1 tables, 0 MIGs, 0 decision trees", "MSCONS 2.5 1 - -", "UTILMD 0 - -"} {
		if o.status != exitOK || !strings.Contains(summary, want) {
			t.Errorf("want %q, got %+v", want, o)
		}
	}
	if requests := server.Requests(); len(requests) != 1 || !strings.Contains(o.stderr, "files read: 1 of 1") {
		t.Errorf("requests %q, progress %q", requests, o.stderr)
	}
	for _, args := range [][]string{{"validate", "--now", downloadtest.Now, sample("13025-valid")}, {"books", "--edition", "FV2610"}, {"example", "13025"}} {
		if o := ahbcheck("", args...); o.status != exitOK || !strings.Contains(o.stdout, "13025") {
			t.Errorf("%v: %+v", args, o)
		}
	}

	const file = "FV2610/MSCONS-2.5/13025.md"
	home := decodeLines[updateSummary](t, update("--json").stdout)[0].Books
	own := folderWith(t, file, strings.Replace(readText(t, filepath.Join(home, file)), "\nname: ", "\nname: Own ", 1))
	if o := ahbcheck("", "books", "--edition", "FV2610", "--books", own); !strings.Contains(o.stdout, "Own ") {
		t.Errorf("--books does not beat the downloaded books: %+v", o)
	}
}

func TestUpdateNamesWhatFailed(t *testing.T) {
	server := mirrorOfOneTable(t)
	server.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		if r.URL.Path == "/api/documents" {
			w.WriteHeader(http.StatusForbidden)
		}
		return r.URL.Path == "/api/documents"
	}
	o := update("--json")
	s := decodeLines[updateSummary](t, o.stdout)[0]
	want := updateFailure{"platform", server.URL, "the server answers 403 Forbidden"}
	if o.status != exitOK || !slices.Equal(s.Failures, []updateFailure{want}) || !strings.Contains(o.stderr, want.Text) || !s.Imported {
		t.Errorf("%+v", o)
	}
	if report := readText(t, s.Report); !strings.Contains(report, "FV2610/MSCONS-2.5") {
		t.Errorf("the report is %q", report)
	}
	if o := update("--edition", "fv2604"); o.status != exitUnchecked || !strings.Contains(o.stderr, "no tables for FV2604") {
		t.Errorf("an absent edition: %+v", o)
	}
	server.Requests()
	if o := update("--from", "platform"); o.status != exitTrouble || !strings.Contains(o.stderr, "no source has delivered") || len(server.Requests()) != 1 {
		t.Errorf("no source: %+v", o)
	}
}

func TestUpdateWithoutANetwork(t *testing.T) {
	downloadtest.NewServer(t).SetEnvironment()
	stopped := httptest.NewServer(nil)
	stopped.Close()
	o := update("--platform", strings.Replace(stopped.URL, "//", "//user:secret@", 1))
	if o.status != exitTrouble || !strings.Contains(o.stderr, "Is there a network?") || strings.Contains(o.stderr+o.stdout, "secret") {
		t.Errorf("%+v", o)
	}
}

func TestWrongCallsOfUpdate(t *testing.T) {
	downloadtest.NewServer(t).SetEnvironment()
	list := filepath.Join(folderWith(t, "list", "# mirrors\nflat repository"), "list")
	for want, args := range map[string][]string{
		"expected FVyymm":                 {"--edition", "2610"},
		"expected platform | mirrors":     {"--from", "git"},
		"expected an address with https":  {"--platform", "platform"},
		"nowhere: no such file or folder": {"--sources", "nowhere"},
		"list: line 2: expected a name":   {"--sources", list},
		"the list of mirrors is empty":    {"--from", "mirrors"},
	} {
		if o := update(args...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%v: want %q, got %+v", args, want, o)
		}
	}
}
