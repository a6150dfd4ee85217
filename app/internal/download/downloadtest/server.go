package downloadtest

import (
	"archive/tar"
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"ahbcheck/testdata/testenv"
)

// The file types of the listing.
const (
	Word = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
	PDF  = "application/pdf"
)

// Entry is a file in the listing.
type Entry struct {
	FileID    int     `json:"fileId"`
	Title     string  `json:"title"`
	FileType  string  `json:"fileType"`
	IsFree    bool    `json:"isFree"`
	ValidFrom string  `json:"validFrom"`
	ValidTo   *string `json:"validTo"`
}

// NewEntry returns a free file. Its last day is empty if it is open-ended.
func NewEntry(id int, fileType, title, firstDay, lastDay string) Entry {
	e := Entry{id, title, fileType, true, firstDay + "T00:00:00", nil}
	if lastDay != "" {
		e.ValidTo = new(lastDay + "T00:00:00")
	}
	return e
}

// Server is the platform and all mirrors in one. Change it only while no request is under way.
type Server struct {
	URL string
	// Entries are the listing: values of Entry, or raw JSON.
	Entries []any
	// PageSize makes the listing come in pages, and Counts makes it say how many entries there are.
	PageSize int
	Counts   bool
	// Intercept sees each request first, and reports whether it has answered it.
	Intercept func(w http.ResponseWriter, r *http.Request) bool

	t       testing.TB
	files   map[string][]byte // by path
	sources map[string]string // the lines of the list of sources, by name

	mu       sync.Mutex
	requests []string
}

// NewServer serves an empty listing until the test ends.
func NewServer(t testing.TB) *Server {
	s := &Server{t: t, Entries: []any{}, files: map[string][]byte{}, sources: map[string]string{}}
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)
	s.URL = server.URL
	return s
}

// Requests returns the paths that were asked for since the last call.
func (s *Server) Requests() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	requests := s.requests
	s.requests = nil
	return requests
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	s.requests = append(s.requests, r.URL.Path)
	s.mu.Unlock()
	switch {
	case s.Intercept != nil && s.Intercept(w, r):
	case r.URL.Path == "/api/documents":
		s.serveListing(w, r)
	case s.files[r.URL.Path] != nil:
		_, _ = w.Write(s.files[r.URL.Path]) // a client may hang up
	default:
		http.NotFound(w, r)
	}
}

func (s *Server) serveListing(w http.ResponseWriter, r *http.Request) {
	entries, total := s.Entries, -1
	if s.Counts {
		total = len(entries)
	}
	skip, _ := strconv.Atoi(r.FormValue("skip")) // 0 if absent
	entries = entries[min(skip, len(entries)):]
	if s.PageSize > 0 {
		entries = entries[:min(s.PageSize, len(entries))]
	}
	_ = json.NewEncoder(w).Encode(map[string]any{"data": entries, "totalCount": total}) // a client may hang up
}

// Offer serves the content of a file of the platform.
func (s *Server) Offer(id int, content []byte) { s.files[FilePath(id)] = content }

// FilePath is where the platform serves a file.
func FilePath(id int) string { return "/api/downloadFile/" + strconv.Itoa(id) }

// Mirror serves a commit of a repository, and puts it into the list of sources with these paths.
func (s *Server) Mirror(name, commit, paths string, files map[string][]byte) {
	var archive bytes.Buffer
	w := tar.NewWriter(&archive)
	// A Buffer takes everything. GitHub's archives begin with such a header.
	_ = w.WriteHeader(&tar.Header{Typeflag: tar.TypeXGlobalHeader, PAXRecords: map[string]string{"comment": commit}})
	for _, path := range slices.Sorted(maps.Keys(files)) {
		_ = w.WriteHeader(&tar.Header{Name: name + "-" + commit + "/" + path, Size: int64(len(files[path])), Mode: 0o644})
		_, _ = w.Write(files[path])
	}
	_ = w.Close()
	s.files["/"+name+"/archive/"+commit+".tar.gz"] = testenv.Gzip(archive.Bytes())
	s.sources[name] = fmt.Sprintf("%s %s/%[1]s %[3]s %s\n", name, s.URL, commit, paths)
}

// SourcesFile writes the list of the server's mirrors.
func (s *Server) SourcesFile() string {
	s.t.Helper()
	file := filepath.Join(s.t.TempDir(), "sources.txt")
	if err := os.WriteFile(file, []byte(strings.Join(slices.Sorted(maps.Values(s.sources)), "")), 0o666); err != nil {
		s.t.Fatal(err)
	}
	return file
}

// SetEnvironment points the command at the server and at an empty home folder, which it returns.
func (s *Server) SetEnvironment() (home string) {
	s.t.Helper()
	home = s.t.TempDir()
	s.t.Setenv("AHBCHECK_HOME", home)
	s.t.Setenv("AHBCHECK_PLATFORM", s.URL)
	s.t.Setenv("AHBCHECK_SOURCES", s.SourcesFile())
	return home
}
