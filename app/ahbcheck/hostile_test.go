package main

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"ahbcheck/testdata/testenv"
)

// peakFile names the variable that makes the test binary act as the command, and then write its peak
// memory to that file. The operating system's own figure for a child would include its parent's.
const peakFile = "AHBCHECK_TEST_PEAK_FILE"

func TestMain(m *testing.M) {
	file := os.Getenv(peakFile)
	if file == "" {
		os.Exit(runApart(m))
	}
	status := newCall(os.Stdin, os.Stdout, os.Stderr).run(os.Args[1:])
	if figures, err := os.ReadFile("/proc/self/status"); err == nil {
		_ = os.WriteFile(file, figures, 0o644) // the test says if it is missing
	}
	os.Exit(status)
}

// measure validates content in a process of its own. The peak is 0 where the system does not tell it.
func measure(t *testing.T, content string, piped bool) (o outcome, peakMB int) {
	t.Helper()
	// The deadline is no measure of speed: it only ends a run that hangs.
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, os.Args[0], "validate", "--lang", "en", "--now", now, "-")
	if piped {
		cmd.Stdin = strings.NewReader(content)
	} else {
		cmd.Args[len(cmd.Args)-1] = filepath.Join(folderWith(t, "input", content), "input")
	}
	file := filepath.Join(t.TempDir(), "peak")
	var stdout, stderr bytes.Buffer
	// The command collects its garbage as it does for a user, whatever is set for the tests.
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), peakFile+"="+file, "GOGC="), &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	if figures, err := os.ReadFile(file); err == nil {
		_, rest, _ := strings.Cut(string(figures), "VmHWM:")
		var kilobytes int
		if _, err := fmt.Sscan(rest, &kilobytes); err != nil {
			t.Fatal(err)
		}
		peakMB = kilobytes * 1024 / 1e6
	}
	return outcome{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}, peakMB
}

func TestPeakMemoryIsAtMostThreeTimesTheInput(t *testing.T) {
	if testing.Short() {
		t.Skip("checks 100 MB")
	}
	// Each message is close to the 999,999 segments that UNT can count.
	small := readText(t, sample("mscons-2.4-valid"))
	values := small[strings.Index(small, "QTY+"):strings.Index(small, "UNT+")]
	message := strings.Replace(small, values, strings.Repeat(values, 990_000/strings.Count(values, "'")), 1)
	// The first message says nothing about the size of the others.
	input := small + strings.Repeat(message, 1+100_000_000/len(message))
	for _, cores := range []string{"2", "16"} {
		t.Setenv("GOMAXPROCS", cores)
		if o, peak := measure(t, input, false); !strings.Contains(o.stdout, "Syntax+MIG") || peak > 3*len(input)/1e6 {
			t.Errorf("on %s cores, %d bytes took %d MB: %.2000s%s", cores, len(input), peak, o.stdout, o.stderr)
		}
	}
}

func gzipBomb() string { return strings.Repeat(string(testenv.Gzip(make([]byte, 10<<20))), 1000) }

func noise() string {
	data := make([]byte, 1<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	return string(data)
}

func TestHostileInput(t *testing.T) {
	valid := readText(t, sample("17301-valid"))
	head, tail, _ := strings.Cut(valid, "BGM+")
	repeated := func(s string, n int, end string) func() string {
		return func() string { return head + "BGM+" + strings.Repeat(s, n) + end }
	}
	for name, c := range map[string]struct {
		content func() string
		piped   bool
		status  int
		want    string
		mostMB  int
	}{
		"empty":                {func() string { return "" }, false, exitInvalid, "empty", 60},
		"binary":               {noise, false, exitInvalid, "input-not-edifact", 60},
		"bomb of 10 GB":        {gzipBomb, false, exitTrouble, "limit of 512 MiB", 120},
		"a million releases":   {repeated("?", 1e6, tail), false, exitInvalid, "limit of 64 KiB", 60},
		"a million empty ends": {repeated("'", 1e6, tail), false, exitInvalid, "segment-empty", 60},
		"no terminator":        {repeated("x", 100e6, ""), false, exitInvalid, "limit of 64 KiB", 300},
		"no terminator, piped": {repeated("x", 100e6, ""), true, exitInvalid, "limit of 64 KiB", 300},
		"escape sequences":     {repeated("\x1b[2J\x9b", 1, tail), false, exitInvalid, `\x1b[2J\x9b`, 60},
		"100,000 faults":       {repeated("7+\x01'\nBGM+", 1e5, tail), false, exitInvalid, "times", 100},
	} {
		t.Run(name, func(t *testing.T) {
			o, peak := measure(t, c.content(), c.piped)
			out := o.stdout + o.stderr
			if o.status != c.status || !strings.Contains(out, c.want) || len(out) > 20_000 || strings.ContainsAny(out, "\x1b\u009b\x01") {
				t.Errorf("want status %d and %q, got status %d and %d bytes: %.2000q", c.status, c.want, o.status, len(out), out)
			}
			if peak > c.mostMB {
				t.Errorf("took %d MB, want at most %d", peak, c.mostMB)
			}
		})
	}
}
