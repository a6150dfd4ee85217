package importer_test

import (
	"os"
	"testing"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/book/library"
	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
)

func TestPublicTrees(t *testing.T) {
	out := t.TempDir()
	report, err := importer.Import(t.Context(), []string{testenv.Shared(t, "sources/ebd")}, out, importer.Options{})
	if err != nil || report.Trees != 706 || len(report.Notices) > 0 {
		t.Fatalf("error %v, report %.500v", err, report)
	}
	trees, err := ebd.Of(library.New(os.DirFS(out))).All("FV2610")
	if err != nil || len(trees) != 361 {
		t.Fatalf("%d trees, error %v", len(trees), err)
	}
	for _, tree := range trees {
		for _, code := range tree.Codes() {
			if end := tree.Ends(code)[0]; end.Meaning == "" && end.Cluster == "" {
				t.Errorf("%s:%s means nothing", code, tree.Name)
			}
		}
	}
}
