package flat

import "ahbcheck/core/lang"

var wrappedRest = lang.T{
	DE: "„%s“ ist der Rest der Zeile davor und wurde weggelassen.",
	EN: "\"%s\" is the rest of the row before it, and was left out.",
}
