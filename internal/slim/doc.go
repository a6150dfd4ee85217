// Package slim makes a Go WebAssembly program a fifth smaller after gzip, without changing what it does.
//
// It removes the tables of files and lines, which -ldflags=-s leaves in and which only a traceback reads;
// a panic then names functions, but no lines. And it joins the tens of thousands of data segments into
// which the linker splits memory to save zeros, which gzip saves far better.
package slim
