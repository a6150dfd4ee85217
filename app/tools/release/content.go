package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// commandArchive holds the command for one system, with its manual and a message to try.
func commandArchive(version, target string) (archive, error) {
	system, processor, _ := strings.Cut(target, "/")
	a := archive{folder: "ahbcheck-" + version + "-" + system + "-" + processor, zipped: system == "windows"}
	name := "ahbcheck"
	if system == "windows" {
		name += ".exe"
	}
	scratch, err := os.MkdirTemp("", "ahbcheck-release-")
	if err != nil {
		return a, err
	}
	defer os.RemoveAll(scratch)
	env := []string{"GOOS=" + system, "GOARCH=" + processor}
	binary := filepath.Join(scratch, name)
	flags := "-ldflags=-s -w -buildid= -X main.release=" + version
	if _, err := runGo(env, "build", "-trimpath", "-buildvcs=false", flags, "-o", binary, "./app/ahbcheck"); err != nil {
		return a, err
	}
	err = errors.Join(
		a.add(name, binary, 0o755),
		a.add("README.md", "README.md", 0o644),
		a.add("example.edi", "testdata/cases/17301-check-digit.edi", 0o644),
		a.addFolder("docs/", "docs"),
		a.addLicences(env, "./app/ahbcheck"),
	)
	return a, err
}

func siteArchive(version, site string) (archive, error) {
	a := archive{folder: "ahbcheck-" + version + "-site", zipped: true}
	err := errors.Join(a.addFolder("", site), a.addLicences([]string{"GOOS=js", "GOARCH=wasm"}, "./app/wasm"))
	return a, err
}

func (a *archive) add(name, path string, mode fs.FileMode) error {
	data, err := os.ReadFile(path)
	a.files = append(a.files, file{name, mode, data})
	return err
}

func (a *archive) addFolder(prefix, dir string) error {
	return fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return a.add(prefix+name, filepath.Join(dir, name), 0o644)
	})
}

// addLicences adds ours, and those of all that is linked into a program: they require it.
func (a *archive) addLicences(env []string, program string) error {
	const format = `{{if .Standard}}go={{.Root}}{{else if not .Module.Main}}{{.Module.Path}}={{.Module.Dir}}{{end}}`
	listed, err := runGo(env, "list", "-deps", "-f", format+"\n", program)
	if err != nil {
		return err
	}
	err = a.add("LICENSE", "LICENSE", 0o644)
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(listed))) {
		if module, dir, found := strings.Cut(strings.TrimSpace(line), "="); found {
			err = errors.Join(err, a.addLicence(module, dir))
		}
	}
	return err
}

func (a *archive) addLicence(module, dir string) error {
	// Some packagers of Go move its licence one folder up.
	for _, name := range []string{"LICENSE", "LICENSE.txt", "LICENSE.md", "COPYING", "../LICENSE"} {
		path := filepath.Join(dir, name)
		if _, err := os.Stat(path); err == nil {
			return a.add("licences/"+strings.ReplaceAll(module, "/", "-")+".txt", path, 0o644)
		}
	}
	return fmt.Errorf("no licence of %s in %s", module, dir)
}

// runGo overrides the settings by which the user's environment could change a binary.
func runGo(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = slices.Concat(os.Environ(), env, []string{"CGO_ENABLED=0", "GOFLAGS=-mod=readonly", "GOAMD64=v1", "GOARM64=v8.0"})
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return string(out), nil
}
