package download

import (
	"encoding/json"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
)

// mirrorFiles are the files of one mirror in the cache, sorted by what tells their edition. Paths are relative to
// the mirror's folder.
type mirrorFiles struct {
	byEdition map[string][]string // their path names it
	migs      []datedMIG          // their content says when they hold
	undated   []string            // the importer must find out
}

// datedMIG is the head of a MIG in JSON. The date in its folder's name is not an edition: a MIG that does not
// change stays in its folder for years.
type datedMIG struct {
	path  string
	Type  string `json:"message_type"`
	Track string `json:"track"` // the Sparte, where a type has a MIG for each
	From  string `json:"valid_from"`
	Until string `json:"valid_until"`
}

func readMirror(folder string) (mirrorFiles, error) {
	m := mirrorFiles{byEdition: map[string][]string{}}
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		if names := editionName.FindAllString(path, -1); names != nil {
			edition := names[len(names)-1]
			m.byEdition[edition] = append(m.byEdition[edition], path)
			return nil
		}
		data, err := fs.ReadFile(files, path)
		if mig := (datedMIG{path: path}); json.Unmarshal(data, &mig) == nil && mig.Type != "" && dayOf(mig.From) != "" {
			m.migs = append(m.migs, mig)
		} else {
			m.undated = append(m.undated, path)
		}
		return err
	})
	slices.SortStableFunc(m.migs, func(a, b datedMIG) int { return strings.Compare(a.From, b.From) })
	return m, err
}

// of lists the files that hold in an edition, which begins on the day start.
func (m mirrorFiles) of(edition, start string) []string {
	// A pinned mirror cannot know what holds in an edition that is newer than all it has.
	if len(m.migs) == 0 || editionOf(dayOf(m.migs[len(m.migs)-1].From)) < edition {
		return m.byEdition[edition]
	}
	latest := map[string]string{}
	for _, mig := range m.migs {
		started, ended := dayOf(mig.From) <= start, dayOf(mig.Until) != "" && dayOf(mig.Until) < start
		if started && !ended {
			latest[mig.Type+" "+mig.Track] = mig.path
		}
	}
	return slices.Concat(m.byEdition[edition], slices.Sorted(maps.Values(latest)))
}
