//go:build lean

package validator

// The files of the copies have a build tag, because core/compose would stay in the lean engine. Nothing there
// reaches what stands in for them here.

type anonymousCopy struct{}

func (*App) anonymize(_, _ string) {}
