package browsertest

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// subPath stands for the repository's name, under which GitHub Pages serves a site.
const subPath = "/some-fork/"

// Request is one request that the server got.
type Request struct {
	Path string // below the site's root
	Raw  string // request line, headers and body
}

// Server serves a built site on loopback, under a sub-path.
type Server struct {
	URL string // the site's root, with a trailing slash

	mu       sync.Mutex
	dir      string
	broken   func(path string) bool
	lost     func(path string) bool
	caching  string
	preludes map[string]string // by path
	requests []Request
}

// Serve serves dir until the test ends. A request outside the sub-path fails the test.
func Serve(t testing.TB, dir string) *Server {
	t.Helper()
	s := &Server{dir: dir, preludes: map[string]string{}, caching: "no-store"} // or the browser's own cache would hide what a page can do offline
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		path, inside := strings.CutPrefix(r.URL.Path, subPath)
		if !inside && r.URL.Path != "/favicon.ico" {
			t.Errorf("request outside the site: %s", r.URL)
		}
		raw, _ := httputil.DumpRequest(r, true)
		s.mu.Lock()
		s.requests = append(s.requests, Request{Path: path, Raw: string(raw)})
		dir, broken, lost, caching, prelude := s.dir, s.broken, s.lost, s.caching, s.preludes[path]
		s.mu.Unlock()
		if broken != nil && broken(path) {
			panic(http.ErrAbortHandler)
		}
		if lost != nil && lost(path) {
			http.NotFound(w, r)
			return
		}
		r.Header.Del("If-Modified-Since") // a later deployment may have been built earlier
		w.Header().Set("Cache-Control", caching)
		if prelude != "" {
			script, err := os.ReadFile(filepath.Join(dir, path))
			if err != nil {
				t.Error(err)
			}
			http.ServeContent(w, r, path, time.Time{}, strings.NewReader(prelude+string(script)))
			return
		}
		http.StripPrefix(subPath, http.FileServer(http.Dir(dir))).ServeHTTP(w, r)
	}))
	t.Cleanup(func() { server.CloseClientConnections(); server.Close() })
	s.URL = server.URL + subPath
	return s
}

// Requests lists the requests so far.
func (s *Server) Requests() []Request {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.requests)
}

// Break drops the connection for each path that broken accepts, as a lost network does. Nil mends it.
func (s *Server) Break(broken func(path string) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.broken = broken
}

// Lose answers with 404 for each path that lost accepts, as in a deployment that is half done. Nil mends it.
func (s *Server) Lose(lost func(path string) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lost = lost
}

// AllowCaching lets the browser keep each file for ten minutes, as GitHub Pages does.
func (s *Server) AllowCaching() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.caching = "max-age=600"
}

// Prepend puts JavaScript before the script at a path, in every build.
func (s *Server) Prepend(path, prelude string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.preludes[path] = prelude
}

// Deploy serves another build from now on.
func (s *Server) Deploy(dir string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.dir = dir
}
