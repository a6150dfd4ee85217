package labels

import (
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
)

var (
	noMIG    = lang.T{DE: "ohne MIG: Längen und Wiederholungen nicht geprüft", EN: "no MIG: lengths and repetitions not checked"}
	otherMIG = lang.T{DE: "Längen und Wiederholungen ersatzweise nach MIG %.12s", EN: "lengths and repetitions by MIG %.12s as a stand-in"}
)

// AbsentLayer says beside a verdict what the lack of the message's own MIG has left unchecked. It is empty otherwise.
func AbsentLayer(m *check.Message) lang.T {
	switch {
	case m.LacksMIG():
		return noMIG
	case m.StandIn != "":
		return otherMIG.With(m.StandIn)
	}
	return lang.T{}
}
