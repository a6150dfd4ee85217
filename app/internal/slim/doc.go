// Package slim makes a Go WebAssembly program smaller to load than gzip alone, and faster, without
// changing what it does. docs/performance.md has the figures.
//
// Slim removes the tables of files and lines, which -ldflags=-s leaves in and which only a traceback
// reads; a panic then names functions, but no lines. And it joins the tens of thousands of data segments
// into which the linker splits memory to save zeros, which gzip saves far better. It also lets
// jumps go straight to their target.
//
// It then packs the module without loss; web/validator/packed.js undoes that.
//
// All this rests on how today's Go writes a module. Plain is the way out, and only gzips it.
package slim
