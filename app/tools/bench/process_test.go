package bench_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ahbcheck/app/tools/bench"
	"ahbcheck/testdata/testenv"
)

func buildCommand(b *testing.B) string {
	b.Setenv("AHBCHECK_HOME", b.TempDir()) // without the books that the user has downloaded
	command := filepath.Join(b.TempDir(), "ahbcheck")
	build := exec.CommandContext(b.Context(), "go", "build", "-trimpath", "-o", command, "./app/ahbcheck")
	build.Dir = testenv.Root(b)
	if out, err := build.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, out)
	}
	return command
}

func save(b *testing.B, input []byte) string {
	file := filepath.Join(b.TempDir(), "input.edi")
	if err := os.WriteFile(file, input, 0o644); err != nil {
		b.Fatal(err)
	}
	return file
}

func (s *scale) call(command string, args ...string) []string {
	return slices.Concat([]string{s.command, command, "--books", s.books, "--now", bench.Now.Format(time.RFC3339)}, args)
}

func (s *scale) arguments(file string) []string { return s.call("validate", file) }

func (s *scale) validation(b *testing.B, file string, status int) func() time.Duration {
	return timed(b, status, s.arguments(file)...)
}

// timed returns a job that runs a whole process, which must end with a status.
func timed(b *testing.B, status int, args ...string) func() time.Duration {
	return func() time.Duration {
		start := time.Now()
		run(b, status, args)
		return time.Since(start)
	}
}

// onCPU is timed, but gives the time that the process has spent on all cores, which other work changes less.
func onCPU(b *testing.B, status int, args ...string) func() time.Duration {
	return func() time.Duration {
		ended := run(b, status, args)
		return ended.UserTime() + ended.SystemTime()
	}
}

func run(b *testing.B, status int, args []string) *os.ProcessState {
	process := exec.CommandContext(b.Context(), args[0], args[1:]...)
	if err := process.Run(); process.ProcessState.ExitCode() != status {
		b.Fatalf("%v: expected the status %d, got %v", args, status, err)
	}
	return process.ProcessState
}

// peakMemory returns the largest resident size of a process in bytes. It watches /proc, since what Linux
// tells a parent includes that parent's own size at the fork.
func peakMemory(b *testing.B, args ...string) (peak float64) {
	if _, err := os.Stat("/proc/self/status"); err != nil {
		b.Skip("memory is measured on Linux only")
	}
	process, ended := exec.CommandContext(b.Context(), args[0], args[1:]...), make(chan error)
	if err := process.Start(); err != nil {
		b.Fatal(err)
	}
	go func() { ended <- process.Wait() }()
	for {
		select {
		case err := <-ended:
			if err != nil {
				b.Fatal(err)
			}
			return peak
		case <-time.After(time.Millisecond):
			status, _ := os.ReadFile("/proc/" + strconv.Itoa(process.Process.Pid) + "/status")
			if _, rest, ok := strings.Cut(string(status), "VmHWM:"); ok {
				kibibytes, _ := strconv.ParseFloat(strings.Fields(rest)[0], 64)
				peak = kibibytes * 1024
			}
		}
	}
}
