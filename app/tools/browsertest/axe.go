package browsertest

import (
	"os"
	"path/filepath"

	"ahbcheck/testdata/testenv"
)

// Axe runs axe-core on the page as it is now, and fails the test for each serious or critical violation.
func (tab *Tab) Axe() {
	tab.t.Helper()
	source, err := os.ReadFile(filepath.Join(testenv.Root(tab.t), "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		lacking(tab.t, "axe-core not found: run `npm ci` in the project's root")
	}
	if !Eval[bool](tab, "'axe' in window") {
		tab.Run(string(source))
	}
	for _, violation := range Eval[[]string](tab, `axe.run({resultTypes: ["violations"], preload: false}).then(r => r.violations
		.filter(v => v.impact === "serious" || v.impact === "critical")
		.flatMap(v => v.nodes.slice(0, 5).map(n => v.id + " at " + n.target + ": " + n.failureSummary)))`) {
		tab.t.Errorf("axe-core: %s", violation)
	}
}
