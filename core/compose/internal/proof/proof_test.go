package proof

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/ahbdocs/proven"
	"ahbcheck/core/book/library"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

var (
	update = flag.Bool("update", false, "prove what is new or no longer confirmed, and rewrite the record and its figures in the docs")
	retry  = flag.Bool("retry", false, "with -update, also try again what is not shown, or not by reference")
	stride = flag.Int("stride", 0, "prove every nth pair of a condition and a table that uses it, and list what is not shown")
)

const advice = "if that is right, run: go test ./core/compose/internal/proof -run Record -update"

// eachSubject calls a function for all subjects of the edition, one goroutine a folder, and returns the entries in order.
func eachSubject(t *testing.T, prove func(*Subject) []proven.Entry) []proven.Entry {
	t.Helper()
	folders, err := Subjects(library.New(ahbdocs.FS, os.DirFS(imported.Current(t))), proven.Edition)
	if err != nil {
		t.Fatal(err)
	}
	entries := make([][]proven.Entry, len(folders))
	var all sync.WaitGroup
	for i, subjects := range folders {
		all.Go(func() {
			for _, s := range subjects {
				entries[i] = append(entries[i], prove(s)...)
			}
		})
	}
	all.Wait()
	return slices.Concat(entries...)
}

// TestRecord writes and checks anew both messages of each condition that the record calls shown.
func TestRecord(t *testing.T) {
	record, err := proven.Record()
	if err != nil {
		t.Fatal(err)
	}
	entries := eachSubject(t, func(s *Subject) []proven.Entry { return []proven.Entry{current(t, s, record)} })
	tallies := tally(entries)
	if formulas := tallies["formula"]; formulas.Percent() < 97 {
		t.Errorf("only %d of %d formulas are shown to hold and to fire, which is less than 97%%", formulas.Shown, formulas.All)
	}
	manual := filepath.Join(testenv.Root(t), "docs", "conditions.md")
	before, rest, _ := strings.Cut(string(testenv.ReadFile(t, manual)), figuresHead)
	stated, after, _ := strings.Cut(rest, "\n\n")
	if *update {
		rewrite(t, filepath.Join(testenv.Root(t), "ahbdocs", "proven", "record.tsv"), proven.Format(entries))
		rewrite(t, manual, before+figuresHead+figures(tallies)+"\n\n"+after)
	} else if stated != figures(tallies) || len(record) != len(entries) {
		t.Errorf("the record has %d of %d entries, and docs/conditions.md should say:%s\n%s", len(record), len(entries), figures(tallies), advice)
	}
}

// current returns a subject's entry: the recorded one if it is confirmed, and with -update else a new one.
func current(t *testing.T, s *Subject, record map[proven.Key]proven.Entry) proven.Entry {
	t.Helper()
	old, known := record[s.Key()]
	confirmed, err := s.Confirms(old)
	wanting := !old.Shown() || old.Refers && (!old.Obeying.Referring || !old.Breaking.Referring)
	switch {
	case err != nil:
		t.Error(err)
	case confirmed && (!*retry || !wanting):
	case !*update && known:
		t.Errorf("%s [%s] no longer holds and fires as recorded; %s", old.Folder, old.Number, advice)
	case !*update:
		t.Errorf("%s [%s] is new or has a new formula; %s", s.Key().Folder, s.Number, advice)
	default:
		fresh, err := s.Prove(s.PIDs()...)
		if err != nil {
			t.Error(err)
		}
		if known && !old.Shown() && !fresh.Shown() {
			fresh.Remark = old.Remark // it may have been looked up
		}
		return fresh
	}
	return old
}

func rewrite(t *testing.T, file, text string) {
	t.Helper()
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		t.Error(err)
	}
}

func tally(entries []proven.Entry) map[string]proven.Tally {
	tallies := map[string]proven.Tally{}
	for _, e := range entries {
		sum := tallies[e.Kind]
		sum.Add(e)
		tallies[e.Kind] = sum
	}
	return tallies
}

const figuresHead = "| kind | in use | hold and fire | of these, fire alone | say \"each\" or \"the same\" | of these, by reference |\n|---|---|---|---|---|---|"

func figures(tallies map[string]proven.Tally) (rows string) {
	for _, kind := range proven.Kinds() {
		n := tallies[kind]
		rows += fmt.Sprintf("\n| %s | %d | %d (%.1f%%) | %d | %d | %d |", kind, n.All, n.Shown, n.Percent(), n.Alone, n.Refers, n.ByReference)
	}
	return rows
}

// TestTables measures the same for each table on its own, which takes too long for every run.
func TestTables(t *testing.T) {
	if *stride <= 0 {
		t.Skip("needs -stride")
	}
	var seen sync.Map // for each folder, how many pairs there were
	entries := eachSubject(t, func(s *Subject) (entries []proven.Entry) {
		counter, _ := seen.LoadOrStore(s.Key().Folder, new(int))
		pairs, _ := counter.(*int)
		for _, pid := range s.PIDs() {
			if *pairs++; *pairs%*stride != 0 {
				continue
			}
			e, err := s.Prove(pid)
			if err != nil {
				t.Error(err)
			} else if !e.Shown() {
				t.Logf("%s [%s]: %s", pid, e.Number, e.Remark)
			}
			entries = append(entries, e)
		}
		return entries
	})
	t.Log("\n" + figuresHead + figures(tally(entries)))
}
