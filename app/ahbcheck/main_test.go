package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

const casesDir = "../../testdata/cases"

// runApart runs the tests without the books that the user has downloaded, and without the real sources.
func runApart(m *testing.M) int {
	dir, err := os.MkdirTemp("", "ahbcheck-home-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	for name, value := range map[string]string{"AHBCHECK_HOME": dir, "AHBCHECK_PLATFORM": "none", "AHBCHECK_SOURCES": os.DevNull} {
		if err := os.Setenv(name, value); err != nil {
			panic(err)
		}
	}
	return m.Run()
}

// outcome is what a run of the command leaves.
type outcome struct {
	status         int
	stdout, stderr string
}

// ahbcheck runs the command in this process, in English unless args name another language.
func ahbcheck(stdin string, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := newCall(strings.NewReader(stdin), &stdout, &stderr).run(append([]string{"--lang", "en"}, args...))
	return outcome{status, stdout.String(), stderr.String()}
}

func decodeLines[T any](t *testing.T, lines string) (all []T) {
	t.Helper()
	for line := range strings.Lines(lines) {
		var value T
		if err := json.Unmarshal([]byte(line), &value); err != nil {
			t.Fatalf("%v in the line %.200s", err, line)
		}
		all = append(all, value)
	}
	return all
}

func (o outcome) reports(t *testing.T) []check.Report {
	t.Helper()
	return decodeLines[check.Report](t, o.stdout)
}

func sample(name string) string { return filepath.Join(casesDir, name+".edi") }

func readText(t *testing.T, path string) string {
	t.Helper()
	return string(testenv.ReadFile(t, path))
}

// folderWith makes a folder of files from their names and contents, given in turn.
func folderWith(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		path := filepath.Join(dir, files[i])
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(files[i+1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestHelpAndVersion(t *testing.T) {
	for line, want := range map[string]string{
		"--help":                   "independent of BDEW",
		"help":                     "Commands:",
		"--version":                "ahbcheck v",
		"help validate":            "--assume [TYPE-VERSION:]N=yes|no",
		"books -h":                 "--books DIR",
		"validate x --what --help": "--format",
		"books --help --lang=de":   "Optionen:",
	} {
		if o := ahbcheck("", strings.Fields(line)...); o.status != exitOK || !strings.Contains(o.stdout, want) || o.stderr != "" {
			t.Errorf("%s: want %q, got %+v", line, want, o)
		}
	}
}

func TestManualNamesEveryCommandAndFlag(t *testing.T) {
	manual := readText(t, "../../docs/command.md")
	for _, cmd := range commands() {
		if !strings.Contains(manual, "ahbcheck "+cmd.name) {
			t.Errorf("docs/command.md lacks the command %s", cmd.name)
		}
		c := newCall(nil, nil, nil)
		cmd.setup(c)
		for _, f := range c.flags {
			if !strings.Contains(manual, "--"+f.name) {
				t.Errorf("docs/command.md lacks --%s of %s", f.name, cmd.name)
			}
		}
	}
}

func TestWrongCalls(t *testing.T) {
	for line, want := range map[string]string{
		"":                                   "Commands:",
		"check":                              `unknown command "check"`,
		"main.go":                            `run "ahbcheck validate main.go"`,
		"validate":                           "name a file",
		"validate - -":                       "only once",
		"validate - --jsn":                   "unknown option --jsn\nHelp: ahbcheck validate --help",
		"validate - --books":                 "--books needs a value",
		"validate - --books --json":          "--books needs a value",
		"validate - --books nowhere":         "--books nowhere: no such file or folder",
		"validate - --books main.go":         "not a folder",
		"validate - --books .":               "holds no rule books",
		"validate - --edition FV0001":        "no books of edition FV0001; at hand are FV1410",
		"validate - --now tomorrow":          "expected a time such as",
		"validate - --role NB":               "an MP-ID must stand before",
		"validate - --role 99=Netz":          "expected LF | NB",
		"validate - --sparte 99=Wasser":      "expected Strom | Gas",
		"validate - --assume 98":             "N=yes|no",
		"validate - --assume UTILMD:98=no":   "N=yes|no",
		"validate - --assume x=yes":          "N=yes|no",
		"validate - --repeats 0":             "a number from 1",
		"validate - --format pdf":            "expected text | json",
		"validate - --format junit --json":   "exclude each other",
		"validate - --lang fr":               "expected de | en",
		"validate - --what\x1b[2J --lang de": `unbekannte Option --what\x1b[2J`,
		"books extra":                        `unexpected argument "extra"`,
	} {
		if o := ahbcheck("", strings.Fields(line)...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%q: want %q, got %+v", line, want, o)
		}
	}
}

func TestLanguageFollowsTheSystem(t *testing.T) {
	for locale, want := range map[string]string{"C": "de", "C.UTF-8": "de", "de_AT.UTF-8": "de", "en_GB.UTF-8": "en", "nl_NL": "en"} {
		t.Setenv("LC_ALL", locale)
		if got := chooseLang(nil); string(got) != want {
			t.Errorf("%s gives %s, want %s", locale, got, want)
		}
	}
}
