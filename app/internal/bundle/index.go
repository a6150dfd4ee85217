package bundle

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// Index writes the indexes for files, which maps each path to the name of its content. It hands each
// index to put, which returns its name, and returns the name of the root.
func Index(files map[string]string, put func(index []byte) string) string {
	shards := map[string][]byte{}
	folders := map[string]bool{}
	for _, file := range slices.Sorted(maps.Keys(files)) {
		shard := shardOf(path.Dir(file))
		shards[shard] = append(shards[shard], files[file]+" "+file+"\n"...)
		for dir := path.Dir(file); dir != "."; dir = path.Dir(dir) {
			folders[dir] = true
		}
	}
	names := map[string]string{}
	for _, shard := range slices.Sorted(maps.Keys(shards)) {
		if shard != "" {
			names[shard] = put(shards[shard])
		}
	}
	root := shards[""]
	for _, dir := range slices.Sorted(maps.Keys(folders)) {
		root = append(root, names[shardOf(dir)]+" "+dir+"/\n"...)
	}
	return put(root)
}

// shardOf says which index lists the files of a folder; "" is the root.
func shardOf(dir string) string {
	_, below, nested := strings.Cut(dir, "/")
	if !nested {
		return ""
	}
	if typ, _, ok := strings.Cut(below, "-"); ok {
		return typ
	}
	return dir
}
