//go:build lean

package validator

import g "maragu.dev/gomponents"

// The files of the copies and of the values from a sheet have a build tag, because core/compose would stay in the lean engine. Nothing there
// reaches what stands in for them here.

type anonymousCopy struct{}

func (*App) anonymize(_, _ string)      {}
func (*App) writeFromSheet(_, _ string) {}
func (*App) viewSheetOffer() g.Node     { return nil }
