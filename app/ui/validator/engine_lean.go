//go:build lean

package validator

// full tells the two engines apart; features.go explains them.
const full = false
