package main

import (
	"os"
	"strings"
	"testing"
)

func TestTestcopy(t *testing.T) {
	original := ahbcheck("", "example", "17301").stdout
	o := ahbcheck(original, "testcopy", "-", "--now", "2023-08-20T00:00:00Z")
	if o.status != exitOK || !strings.Contains(o.stderr, "months: +4") || !strings.Contains(o.stdout, "++++++1'\n") || strings.Contains(o.stdout, "BSP0000001") {
		t.Errorf("%+v", o)
	}
	if checked := ahbcheck(o.stdout, "validate", "-"); checked.status != exitOK {
		t.Errorf("%+v", checked)
	}
	dir := t.TempDir()
	o = ahbcheck(original, "testcopy", "-", "--out", dir)
	if files, _ := os.ReadDir(dir); o.status != exitOK || len(files) != 1 || !strings.HasPrefix(files[0].Name(), "ORDERS_") {
		t.Errorf("%v: %+v", files, o)
	}
	if o := ahbcheck("Hallo", "testcopy", "-"); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, "holds no message") {
		t.Errorf("%+v", o)
	}
}
