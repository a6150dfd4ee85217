// Release writes the archives of a release, and their checksums. The same sources and the same version
// of Go give the same bytes on any machine. Run it in the root of the repository.
//
//	release --version v1.0.0 --site dist --out build/release [--targets linux/amd64,…]
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const checksums = "SHA256SUMS"

func main() {
	version := flag.String("version", "", "the release's `name`")
	site := flag.String("site", "", "the `folder` of the built site; without it, only the command is packed")
	out := flag.String("out", "build/release", "the `folder` for the archives")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64", "the `systems` to build the command for")
	flag.Parse()
	if err := run(*version, *site, *out, strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func run(version, site, out string, targets []string) error {
	if version == "" || strings.ContainsAny(version, `/\ "'`) {
		return fmt.Errorf("--version must be a name such as v1.0.0, not %q", version)
	}
	if err := removeEarlier(out); err != nil {
		return err
	}
	var sums []byte
	save := func(a archive, err error) error {
		if err != nil {
			return err
		}
		name, data, err := a.pack()
		if err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join(out, name))
		return os.WriteFile(filepath.Join(out, name), data, 0o644)
	}
	for _, target := range targets {
		if err := save(commandArchive(version, target)); err != nil {
			return err
		}
	}
	if site != "" {
		if err := save(siteArchive(version, site)); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(out, checksums), sums, 0o644)
}

// removeEarlier leaves the folder without the files of another release, and touches no others.
func removeEarlier(out string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	entries, err := os.ReadDir(out)
	for _, entry := range entries {
		name := entry.Name()
		isArchive := strings.HasSuffix(name, ".zip") || strings.HasSuffix(name, ".tar.gz")
		if name == checksums || strings.HasPrefix(name, "ahbcheck-") && isArchive {
			err = errors.Join(err, os.Remove(filepath.Join(out, name)))
		}
	}
	return err
}
