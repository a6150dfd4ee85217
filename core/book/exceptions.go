package book

import "slices"

// Exception is what a condition's number means in the tables of some Prüfidentifikatoren. One sentence
// may serve use cases in which it comes to different things.
type Exception struct {
	Condition
	PIDs []string
}

// For returns the conditions as they hold in the table of one Prüfidentifikator. The result may be c itself.
func (c *Conditions) For(pid string) *Conditions {
	own := c
	for _, e := range c.Exceptions {
		if !slices.Contains(e.PIDs, pid) {
			continue
		}
		if own == c {
			own = &Conditions{Meta: c.Meta, Intro: c.Intro, List: slices.Clone(c.List)}
		}
		if general := own.Find(e.Number); general != nil {
			*general = e.Condition
		}
	}
	return own
}
