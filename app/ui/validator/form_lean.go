//go:build lean

package validator

// The lean engine has no form. A build tag keeps it out, since core/compose has variables that the linker would keep.

type forms struct{}

func (*App) formAction(string, args) func() { return nil }

func (*App) formTabs() []tab { return nil }

func (*App) formResume() []string { return nil }
