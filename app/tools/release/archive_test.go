package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestArchivesRecordNothingOfTheMachine(t *testing.T) {
	pack := func(zipped bool, mode os.FileMode, modified time.Time, names ...string) []byte {
		a, dir := archive{folder: "x", zipped: zipped}, t.TempDir()
		for _, name := range names {
			path := filepath.Join(dir, name)
			if err := os.WriteFile(path, []byte(name), mode); err != nil {
				t.Fatal(err)
			}
			if err := os.Chtimes(path, modified, modified); err != nil {
				t.Fatal(err)
			}
			if err := a.add(name, path, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		_, data, err := a.pack()
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	for _, zipped := range []bool{false, true} {
		first := pack(zipped, 0o600, time.Now(), "a", "b")
		if !bytes.Equal(first, pack(zipped, 0o755, time.Unix(1e9, 0), "b", "a")) {
			t.Errorf("zipped %v: the same files give other bytes", zipped)
		}
		if bytes.Equal(first, pack(zipped, 0o600, time.Now(), "a", "c")) {
			t.Errorf("zipped %v: other files give the same bytes", zipped)
		}
	}
}
