package output

import (
	"fmt"

	"ahbcheck/internal/terminal"
)

// Text is a result as a compiler would print it.
func (p Printer) Text(r Result) (out []byte) {
	if r.Err != nil {
		return nil
	}
	for _, f := range r.Report.Findings {
		out = fmt.Appendf(out, "%s: %s: %s [%s]\n", terminal.Safe(r.Name), f.Severity, terminal.Safe(f.Text), f.Code)
	}
	return fmt.Appendf(out, "%s: %s\n", terminal.Safe(r.Name), r.Report.Verdict)
}
