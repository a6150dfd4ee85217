package browsertest

import (
	"os"
	"path/filepath"

	"ahbcheck/testdata/testenv"
)

// Axe runs axe-core on the page as it is now, and fails the test for each serious or critical violation.
func (tab *Tab) Axe() {
	tab.t.Helper()
	tab.axe("{}")
}

// AxeLarge is Axe for a page with thousands of alike parts, on which the rules for colours would take a minute. The other
// rules see all of it. Those for colours see only the parts that hold a new kind of element; the others are taken out
// of the page, and stay so.
func (tab *Tab) AxeLarge(parts string) {
	tab.t.Helper()
	tab.axe(`{"color-contrast": {enabled: false}, "link-in-text-block": {enabled: false}}`)
	tab.Run(`{
		// An element's kind is what its colours may go by: tag, column, most attributes, and its parent's kind.
		const harmless = ["id", "href", "data-keys", "data-d", "title", "aria-label"];
		const own = (e) => [e.tagName, e.cellIndex, e.matches(":target"), ...[...e.attributes].filter((a) => !harmless.includes(a.name)).map((a) => a.name + a.value)];
		const kind = (e) => (e ? kind(e.parentElement) + ">" + own(e) : "");
		const seen = new Set();
		const alike = [...document.querySelectorAll(` + Quote(parts) + `)].filter((part) => {
			const before = seen.size;
			for (const e of [part, ...part.querySelectorAll("*")]) seen.add(kind(e));
			return seen.size === before;
		});
		alike.forEach((part) => part.remove());
	}`)
	tab.Axe()
}

func (tab *Tab) axe(rules string) {
	tab.t.Helper()
	source, err := os.ReadFile(filepath.Join(testenv.Root(tab.t), "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		lacking(tab.t, "axe-core not found: run `npm ci` in the project's root")
	}
	if !Eval[bool](tab, "'axe' in window") {
		tab.Run(string(source))
	}
	for _, violation := range Eval[[]string](tab, `axe.run({resultTypes: ["violations"], preload: false, rules: `+rules+`}).then(r => r.violations
		.filter(v => v.impact === "serious" || v.impact === "critical")
		.flatMap(v => v.nodes.slice(0, 5).map(n => v.id + " at " + n.target + ": " + n.failureSummary)))`) {
		tab.t.Errorf("axe-core: %s", violation)
	}
}
