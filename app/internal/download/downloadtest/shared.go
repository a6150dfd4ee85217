package downloadtest

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ahbcheck/testdata/testenv"
)

// Now is a time at which the newest edition of the reference material is in force.
const Now = "2026-12-01T12:00:00Z"

// Table reads a CSV file of the platform's reference material, each row by the names of its columns.
func Table(t testing.TB, name string) (rows []map[string]string) {
	t.Helper()
	lines, err := csv.NewReader(bytes.NewReader(testenv.ReadFile(t, testenv.Shared(t, "sources/platform/"+name)))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, column := range lines[0] {
			row[column] = line[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// ListRecorded lists the platform's recorded answer of February 2026.
func (s *Server) ListRecorded() {
	s.t.Helper()
	var listing struct{ Data []json.RawMessage }
	if err := json.Unmarshal(testenv.ReadFile(s.t, testenv.Shared(s.t, "sources/platform/documents.json")), &listing); err != nil {
		s.t.Fatal(err)
	}
	for _, entry := range listing.Data {
		s.Entries = append(s.Entries, entry)
	}
}

// ListLater adds the files that were published after that recording.
func (s *Server) ListLater() {
	s.t.Helper()
	for _, row := range Table(s.t, "fv2610.csv") {
		if id, _ := strconv.Atoi(row["fileId"]); !strings.Contains(row["known_from"], "listing") {
			fileType := map[string]string{"docx": Word, "pdf": PDF}[row["format"]]
			s.Entries = append(s.Entries, NewEntry(id, fileType, titleOf(row), row["valid_from"], row["valid_to"]))
		}
	}
}

func titleOf(row map[string]string) string {
	messageType, sparte, _ := strings.Cut(row["type"], " ")
	title := messageType + " " + row["kind"] + " " + sparte + " " + row["version"]
	switch row["kind"] {
	case "EBD":
		title = "Entscheidungsbaum-Diagramme und Codelisten " + row["version"]
	case "Codeliste":
		title = "Codeliste der " + row["type"] + " " + row["version"]
	}
	for i, part := range []string{"", "außerordentliche Veröffentlichung", "konsolidierte Lesefassung mit Fehlerkorrekturen", "informatorische Lesefassung"} {
		if part != "" && row["flags"][i] == 'x' {
			title += " - " + part
		}
	}
	if stand, err := time.Parse(time.DateOnly, row["stand"]); err == nil {
		title += " Stand: " + stand.Format("02.01.2006")
	}
	return title
}

// AddShared serves the recorded listing with the later files, the Word files that are at hand, and mirrors of the
// flat tables and the decision trees. To keep a test quick, the mirrors hold only the files whose names contain
// one of these parts; without any they hold all.
func (s *Server) AddShared(parts ...string) {
	s.t.Helper()
	s.ListRecorded()
	s.ListLater()
	for _, row := range Table(s.t, "files.csv") {
		id, _ := strconv.Atoi(row["fileId"])
		s.Offer(id, testenv.ReadFile(s.t, testenv.Shared(s.t, row["file"])))
	}
	s.Mirror("flat", Commit, "/ahb-tables/{edition}/AHB_*.json", s.sharedFiles("flat", "ahb-tables/", parts))
	s.Mirror("ebd", Commit, "/{edition}/E_????.json", s.sharedFiles("ebd", "", parts))
}

// Commit is a commit's name for a mirror.
const Commit = "1111111111111111111111111111111111111111"

func (s *Server) sharedFiles(source, prefix string, parts []string) map[string][]byte {
	s.t.Helper()
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(s.t, "sources/"+source), "*", "*.json")) // the pattern is sound
	files := map[string][]byte{}
	for _, path := range paths {
		name := filepath.Base(filepath.Dir(path)) + "/" + filepath.Base(path)
		if parts == nil || slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) }) {
			files[prefix+name] = testenv.ReadFile(s.t, path)
		}
	}
	return files
}
