package evaluate_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"math"
	"os"
	"runtime/debug"
	"slices"
	"sync"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/bench"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/parallel"
	"ahbcheck/testdata/testenv/imported"
)

// meter checks inputs, and counts the steps of all Envs that work on each.
type meter struct {
	checker *check.Checker
	mu      sync.Mutex
	envs    map[*byte]map[*evaluate.Env]int // by input, with the steps that each had taken before
}

func newMeter(t *testing.T, checker *check.Checker) *meter {
	t.Helper()
	m := &meter{checker: checker, envs: map[*byte]map[*evaluate.Env]int{}}
	evaluate.Watch(t, func(e *evaluate.Env) {
		m.mu.Lock()
		defer m.mu.Unlock()
		if envs := m.envs[&e.Tree.Data[0]]; envs != nil {
			if _, known := envs[e]; !known {
				envs[e] = e.Steps
			}
		}
	})
	return m
}

// check returns the report on a shape with n copies, and the steps: those of the searches, and one for each segment.
func (m *meter) check(t *testing.T, s bench.Shape, n int) (report *check.Report, steps int) {
	t.Helper()
	input, envs := s.Message(n), map[*evaluate.Env]int{}
	m.mu.Lock()
	m.envs[&input[0]] = envs
	m.mu.Unlock()
	// The findings that are listed grow too, since each is explained by a trace. Progress keeps the check on one core.
	report, err := m.checker.Check(input, check.Options{Now: s.Created, Repeats: max(n/4, 1), Progress: func(int, int) {}})
	m.mu.Lock()
	defer m.mu.Unlock()
	if delete(m.envs, &input[0]); err != nil || len(envs) == 0 {
		t.Errorf("%s: %d evaluators have been at work: %v", s.Name, len(envs), err)
	}
	for e, before := range envs {
		steps += e.Steps - before
	}
	return report, steps + bytes.Count(input, []byte("'"))
}

// currentShapes returns the shapes of all tables of the edition in force, and a checker with its MIGs and lists.
func currentShapes(t *testing.T) ([]bench.Shape, *check.Checker) {
	t.Helper()
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	shapes, err := bench.Shapes(books, "FV2610")
	tables := map[book.Key]bool{}
	for _, s := range shapes {
		tables[s.Key] = true
	}
	if err != nil || len(tables) < 480 { // a table may have no group that repeats
		t.Fatalf("%d tables: %v", len(tables), err)
	}
	return shapes, check.New(books)
}

// wantLinear reports a shape whose steps grow too fast. Small messages tell cheaply whether a copy costs more among
// many than among few. Since the first few copies may be cheap for other reasons, large ones then decide.
// These are still too small for their Vorgänge to be checked in batches, which changes what each costs.
func (m *meter) wantLinear(t *testing.T, s bench.Shape) {
	t.Helper()
	steps := func(n int) int {
		_, steps := m.check(t, s, n)
		return steps
	}
	one, few, many := steps(1), steps(3), steps(15)
	if amongFew, amongMany := float64(few-one)/2, float64(many-few)/12; amongMany <= 1.2*amongFew {
		return
	}
	if small, large := steps(20), steps(200); large > 12*small {
		t.Errorf("%s: %d steps for 20 copies, and %.0f times as many for 200", s.Name, small, float64(large)/float64(small))
	}
}

func TestEveryTable(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(300)) // the books are many, and marking them again and again is dear
	shapes, checker := currentShapes(t)
	m := newMeter(t, checker)
	evaluate.SetLarge(t, 1) // so that few groups are treated as many are

	t.Run("ten times the groups take at most twelve times the steps", func(t *testing.T) {
		parallel.Do(shapes, func(_ int, s bench.Shape) {
			// An invoice with many amounts in each of several groups that may have one: a formula calculates with
			// each pair of them, up to mostPairs for a value. That bound lies beyond these sizes.
			if s.Together && s.Key.Type == "INVOIC" {
				return
			}
			m.wantLinear(t, s)
		})
	})

	t.Run("without indexes the findings are the same", func(t *testing.T) {
		shapes := slices.DeleteFunc(slices.Clone(shapes), func(s bench.Shape) bool { return !s.Together })
		findings := func(s bench.Shape) [sha256.Size]byte {
			report, _ := m.check(t, s, 2)
			text, err := json.Marshal(report)
			if err != nil {
				t.Error(err)
			}
			return sha256.Sum256(text)
		}
		indexed := make([][sha256.Size]byte, len(shapes))
		parallel.Do(shapes, func(i int, s bench.Shape) { indexed[i] = findings(s) })
		evaluate.SetLarge(t, math.MaxInt32)
		parallel.Do(shapes, func(i int, s bench.Shape) {
			if findings(s) != indexed[i] {
				t.Errorf("%s: the reports differ", s.Name)
			}
		})
	})
}
