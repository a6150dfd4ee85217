package bench_test

import (
	"os/exec"
	"testing"
	"time"

	"ahbcheck/app/tools/bench"
)

// replies measures answer and explain on a file with a fault in every Vorgang. The reply that is explained
// is our own answer, which names them all.
func (s *scale) replies(b *testing.B) {
	const size, rounds = megabyte, 5
	jobs := func(times int) map[string]func() time.Duration {
		original := save(b, bench.UTILMD(bench.Registrations{Size: times * size, Faulty: true}))
		answer, err := exec.CommandContext(b.Context(), s.command, s.call("answer", original)[1:]...).Output()
		if len(answer) == 0 {
			b.Fatalf("there is no answer: %v", err)
		}
		return map[string]func() time.Duration{
			"validate": onCPU(b, 1, s.call("validate", original)...),
			"answer":   onCPU(b, 1, s.call("answer", original)...),
			"explain":  onCPU(b, 1, s.call("explain", save(b, answer), original)...),
		}
	}
	small, large := jobs(1), jobs(10)
	for _, command := range []string{"answer", "explain"} {
		s.compare(command+" on ten times the faults", 12, rounds, large[command], small[command])
		s.compare(command+" / validate on that file", 3, rounds, large[command], large["validate"])
	}
}
