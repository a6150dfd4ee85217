package browsertest

import (
	"bytes"
	"os/exec"
	"testing"
)

// Node runs a script with its arguments in Node, and returns what it has printed. The test fails if the script does,
// or if it prints a warning.
func Node(t testing.TB, args ...string) []byte {
	t.Helper()
	node := findProgram("node", "nodejs")
	if node == "" {
		lacking(t, "Node not found: install it")
	}
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), node, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("node %q: %v\n%s", args, err, &complaints)
	}
	return out
}
