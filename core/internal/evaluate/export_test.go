package evaluate

import "testing"

// SetLarge sets the number of nodes from which a range is indexed, until the end of a test that is not parallel.
func SetLarge(t testing.TB, nodes int32) {
	before := largeFrom
	largeFrom = nodes
	t.Cleanup(func() { largeFrom = before })
}

// Watch tells a function of each Env that starts on a reading, until the end of a test that is not parallel.
func Watch(t testing.TB, f func(*Env)) {
	watch = f
	t.Cleanup(func() { watch = nil })
}
