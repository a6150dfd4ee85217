// Package memo keeps what is costly to load.
package memo

import "sync"

// Map is a cache that is safe for concurrent use. Its zero value is empty.
type Map[K comparable, V any] struct{ values sync.Map }

// Get returns the value of a key, and loads it if need be. A failure, which may be the network's, is not
// kept, and so is tried again.
func (m *Map[K, V]) Get(key K, load func() (V, error)) (V, error) {
	if value, ok := m.values.Load(key); ok {
		return value.(V), nil
	}
	value, err := load()
	if err != nil {
		return value, err
	}
	kept, _ := m.values.LoadOrStore(key, value)
	return kept.(V), nil
}
