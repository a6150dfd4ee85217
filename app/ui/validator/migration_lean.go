//go:build lean

package validator

import (
	g "maragu.dev/gomponents"

	"ahbcheck/core/check"
)

// The files of the migration have a build tag, because their types and their imports (archive/zip, core/compose)
// would stay in the lean engine. Nothing there reaches what stands in for them here.

type migration struct {
	to     string
	causes pager
}

func (*App) actOnMigration(args)                      {}
func (*App) migrating() bool                          { return false }
func (*App) migrationWaits() bool                     { return false }
func (*App) migrateSome()                             {}
func (*App) viewMigration() g.Node                    { return nil }
func (*App) viewMigrationOffer(*check.Finding) g.Node { return nil }
