package installtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// firstBlock is the first fenced block of a language in a page.
func firstBlock(page, language string) string {
	_, rest, _ := strings.Cut(page, "```"+language+"\n")
	block, _, _ := strings.Cut(rest, "```")
	return block
}

// The commands and the program of docs/library.md are run as they stand, in a module beside the checkout.
func TestFromAnotherModule(t *testing.T) {
	root, dir := testenv.Root(t), t.TempDir()
	page := read(t, root, "docs", "library.md")
	t.Setenv("GOSUMDB", "off") // the modules that it needs are ours too, and were verified then
	sh(t, 0, dir, `ln -s "$1" ahbcheck; mkdir user; cd user; go mod init example.com/user
		cp "$1"/testdata/cases/17301-check-digit.edi message.edi`, root)
	user := filepath.Join(dir, "user")
	if err := os.WriteFile(filepath.Join(user, "main.go"), []byte(firstBlock(page, "go")), 0o600); err != nil {
		t.Fatal(err)
	}
	const want = "message.edi is invalid\n13:9: error value-format: LOC+172: the check digit"
	if out := sh(t, 0, user, firstBlock(page, "sh")); !strings.Contains(out, want) {
		t.Errorf("got %s", out)
	}
	if out := sh(t, 0, user, "go mod vendor; rm ../ahbcheck; go run . message.edi"); !strings.Contains(out, want) {
		t.Errorf("vendored, got %s", out)
	}
}
