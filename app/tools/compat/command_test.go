package compat

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ahbcheck/core/codes"
)

// How the help lists a command, and a flag with the blank that stands before its value if it takes one.
var (
	commandLine = regexp.MustCompile(`(?m)^  ([a-z]+) `)
	flagLine    = regexp.MustCompile(`(?m)^  (--[a-z-]+(?: \b| \[)?)`)
)

func matches(pattern *regexp.Regexp, text string) set {
	found := set{}
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		found[match[1]] = true
	}
	return found
}

func TestCommandsAndFlags(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		commands := matches(commandLine, released.succeed(t, "--help"))
		wantAllKept(t, "commands", commands, matches(commandLine, now.succeed(t, "--help")))
		for command := range commands {
			flags := func(v version) set { return matches(flagLine, v.succeed(t, command, "--help")) }
			wantAllKept(t, "flags of "+command, flags(released), flags(now))
		}
	})
}

func TestExitStatuses(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		books := released.writeBooks(t)
		for call, want := range map[string]int{
			"--version":                                    0,
			"example 17301":                                0,
			"validate --books BOOKS --quiet RIGHT":         0,
			"validate --books BOOKS --format=junit RIGHT":  0,
			"validate --books BOOKS --format github WRONG": 1,
			"validate --books BOOKS --format text WRONG":   1,
			"validate --format json RIGHT":                 3,
			"validate testdata/absent.edi":                 2,
			"validate --no-such-flag RIGHT":                2,
			"answer --books BOOKS WRONG":                   1,
			"explain --books BOOKS RIGHT":                  1,
		} {
			args := strings.Fields(call)
			for i, arg := range args {
				args[i] = strings.NewReplacer("BOOKS", books, "RIGHT", message("right"), "WRONG", message("not-in-list")).Replace(arg)
			}
			for _, v := range []version{released, now} {
				if _, status := v.ahbcheck(t, args...); status != want {
					t.Errorf("%.7s: ahbcheck %s: status %d, want %d", v.name, call, status, want)
				}
			}
		}
	})
}

// fieldsOf returns the path and the type of each value in lines of JSON, such as ".findings[].offset float64".
func fieldsOf(t *testing.T, lines string) set {
	t.Helper()
	fields := set{}
	var add func(path string, value any)
	add = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, member := range value {
				add(path+"."+key, member)
			}
		case []any:
			for _, member := range value {
				add(path+"[]", member)
			}
		}
		fields[fmt.Sprintf("%s %T", path, value)] = true
	}
	for _, value := range decodeLines[any](t, lines) {
		add("", value)
	}
	return fields
}

func decodeLines[T any](t *testing.T, lines string) (values []T) {
	t.Helper()
	for line := range strings.Lines(lines) {
		var value T
		if err := json.Unmarshal([]byte(line), &value); err != nil {
			t.Fatalf("%v: %s", err, line)
		}
		values = append(values, value)
	}
	return values
}

func TestJSONFields(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, now version) {
		in := func(path string) string { return filepath.Join(released.root, path) }
		for _, call := range [][]string{
			{"validate", in("testdata/cases"), in("ahbdocs/findings"), in("web/validator/examples"), in("absent.edi")},
			{"books"},
			{"conditions"},
			{"explain", in("web/validator/examples/rueckmeldung.edi")},
			{"explain", "--books", released.writeBooks(t), message("right")},
		} {
			fields := func(v version) set {
				out, _ := v.ahbcheck(t, append(call, "--json")...)
				return fieldsOf(t, out)
			}
			wantAllKept(t, "JSON of "+call[0], fields(released), fields(now))
		}
	})
}

// A release has an example for each of its codes, under that code's name.
func TestFindingCodes(t *testing.T) {
	againstEachRelease(t, func(t *testing.T, released, _ version) {
		examples, err := os.ReadDir(filepath.Join(released.root, "ahbdocs", "findings"))
		if err != nil {
			t.Fatal(err)
		}
		before, after := set{}, set{}
		for _, example := range examples {
			if name, ok := strings.CutSuffix(example.Name(), ".edi"); ok {
				before[name], after[name] = true, codes.Named(name) != nil
			}
		}
		wantAllKept(t, "finding codes", before, after)
	})
}
