package bench_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"
)

// trace measures that command on small valid files, on which validate has least to do. All are between the same two
// partners, so that only their numbers keep the cases apart.
func (s *scale) trace(b *testing.B) {
	const files, rounds = 50_000, 5
	round := s.twoCases(b)
	small, large := copies(b, round, files/10), copies(b, round, files)
	want := fmt.Sprintf("in %d files: %d accepted\n", files, files/len(round)*2)
	if out := s.output(b, "trace", "--lang", "en", large); !bytes.Contains(out, []byte(want)) {
		b.Fatalf("expected %q, got %s", want, out[max(len(out)-500, 0):])
	}
	tracing := func(folder string) func() time.Duration { return timed(b, 0, s.call("trace", folder)...) }
	s.compare("trace / validate, 50,000 files", 2, rounds, tracing(large), s.validation(b, large, 0))
	s.compare("trace on ten times the files", 12, rounds, tracing(large), tracing(small))
}

// numbers finds the start of each number of a file, a document or a Vorgang, and of each reference to one.
var numbers = regexp.MustCompile(`((?:UNB(?:\+[^+]*){4}|UNZ\+\d+|BGM\+\w+|IDE\+24|DOC\+\w+)\+|RFF\+(?:TN|ACE|AGO):)\w{5}`)

const blank = "#####"

// twoCases returns an Anmeldung with its APERAK and its confirmation, and an invoice with its payment. Their
// numbers start with a blank.
func (s *scale) twoCases(b *testing.B) [][]byte {
	const supplier, grid = "9901234560003", "9902345670004"
	request := s.output(b, "example", "55001", "--from", supplier, "--to", grid)
	invoice := s.output(b, "example", "31002", "--from", grid, "--to", supplier)
	texts := [][]byte{request, s.output(b, "answer", save(b, request)), s.output(b, "reply", save(b, request)), invoice, s.output(b, "reply", save(b, invoice))}
	for i, text := range texts {
		texts[i] = numbers.ReplaceAll(text, []byte("${1}"+blank))
	}
	return texts
}

// copies fills a folder with files, and each round's blanks with its number.
func copies(b *testing.B, round [][]byte, files int) (folder string) {
	folder = b.TempDir()
	for i := range files {
		text := bytes.ReplaceAll(round[i%len(round)], []byte(blank), fmt.Appendf(nil, "%05d", i/len(round)))
		if err := os.WriteFile(filepath.Join(folder, fmt.Sprintf("%05d.edi", i)), text, 0o644); err != nil {
			b.Fatal(err)
		}
	}
	return folder
}

func (s *scale) output(b *testing.B, command string, args ...string) []byte {
	out, err := exec.CommandContext(b.Context(), s.command, s.call(command, args...)[1:]...).Output()
	if err != nil {
		b.Fatalf("%s %v: %v", command, args, err)
	}
	return out
}
