package docs

import (
	"strings"
	"testing"
)

func TestGeneralRulesAreShownAndLinked(t *testing.T) {
	wanted := map[string][]string{
		"general/receivers/":                {"FV2504", "2.1i", "How a receiver answers"},
		"findings/sum-mismatch/":            {`general/invoices/"`},
		"ahb/FV3001/ORDERS-9.9/conditions/": {`general/roles/"`},
		foreignBook:                         {`id="envelope"`, "Datenaustauschreferenz", "Zahl der Nachrichten"}, // it has no UNB and no UNZ
	}
	pages := draw(t, today, func(path string) bool { return wanted[strings.TrimSuffix(path, "index.html")] != nil })
	for path, parts := range wanted {
		if pages[path+"index.html"] == nil {
			t.Fatalf("the site has no %s", path)
		}
		wantAll(t, string(pages[path+"index.html"].Data), parts...)
	}
}
