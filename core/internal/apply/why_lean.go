//go:build lean

package apply

// hasWhy drops the trees of conditions from what the validator page loads before its first verdict. The page
// shows one only after a click, and leaves that to its full engine.
const hasWhy = false
