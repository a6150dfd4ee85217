//go:build lean

package validator

// full tells the two engines apart; features.go explains them.
const full = false

// These fields serve the full engine alone. Naming them here keeps the linter from calling them unused.
func _(a *App) { _, _, _, _ = a.plain, a.forms, a.doc.plain, a.doc.anonymous }
