package installtest

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// checkServing runs a command that serves the site, on a free port, and loads pages from it.
func checkServing(t *testing.T, dir, command string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sh", "-c", "exec "+command)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PORT=0")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	stop := func() {
		_ = cmd.Process.Kill() // it may have ended by itself
		_ = cmd.Wait()
	}
	defer stop()
	for lines := bufio.NewScanner(stdout); lines.Scan(); {
		if _, address, found := strings.Cut(lines.Text(), " at http://"); found {
			for _, page := range []string{"", "ahb/FV2304/ORDERS-1.2b/17301/"} {
				checkPage(t, "http://"+address+page)
			}
			t.Run("today's messages", func(t *testing.T) { checkTodaysMessagesInThePage(t, "http://"+address) })
			return
		}
	}
	stop()
	t.Fatalf("%s served nothing:\n%s", command, &stderr)
}

func checkPage(t *testing.T, url string) {
	t.Helper()
	response, err := http.Get(url)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != http.StatusOK || !strings.Contains(string(body), "ahbcheck") {
		t.Errorf("%s: %s, error %v", url, response.Status, err)
	}
}
