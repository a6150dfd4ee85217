//go:build !js

package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

// printed runs the command with the built-in books alone, and returns each JSON value that it prints.
func printed(t *testing.T, args ...string) []map[string]any {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", append([]string{"run", "./app/ahbcheck"}, args...)...)
	cmd.Dir, cmd.Env = testenv.Root(t), append(os.Environ(), "AHBCHECK_HOME="+t.TempDir())
	out, err := cmd.Output()
	if len(out) == 0 { // otherwise the exit status only tells of faulty messages
		t.Fatalf("ahbcheck %s: %v", args[0], err)
	}
	return jsonValues(t, out)
}

func jsonValues(t *testing.T, data []byte) (values []map[string]any) {
	t.Helper()
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var value map[string]any
		if err := decoder.Decode(&value); err != nil {
			t.Fatal(err)
		}
		values = append(values, value)
	}
	return values
}

func TestModuleInNodeSaysWhatTheCommandSays(t *testing.T) {
	const now = "2026-12-01T08:00:00Z"
	root := testenv.Root(t)
	order := filepath.Join(root, "web/validator/examples/anforderung.edi")
	files, _ := filepath.Glob(filepath.Join(root, "ahbdocs/findings/*.edi"))
	// The command lets the files of one call tell each other a partner's role, and the module sees one at a time.
	files = slices.DeleteFunc(files, func(file string) bool { return strings.Contains(filepath.Base(file), "role") })
	files = append([]string{order}, files...)

	got := jsonValues(t, browsertest.Node(t, append([]string{"testdata/module.mjs", browsertest.Site(t), now}, files...)...))
	want := printed(t, append([]string{"validate", "--json", "--lang", "en", "--now", now}, files...)...)
	for _, report := range want {
		report["file"] = "-"
	}
	want, files = append(want, printed(t, "convert", "--lang", "de", order)...), append(files, "convert")
	if len(got) != len(want) || len(got) < 30 {
		t.Fatalf("the module gave %d results, and the command %d", len(got), len(want))
	}
	for i := range want {
		if !reflect.DeepEqual(got[i], want[i]) {
			t.Errorf("%s:\nwant %v\ngot  %v", files[i], want[i], got[i])
		}
	}
}

func TestModuleInABrowser(t *testing.T) {
	tab, server := browsertest.NewTab(t), browsertest.Serve(t, browsertest.Site(t))
	tab.Go(server.URL + "guides/")
	order := fromLatin1(example(t, "anforderung"))
	got := browsertest.Eval[[]string](tab, `import("../module/ahbcheck.js").then(async ({ validate, toJSON, toEDIFACT }) => {
		const order = `+browsertest.Quote(order)+`, back = await toEDIFACT(await toJSON(order));
		const faulty = await validate(order.replace(/BGM\+\w+/, "BGM+XYZ"));
		return [(await validate(back)).verdict, faulty.verdict, String.fromCharCode(...back)];
	})`)
	if want := []string{"valid", "invalid", order}; !slices.Equal(got, want) {
		t.Errorf("want %q, got %q", want, got)
	}
}

func TestModuleDeclaresEveryFieldOfAReport(t *testing.T) {
	types := string(testenv.ReadFile(t, testenv.Root(t), "web/module/ahbcheck.d.ts"))
	for _, typ := range []reflect.Type{reflect.TypeFor[check.Report](), reflect.TypeFor[check.Message](), reflect.TypeFor[check.Finding]()} {
		_, declared, _ := strings.Cut(types, "interface "+typ.Name()+" {")
		declared, _, _ = strings.Cut(declared, "\n}")
		for field := range typ.Fields() {
			if name := strings.Replace(field.Tag.Get("json"), ",omitempty", "?", 1); name != "-" && name != "" && !strings.Contains(declared, "\n  "+name+": ") {
				t.Errorf("%s lacks %s", typ.Name(), name)
			}
		}
	}
}
