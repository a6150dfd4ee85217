package main

import (
	"strings"
	"testing"
)

func TestExampleValidates(t *testing.T) {
	for args, want := range map[string]string{
		"17301": "ORDERS:D:09B:UN:1.2b", "17301 --edition FV2110": "ORDERS:D:09B:UN:1.1m", "mscons": "MSCONS:D:04B:UN:2.4",
	} {
		o := ahbcheck("", strings.Fields("example "+args)...)
		if o.status != exitOK || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: %+v", args, o)
		}
		if checked := ahbcheck(o.stdout, "validate", "-"); checked.status != exitOK || strings.Contains(checked.stdout, "warning") {
			t.Errorf("%s: %+v", args, checked)
		}
	}
}

func TestExampleNamesWhatIsWrong(t *testing.T) {
	for args, want := range map[string]string{
		"": "exactly one", "99999": `no book for "99999"`, "17301 --edition FV2404": "not in FV2404, but in FV2304, FV2110",
	} {
		if o := ahbcheck("", strings.Fields("example "+args)...); o.status != exitTrouble || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %+v", args, o)
		}
	}
}
