// Fetch clones the public sources of rule books that sources.txt lists: one commit of each, and of that only
// the listed paths. docs/import.md describes it.
package main

import (
	"context"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
)

//go:embed sources.txt
var builtIn string

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stderr)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "fetch:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, log io.Writer) error {
	flags := flag.NewFlagSet("fetch", flag.ContinueOnError)
	flags.SetOutput(log)
	listFile := flags.String("list", "", "a list of sources to use instead of app/tools/fetch/sources.txt")
	out := flags.String("out", "sources", "the folder to clone into")
	if err := flags.Parse(args); err != nil {
		return err
	}
	list := builtIn
	if *listFile != "" {
		content, err := os.ReadFile(*listFile)
		if err != nil {
			return err
		}
		list = string(content)
	}
	sources, err := parseList(list)
	if err == nil {
		sources, err = pick(sources, flags.Args())
	}
	if err != nil {
		return err
	}
	var failures []error
	for _, s := range sources {
		if err := s.fetch(ctx, *out, log); err != nil {
			failures = append(failures, fmt.Errorf("%s (%s): %w", s.name, s.repository, err))
		}
	}
	return errors.Join(failures...)
}
