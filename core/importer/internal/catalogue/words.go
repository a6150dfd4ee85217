package catalogue

import "ahbcheck/core/lang"

// What an import says about conditions that it could not translate as usual.
var (
	conditionUnread = lang.T{
		DE: "Der Wortlaut wurde nicht verstanden; die Bedingung bleibt ungelesen.",
		EN: "The wording was not understood; the condition stays unread.",
	}
	conditionChanged = lang.T{
		DE: "Der Katalog kennt diese Nummer nur mit anderem Wortlaut; die Bedingung bleibt ungelesen.",
		EN: "The catalogue knows this number only with another wording; the condition stays unread.",
	}
	conditionChangedRead = lang.T{
		DE: "Der Katalog kennt diese Nummer nur mit anderem Wortlaut; gelesen wurde: %s",
		EN: "The catalogue knows this number only with another wording; it was read as: %s",
	}
	conditionMismatch = lang.T{
		DE: "Die Bedingung nennt %s, was so in keiner Tabelle dieses Typs steht; sie bleibt ungelesen.",
		EN: "The condition names %s, which no table of this type has; it stays unread.",
	}
	catalogueBroken = lang.T{
		DE: "Der Katalog ist fehlerhaft: %v",
		EN: "The catalogue is faulty: %v",
	}
)
