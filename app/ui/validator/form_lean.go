//go:build lean

package validator

import g "maragu.dev/gomponents"

// The lean engine has only the tabs of the form and of the answers. A build tag keeps the rest out, since core/compose has variables that the linker would keep.

type forms struct{}

func (*App) formAction(string, args) func() { return nil }

func (a *App) viewForm() g.Node { return a.viewAwaited() }

func (a *App) viewRespond() g.Node { return a.viewAwaited() }

func (*App) composed(*file) bool { return false }

func (*App) formResume() []string { return nil }
