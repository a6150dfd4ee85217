package validator

import (
	"strings"
	"time"

	"ahbcheck/core/check"
)

func (a *App) cold() bool { return !a.warm && len(a.files) == 0 }

// warmUp checks a made-up time series while the start page waits for the user. A browser optimises
// WebAssembly only once it has run, and a large file would else take twice as long. It also loads the
// indexes that every check needs.
func (a *App) warmUp() {
	const values, quarterHour = 4000, 15 * time.Minute
	if a.warm {
		return
	}
	a.warm = true
	keys, err := a.books.KeysOf("MSCONS")
	if err != nil || len(keys) == 0 {
		return
	}
	newest := keys[len(keys)-1]
	var b strings.Builder
	b.WriteString("UNH+1+MSCONS:D:04B:UN:" + newest.Version + "'BGM+7+1+9'RFF+Z13:" + newest.PID + "'UNS+D'NAD+DP'LOC+172+1'LIN+1'")
	at := time.Now().UTC().Truncate(time.Hour).Add(-values * quarterHour)
	stamp := at.Format("200601021504") + "?+00:303'"
	for range values {
		b.WriteString("QTY+220:1.5'DTM+163:" + stamp)
		at = at.Add(quarterHour)
		stamp = at.Format("200601021504") + "?+00:303'"
		b.WriteString("DTM+164:" + stamp)
	}
	_, _ = a.checker.Check([]byte(b.String()), check.Options{Outline: true, Edition: newest.Edition}) // only the running matters
}
