// Package layout holds only a test: that the folders and their imports are as docs/architecture.md draws them.
package layout
