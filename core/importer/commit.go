package importer

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"ahbcheck/core/lang"
)

// commit writes the files into out, all or none. Each top folder that changes is built beside the present one,
// in a hidden folder of out, and takes its place by renaming once all are complete.
func commit(ctx context.Context, out string, files map[string][]byte) error {
	if len(files) == 0 {
		return nil
	}
	stage, err := os.MkdirTemp(out, stagePrefix)
	if err != nil {
		return err
	}
	tops, err := build(ctx, out, stage, files)
	if err == nil {
		if err = swap(out, stage, tops); err != nil && rollBack(out, stage) != nil {
			return importNotUndone.Err(lang.OfError(err), stage)
		}
	}
	_ = os.RemoveAll(stage) // what is left of it is hidden, and the next import removes it
	return err
}

// build fills stage with the new state of each top folder, and returns their names.
func build(ctx context.Context, out, stage string, files map[string][]byte) (tops []string, err error) {
	for _, path := range slices.Sorted(maps.Keys(files)) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if top, _, _ := strings.Cut(path, "/"); !slices.Contains(tops, top) {
			tops = append(tops, top)
			if err := copyFolder(filepath.Join(out, top), filepath.Join(stage, top)); err != nil {
				return nil, err
			}
		}
		if err := replace(stage, path, files[path]); err != nil {
			return nil, err
		}
	}
	return tops, nil
}

func copyFolder(from, to string) error {
	info, err := os.Stat(from)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.IsDir():
		return importOutNoFolder.Err(from)
	}
	return os.CopyFS(to, os.DirFS(from))
}

// replace writes a file below stage, and through no link that leads out of it.
func replace(stage, path string, content []byte) error {
	root, err := os.OpenRoot(stage)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }() // nothing is pending on a folder
	path = filepath.FromSlash(path)
	if err := root.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if err := root.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return root.WriteFile(path, content, 0o666)
}
