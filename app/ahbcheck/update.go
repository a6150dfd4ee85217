package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"ahbcheck/app/internal/download"
	"ahbcheck/app/internal/home"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// The choices of --from.
const (
	fromPlatform = "platform"
	fromMirrors  = "mirrors"
)

func setupUpdate(c *call) action {
	o := download.Options{Home: home.Dir(), Lang: c.lang, Agent: "ahbcheck/" + version()}
	c.funcFlag("edition", "E", updateFlagEdition, func(name string) error {
		if name = strings.ToUpper(name); !download.IsEdition(name) {
			return cmdExpected.Err(updateAnEdition)
		}
		o.Editions = append(o.Editions, name)
		return nil
	})
	from := ""
	c.choiceFlag("from", "platform|mirrors", updateFlagFrom, func(s string) { from = s }, fromPlatform, fromMirrors)
	platform := c.stringFlag("platform", "URL", updateFlagPlatform)
	sources := c.stringFlag("sources", "FILE", updateFlagSources)
	now := time.Now()
	c.nowFlag(&now, updateFlagNow)
	asJSON := c.boolFlag("json", flagJSON)
	load := c.booksFlag()

	return func([]string) (int, error) {
		if o.Home == "" {
			return exitTrouble, updateNoHome.Err()
		}
		if err := chooseSources(&o, from, *platform, *sources); err != nil {
			return exitTrouble, c.misuse(err)
		}
		status := terminal.NewStatus(c.stderr)
		o.Today, o.Books, o.Progress = legaltime.German(now), load(), c.updateProgress(status)
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		result, err := download.Update(ctx, o)
		status.Clear()
		if errors.Is(err, context.Canceled) {
			return exitTrouble, updateStopped.Err()
		} else if err != nil {
			return exitTrouble, err
		}
		summary, err := c.summarizeUpdate(result, o.Home, load())
		if err != nil {
			return exitTrouble, err
		}
		c.printUpdate(summary, *asJSON)
		return c.updateStatus(summary, len(o.Editions) > 0), nil
	}
}

// chooseSources sets whom to ask: what the flags say, else the environment, else the real sources.
func chooseSources(o *download.Options, from, platform, listFile string) error {
	if from != fromMirrors {
		o.Platform = cmp.Or(platform, os.Getenv("AHBCHECK_PLATFORM"), download.Platform)
		if !download.IsWebAddress(o.Platform) {
			return cmdBadValue.Err("platform", o.Platform, cmdExpected.With(updateAnAddress))
		}
	}
	if from == fromPlatform {
		return nil
	}
	listFile = cmp.Or(listFile, os.Getenv(download.SourcesVariable))
	var err error
	if o.Mirrors, err = download.ReadSources(listFile); err == nil && from == fromMirrors && len(o.Mirrors) == 0 {
		err = updateNoMirrors.Err()
	}
	if err != nil {
		return about(listFile, err)
	}
	return nil
}

// updateProgress redraws one line on a terminal, and writes a line for each quarter of a step into a log.
func (c *call) updateProgress(status *terminal.Status) func(download.Progress) {
	live := terminal.Is(c.stderr)
	logged := map[download.Step]int{} // quarters
	return func(p download.Progress) {
		line := updateImporting.Format(c.lang, p.Done, p.Total)
		if words, counted := (map[download.Step]lang.T{download.Asking: updateAsking, download.Downloading: updateDownloading})[p.Step]; counted {
			line = words.Format(c.lang, p.Done, p.Total, float64(p.Bytes)/1e6)
		}
		status.Show(line)
		if quarter := 4 * p.Done / p.Total; !live && quarter > logged[p.Step] {
			logged[p.Step] = quarter
			_, _ = fmt.Fprintln(c.stderr, line)
		}
	}
}

// updateStatus says whether the books can do their job, and not whether every file arrived: one source may stand
// in for another. It names what is amiss.
func (c *call) updateStatus(s *updateSummary, editionsGiven bool) int {
	status := exitOK
	for _, e := range s.Editions {
		if e.Tables == 0 && (editionsGiven || e.InForce) {
			c.warn(updateAbsent.Err(e.Name))
			status = exitUnchecked
		}
	}
	if !slices.ContainsFunc(s.Sources, func(source download.Outcome) bool { return source.Downloaded+source.Cached > 0 }) {
		advice := updateNoSource
		if !slices.ContainsFunc(s.Sources, func(source download.Outcome) bool { return source.Answered }) {
			advice = updateNoNetwork
		}
		c.warn(advice.Err())
		status = exitTrouble
	}
	return status
}
