//go:build lean

package validator

import g "maragu.dev/gomponents"

// The lean engine has only the plain view's tab. A build tag keeps the rest out, since core/trace has variables
// that the linker would keep, and with them the tables of all processes.

type (
	plainChoices struct{}
	plainState   struct{}
)

func (a *App) actOnPlain(args)   {}
func (a *App) viewPlain() g.Node { return a.viewAwaited() }
