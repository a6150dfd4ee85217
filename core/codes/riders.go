package codes

import "ahbcheck/core/lang"

// The codes of what is said beside a row that holds.
var (
	HintBroken = define(Code{
		Name: "hint-broken", Kind: "consistency",
		Title: lang.T{DE: "Hinweis nicht beachtet", EN: "Hint not followed"},
		Help: help(lang.T{
			DE: "Die Zeile trägt einen Hinweis, der eine Regel nennt, und die Nachricht verstößt dagegen. Eine APERAK begründet das nicht, denn Hinweise entscheiden in der AHB-Prüfung nichts. Der Empfänger kann die Angabe aber falsch verarbeiten oder fachlich ablehnen.",
			EN: "The row carries a hint that states a rule, and the message breaks it. That is no ground for an APERAK, since hints decide nothing in the check against the AHB. But the receiver may process the item wrongly, or refuse it on its merits.",
		}),
	})
	ConditionPartial = define(Code{
		Name: "condition-partial", Kind: "book",
		Title: lang.T{DE: "Bedingung nur zum Teil geprüft", EN: "Condition checked only in part"},
		Help: help(lang.T{
			DE: "Unsere Formel prüft weniger, als die Bedingung sagt, und die Nachricht könnte gegen den Rest verstoßen. Das ist unsere Lücke, und deshalb bleibt das Ergebnis offen. Der Befund nennt, was Sie selbst prüfen müssen.",
			EN: "Our formula checks less than the condition says, and the message could break the rest. That is our gap, and so the verdict stays open. The finding names what you must check yourself.",
		}),
	})
	ConditionOutside = define(Code{
		Name: "condition-outside", Kind: "book",
		Title: lang.T{DE: "Bedingung reicht über die Nachricht hinaus", EN: "Condition reaches beyond the message"},
		Help: help(lang.T{
			DE: "Was die Nachricht von dieser Bedingung zeigt, ist geprüft. Der Rest hängt an Tatsachen, die nicht in ihr stehen, etwa ob alle Lokationen genannt sind. Das Ergebnis ändert sich dadurch nicht; vergleichen Sie mit Ihren Stammdaten.",
			EN: "What the message shows of this condition has been checked. The rest hangs on facts that it does not hold, such as whether all locations are named. That does not change the verdict; compare with your master data.",
		}),
	})
)
