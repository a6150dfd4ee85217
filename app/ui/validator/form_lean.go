//go:build lean

package validator

import g "maragu.dev/gomponents"

// The lean engine has only the form's tab. A build tag keeps the rest out, since core/compose has variables that the linker would keep.

type forms struct{}

func (*App) formAction(string, args) func() { return nil }

func (a *App) viewForm() g.Node { return a.viewAwaited() }

func (*App) formResume() []string { return nil }
