package outbox

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestName(t *testing.T) {
	const unb = "UNB+UNOC:3+9900123400007:500+4012345393651:14+070131:1200+"
	for interchange, want := range map[string]string{
		// The first two are the examples of the Allgemeine Festlegungen.
		unb + "A177'UNH+1+UTILMD:D:11A:UN:S2.2'":     "UTILMD__9900123400007_4012345393651_20070131_A177.txt",
		unb + "B31++TL'UNH+1+MSCONS:D:04B:UN:2.5'":   "MSCONS_TL_9900123400007_4012345393651_20070131_B31.txt",
		unb + `../a\_?:'UNH+1+UTILMD:D:11A:UN:S2.2'`: "UTILMD__9900123400007_4012345393651_20070131_---a---.txt",
		"UNH+1+ORDERS:D:09B:UN:1.2b'":                "ORDERS_____.txt",
	} {
		if got := Name([]byte(interchange + "UNT+2+1'")); got != want {
			t.Errorf("%s is named %s, want %s", interchange, got, want)
		}
	}
}

func TestSaveNeverOverwrites(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "folder")
	for range 2 {
		if path, err := Save(dir, "a.txt", []byte("first")); err != nil || path != filepath.Join(dir, "a.txt") {
			t.Fatalf("saved as %q: %v", path, err)
		}
	}
	if _, err := Save(dir, "a.txt", []byte("second")); err == nil || !strings.Contains(err.Error(), "a.txt") {
		t.Errorf("saving other content gave %v", err)
	}
	if there, _ := os.ReadFile(filepath.Join(dir, "a.txt")); string(there) != "first" {
		t.Errorf("the file now holds %q", there)
	}
	if _, err := Save(filepath.Join(dir, "a.txt"), "b.txt", nil); err == nil {
		t.Error("a file was taken for a folder")
	}
}
