package main

import (
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"time"
)

// serve serves a built site until the process is ended.
func serve(address, dir string) error {
	if _, err := os.Stat(filepath.Join(dir, "index.html")); err != nil {
		return fmt.Errorf("%s holds no site; build it first: %w", dir, err)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return err
	}
	fmt.Printf("Serving %s at http://%s/\n", dir, listener.Addr())
	server := http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: siteHandler(os.DirFS(dir))}
	return server.Serve(listener)
}

// siteHandler answers as GitHub Pages does: with a file, a folder's index.html, or else 404.html.
func siteHandler(site fs.FS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The browser must ask again, or it shows the last build.
		w.Header().Set("Cache-Control", "no-cache")
		if hasPage(site, path.Join(".", path.Clean("/"+r.URL.Path))) {
			files.ServeHTTP(w, r)
			return
		}
		page, err := fs.ReadFile(site, notFoundFile)
		if err != nil { // a site of an earlier release
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.WriteHeader(http.StatusNotFound)
		_, _ = w.Write(page) // a browser that has gone needs no answer
	})
}

func hasPage(site fs.FS, name string) bool {
	info, err := fs.Stat(site, name)
	if err == nil && info.IsDir() {
		_, err = fs.Stat(site, path.Join(name, "index.html"))
	}
	return err == nil
}
