//go:build lean

package validator

import g "maragu.dev/gomponents"

// The lean engine has no inbox. Its files have a build tag, since what they import would stay in that engine.

type (
	inboxState struct{ unnamed []string }
	inboxEntry struct{}
)

func (a *App) actOnInbox(args)        {}
func (a *App) inboxShown() bool       { return false }
func (a *App) inboxWaits() bool       { return false }
func (a *App) readForInbox()          {}
func (a *App) drawInbox(string)       {}
func (a *App) viewCaseOfFile() g.Node { return nil }
func (a *App) inboxScript() []string  { return nil }
