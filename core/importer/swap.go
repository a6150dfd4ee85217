package importer

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"ahbcheck/core/lang"
)

// An import builds the new top folders in a stage, a hidden folder of the output, and then swaps them in.
const (
	stagePrefix = ".import-"
	oldSuffix   = ".old" // of a top folder that was moved into the stage
	// journal is a folder in the stage with an entry for each top folder. It exists from before the first
	// rename until after the last, so whoever finds it knows that the swap is half done.
	journal = "swapping"
)

// swap puts the top folders of the stage in the place of those of out. After an error, call rollBack.
func swap(out, stage string, tops []string) error {
	for _, top := range tops {
		if err := os.MkdirAll(filepath.Join(stage, journal, top), 0o777); err != nil {
			return err
		}
	}
	for _, top := range tops {
		if err := os.Rename(filepath.Join(out, top), filepath.Join(stage, top+oldSuffix)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		if err := os.Rename(filepath.Join(stage, top), filepath.Join(out, top)); err != nil {
			return err
		}
	}
	return closeJournal(stage)
}

// closeJournal ends a swap, or its undoing, in one step.
func closeJournal(stage string) error {
	return os.Rename(filepath.Join(stage, journal), filepath.Join(stage, journal+".done"))
}

// rollBack undoes a swap that is half done, and does nothing to any other stage. It can itself be killed and
// run again.
func rollBack(out, stage string) error {
	entries, err := os.ReadDir(filepath.Join(stage, journal))
	if errors.Is(err, fs.ErrNotExist) {
		return restoreMissing(out, stage)
	} else if err != nil {
		return err
	}
	for _, entry := range entries {
		placed, staged := filepath.Join(out, entry.Name()), filepath.Join(stage, entry.Name())
		if swappedIn := !exists(staged) && exists(placed); swappedIn {
			if err := os.Rename(placed, staged); err != nil {
				return err
			}
		}
		if exists(staged + oldSuffix) {
			if err := os.Rename(staged+oldSuffix, placed); err != nil {
				return err
			}
		}
	}
	return closeJournal(stage)
}

// restoreMissing is for a stage without a journal, as the first release left them: it brings back a top
// folder that had been moved away, and whose successor had not yet taken its place.
func restoreMissing(out, stage string) error {
	entries, err := os.ReadDir(stage)
	for _, entry := range entries {
		top, isOld := strings.CutSuffix(entry.Name(), oldSuffix)
		if isOld && exists(filepath.Join(stage, top)) && !exists(filepath.Join(out, top)) {
			err = errors.Join(err, os.Rename(filepath.Join(stage, entry.Name()), filepath.Join(out, top)))
		}
	}
	return err
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// clearStages removes what killed imports have left. The caller holds the lock, so no stage is in use.
func (r *run) clearStages() error {
	entries, err := os.ReadDir(r.out)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		// os.MkdirTemp ends a name in digits; any other folder is the user's.
		random, isStage := strings.CutPrefix(entry.Name(), stagePrefix)
		if !isStage || !entry.IsDir() || random == "" || strings.Trim(random, "0123456789") != "" {
			continue
		}
		stage := filepath.Join(r.out, entry.Name())
		if err := rollBack(r.out, stage); err != nil {
			return importNotUndone.Err(lang.OfError(err), stage)
		}
		if os.RemoveAll(stage) == nil { // else it stays hidden, and the next import tries again
			r.say(Remark, stage, "", "", importLeftovers)
		}
	}
	return nil
}
