// Fetch clones the public sources of rule books with git: one commit of each, and of that only the listed
// paths. It shares the list with "ahbcheck update". docs/import.md describes it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"ahbcheck/app/internal/download"
)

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
	listFile := flags.String("list", os.Getenv(download.SourcesVariable), "a list of sources to use instead of the built-in one")
	out := flags.String("out", "sources", "the folder to clone into")
	if err := flags.Parse(args); err != nil {
		return err
	}
	sources, err := download.ReadSources(*listFile)
	if err == nil {
		sources, err = pick(sources, flags.Args())
	}
	if err != nil {
		return err
	}
	var failures []error
	for _, s := range sources {
		if err := fetch(ctx, s.For(download.EditionsAround(time.Now())...), *out, log); err != nil {
			failures = append(failures, fmt.Errorf("%s (%s): %w", s.Name, s.Repository, err))
		}
	}
	return errors.Join(failures...)
}
