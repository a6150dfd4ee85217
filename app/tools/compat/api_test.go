package compat

import (
	"go/types"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

// moved names the types that were under the top-level internal/, and showed as the field or element of an exported
// type. No program could name them, so their move is no break. Any other change of that field still is one.
var moved = strings.NewReplacer(
	"ahbcheck/internal/directory.Entry", "ahbcheck/core/edifact/directory.Entry",
	"ahbcheck/internal/directory.Segment", "ahbcheck/core/edifact/directory.Segment",
	"ahbcheck/internal/formula.Step", "ahbcheck/core/cond/formula.Step",
	"ahbcheck/internal/codes.Code", "ahbcheck/core/codes.Code",
	"ahbcheck/internal/text.T", "ahbcheck/core/lang.T",
)

// onlyMoved reports whether one of apidiff's messages says no more than that a type in moved has its new path.
func onlyMoved(message string) bool {
	_, change, _ := strings.Cut(message, ": changed from ")
	before, after, found := strings.Cut(change, " to ")
	return found && before != after && moved.Replace(before) == after
}

// api returns the packages that programs may use, by path: docs/architecture.md names them.
func api(t *testing.T, v version) map[string]*types.Package {
	t.Helper()
	config := &packages.Config{Context: t.Context(), Dir: v.root, BuildFlags: buildFlags, Mode: packages.NeedName | packages.NeedTypes}
	loaded, err := packages.Load(config, "./core/...", "./ahbdocs")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("the packages in %s cannot be loaded: %v", v.root, err)
	}
	exported := map[string]*types.Package{}
	for _, p := range loaded {
		if p.Name != "main" && !strings.Contains(p.PkgPath, "/internal/") {
			exported[p.PkgPath] = p.Types
		}
	}
	return exported
}

func TestGoAPI(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		before, after := api(t, released), api(t, now)
		if before["ahbcheck/core/check"] == nil {
			t.Fatal("the released packages were not found")
		}
		for path, old := range before {
			if after[path] == nil {
				t.Errorf("%s is gone", path)
				continue
			}
			for _, change := range apidiff.Changes(old, after[path]).Changes {
				if !change.Compatible && !onlyMoved(change.Message) {
					t.Errorf("%s: %s", path, change.Message)
				}
			}
		}
	})
}

func TestOnlyAMoveIsExcused(t *testing.T) {
	for message, excused := range map[string]bool{
		"Fault.Text: changed from ahbcheck/internal/text.T to ahbcheck/core/lang.T":  true,
		"Fault.Text: changed from ahbcheck/internal/text.T to *ahbcheck/core/lang.T": false,
		"Fault.Text: changed from ahbcheck/internal/text.T to string":                false,
		"Fault.Text: removed": false,
	} {
		if onlyMoved(message) != excused {
			t.Errorf("%s: excused: %t", message, !excused)
		}
	}
}
