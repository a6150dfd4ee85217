package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"ahbcheck/app/internal/download"
)

// stampFile records in a source's folder what it was fetched from.
const stampFile = ".fetched"

func stamp(s download.Source, commit string) string {
	return fmt.Sprintln(s.Repository, commit, strings.Join(s.Paths, " "))
}

// fetch replaces the source's folder in out. If it fails, the folder stays as it was.
func fetch(ctx context.Context, s download.Source, out string, log io.Writer) error {
	folder := filepath.Join(out, s.Name)
	if fetched, _ := os.ReadFile(filepath.Join(folder, stampFile)); string(fetched) == stamp(s, s.Commit) {
		_, err := fmt.Fprintf(log, "%s: up to date\n", s.Name)
		return err
	}
	_, _ = fmt.Fprintf(log, "%s: fetching %s\n", s.Name, s.Repository)
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	stage, err := os.MkdirTemp(out, ".fetch-")
	if err != nil {
		return err
	}
	defer func() {
		_ = os.RemoveAll(stage) // what is left of it is hidden from the importer
		_ = os.Remove(out)      // only if empty: a build takes the folder as a source
	}()
	fresh, old := filepath.Join(stage, "new"), filepath.Join(stage, "old")
	commit, err := clone(ctx, s, fresh)
	if err != nil {
		return err
	}
	if err := download.ReplaceFolder(folder, fresh, old); err != nil {
		return err
	}
	if s.Commit == download.Unpinned {
		commit += " (not pinned)"
	}
	_, err = fmt.Fprintf(log, "%s: %s\n", s.Name, commit)
	return err
}

// clone leaves the listed files of one commit in a new folder, and returns that commit.
func clone(ctx context.Context, s download.Source, folder string) (commit string, err error) {
	if err := os.Mkdir(folder, 0o777); err != nil {
		return "", err
	}
	for _, args := range [][]string{
		{"init", "--quiet"},
		{"remote", "add", "--", "origin", s.Repository},
		append([]string{"sparse-checkout", "set", "--no-cone", "--"}, s.Paths...),
		{"fetch", "--quiet", "--depth=1", "--filter=blob:none", "--no-tags", "origin", s.Revision()},
		{"checkout", "--quiet", "FETCH_HEAD"},
		{"rev-parse", "HEAD"},
	} {
		if commit, err = git(ctx, folder, args...); err != nil {
			return "", err
		}
	}
	if err := os.RemoveAll(filepath.Join(folder, ".git")); err != nil {
		return "", err
	}
	if files, _ := os.ReadDir(folder); len(files) == 0 {
		return "", fmt.Errorf("commit %s has no file at %s", commit, strings.Join(s.Paths, ", "))
	}
	return commit, os.WriteFile(filepath.Join(folder, stampFile), []byte(stamp(s, commit)), 0o666)
}

func git(ctx context.Context, folder string, args ...string) (string, error) {
	// A link in a foreign repository must not make the importer read a file of this machine.
	cmd := exec.CommandContext(ctx, "git", append([]string{"-c", "core.symlinks=false", "-c", "core.autocrlf=false"}, args...)...)
	var complaint bytes.Buffer
	cmd.Dir, cmd.Stderr, cmd.Env = folder, &complaint, []string{"GIT_TERMINAL_PROMPT=0"}
	for _, variable := range os.Environ() {
		// Inside a hook, these name the project's own repository.
		if name, _, _ := strings.Cut(variable, "="); name != "GIT_DIR" && name != "GIT_WORK_TREE" && name != "GIT_INDEX_FILE" {
			cmd.Env = append(cmd.Env, variable)
		}
	}
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("git %s: %w: %s", args[0], err, bytes.TrimSpace(complaint.Bytes()))
	}
	return string(bytes.TrimSpace(output)), nil
}
