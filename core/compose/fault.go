package compose

import (
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/fault"
)

// Break returns a message with exactly one fault more, as the check confirms, and the finding on that fault.
// The code is that of an error or a warning, and another seed may choose another place. If the message cannot have
// that fault alone, the error lists the codes of [Composer.Faults].
func (c *Composer) Break(input []byte, code string, seed uint64, o check.Options) ([]byte, *check.Finding, error) {
	target, err := fault.New(c.checker, input, o, seed)
	if err != nil {
		return nil, nil, err
	}
	return target.Put(code)
}

// Faults lists the codes with which [Composer.Break] succeeds for a message. That costs some hundred checks of it.
func (c *Composer) Faults(input []byte, o check.Options) ([]string, error) {
	target, err := fault.New(c.checker, input, o, 0)
	if err != nil {
		return nil, err
	}
	return target.Possible()
}
