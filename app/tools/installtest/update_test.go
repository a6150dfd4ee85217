package installtest

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }

// todaysMessages are of the edition in force and of the one before, for which no book is built in.
func todaysMessages(t *testing.T) []string {
	t.Helper()
	files := []string{testenv.Shared(t, "cases/55001-valid.edi"), testenv.Shared(t, "cases/13025-valid.edi")}
	market, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "messages/market"), "*")) // the pattern is sound
	for _, file := range market {
		if strings.Contains(read(t, file), ":UN:2.4c") {
			files = append(files, file)
		}
	}
	if len(files) == 2 {
		t.Fatal("no message of the market has the version 2.4c")
	}
	return files
}

// mockSources serves the tables of today's messages: those of MSCONS 2.4c only as a Word file of the platform, the
// others only in a mirror. The decision trees are left out, as their pages would double the time of a build.
func mockSources(t *testing.T) {
	t.Helper()
	const trees = 12000
	server := downloadtest.NewServer(t)
	server.AddShared("FV2610_55001", "FV2610_13025", "FV2610/E_0004")
	server.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		if r.URL.Path == downloadtest.FilePath(trees) {
			http.NotFound(w, r)
		}
		return r.URL.Path == downloadtest.FilePath(trees)
	}
	server.SetEnvironment()
}

// checkTodaysMessages updates and validates with nothing but the command: there is no git and no Go in the PATH.
func checkTodaysMessages(t *testing.T, command string) {
	files := todaysMessages(t)
	mockSources(t)
	dir := t.TempDir()
	sh(t, 3, dir, `"$1" validate "$2"`, command, files[0])
	sh(t, 0, dir, `PATH= "$1" update --now "$2"`, command, downloadtest.Now)
	for i, file := range files {
		sh(t, 0, dir, `"$1" validate --json --now "$2" "$3" >report || [ $? = 1 ]`, command, downloadtest.Now, file)
		var report check.Report
		if err := json.Unmarshal([]byte(read(t, dir, "report")), &report); err != nil {
			t.Fatal(err)
		}
		// The market's files are not known to be valid.
		if verdict := string(report.Verdict); verdict == "unchecked" || i < 2 && verdict == "invalid" {
			t.Errorf("%s is %s", file, verdict)
		}
	}
}

// checkTodaysMessagesInThePage drops each message onto the page at an address.
func checkTodaysMessagesInThePage(t *testing.T, address string) {
	for i, file := range todaysMessages(t) {
		edition, verdicts := "FV2610", ":is([data-verdict=valid], [data-verdict=open])"
		if i >= 2 {
			edition, verdicts = "FV2604", "[data-verdict]:not([data-verdict=unchecked])"
		}
		tab := browsertest.NewTab(t)
		tab.Go(address)
		tab.Run(`{
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File([Uint8Array.from(atob(` + browsertest.Quote(testenv.ReadFile(t, file)) + `), (c) => c.charCodeAt(0))], "message.edi"));
			document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
		}`)
		tab.WaitText("#verdict", edition)
		tab.WaitFor("#verdict " + verdicts)
	}
}
