package installtest

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/testdata/testenv"
)

// TestTheAction runs the steps of action.yml that are ours, with the variables that GitHub would set.
func TestTheAction(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("needs bash")
	}
	downloadtest.NewServer(t).SetEnvironment()
	root, dir := testenv.Root(t), t.TempDir()
	action := read(t, root, "action.yml")
	steps := regexp.MustCompile(`(?m)^ +run: (.*)$`).FindAllStringSubmatch(action, -1)
	if len(steps) != 2 {
		t.Fatalf("want a step that builds and one that checks, got %q", steps)
	}
	build, check := steps[0][1], steps[1][1]
	for _, input := range regexp.MustCompile(`(?m)^  ([a-z-]+):\n    description`).FindAllStringSubmatch(action, -1) {
		variable := "INPUT_" + strings.ToUpper(strings.ReplaceAll(input[1], "-", "_"))
		if !strings.Contains(action, variable+": ${{ inputs."+input[1]+" }}") {
			t.Errorf("the input %s does not reach the script", input[1])
		}
	}
	t.Setenv("GITHUB_ACTION_PATH", root)
	t.Setenv("RUNNER_TEMP", t.TempDir())
	t.Setenv("GITHUB_STEP_SUMMARY", filepath.Join(dir, "summary.md"))
	t.Setenv("INPUT_LANG", "en")
	t.Setenv("INPUT_FILES", "my messages/*.edi\n$(touch x).edi\n\n")
	sh(t, 0, dir, build+`; mkdir "my messages"; cp "$1"/17301-check-digit.edi "my messages/a b.edi"; cp "$1"/17301-valid.edi '$(touch x).edi'`,
		filepath.Join(root, "testdata", "cases"))

	if out := sh(t, 1, dir, check); !strings.Contains(out, "::error file=my messages/a b.edi,line=13,") || !strings.Contains(out, "2 files: 1 valid, 1 invalid") {
		t.Errorf("got %s", out)
	}
	if summary := read(t, dir, "summary.md"); !strings.HasPrefix(summary, "    error: 1 × in 1 file") {
		t.Errorf("the summary is %s", summary)
	}

	sh(t, 1, dir, `"$RUNNER_TEMP"/ahbcheck-bin/ahbcheck validate --json "my messages" >base.jsonl`)
	t.Setenv("INPUT_BASELINE", "base.jsonl")
	t.Setenv("INPUT_UPDATE", "true") // the mock has nothing to give, which must not fail the step
	if out := sh(t, 0, dir, check+"; test ! -e x"); strings.Contains(out, "::error") || !strings.Contains(out, "::warning::ahbcheck update") {
		t.Errorf("got %s", out)
	}
}
