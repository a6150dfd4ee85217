package main

import (
	"errors"
	"fmt"
	"os"

	"golang.org/x/sync/errgroup"

	"ahbcheck/app/internal/slim"
)

// writeEngines returns the paths of the engine that the page starts with, and of the one that takes over
// from it, if there are two.
func writeEngines(s *site) (first, successor string, err error) {
	if s.wasm == "" && s.leanWASM != "" {
		return "", "", errors.New("--wasm-lean needs --wasm: the lean engine cannot do without the full one")
	}
	var lean, full string
	var both errgroup.Group
	both.Go(func() (err error) { lean, err = writeEngine(s, s.leanWASM); return err })
	both.Go(func() (err error) { full, err = writeEngine(s, s.wasm); return err })
	if err := both.Wait(); err != nil || lean == "" {
		return full, "", err
	}
	return lean, full, nil
}

func writeEngine(s *site, compiled string) (string, error) {
	if compiled == "" {
		return "", nil
	}
	engine, err := os.ReadFile(compiled)
	if err != nil {
		return "", err
	}
	if engine, err = packEngine(s, compiled, engine); err != nil {
		return "", fmt.Errorf("%s: %w", compiled, err)
	}
	file := "validator/" + contentName(engine) + ".wasm.bin"
	return file, s.write(file, engine)
}

// packEngine falls back to the compiler's own output, so that a new Go never stops the build.
func packEngine(s *site, name string, module []byte) ([]byte, error) {
	if s.plainEngine {
		return slim.Plain(module)
	}
	packed, refusal := slim.Slim(module)
	if refusal == nil {
		return packed, nil
	}
	packed, err := slim.Plain(module)
	if err == nil {
		_, err = fmt.Fprintf(s.progress, "warning: %s is not rewritten, because %v. The page gives the same verdicts, but is larger and slower.\n", name, refusal)
	}
	return packed, err
}
