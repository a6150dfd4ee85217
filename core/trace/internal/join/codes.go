package join

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/lang"
)

// The codes of findings across files. They are not in package codes, whose table is that of the check of one file.
var (
	Contradiction = &codes.Code{
		Name: "case-contradiction", Kind: "consistency",
		Title: lang.T{DE: "Nachrichten widersprechen sich", EN: "Messages contradict each other"},
		Help: lang.T{
			DE: "Eine Anfrage wurde bestätigt und abgelehnt, eine Rechnung bezahlt und abgewiesen, oder die Teile einer Liste passen nicht zusammen. Klären Sie mit dem Partner, was gilt. Eine Zahlung nach einem Widerspruch (COMDIS) ist in Ordnung, ebenso eine neue Antwort, nachdem CONTRL oder APERAK die erste abgewiesen haben.",
			EN: "A request was confirmed and rejected, an invoice paid and refused, or the parts of a list do not fit together. Ask the partner which holds. A payment after an objection (COMDIS) is fine, and so is a new answer after a CONTRL or an APERAK has rejected the first.",
		},
	}
	Duplicate = &codes.Code{
		Name: "case-duplicate", Kind: "repetition",
		Title: lang.T{DE: "Doppelt gesendet", EN: "Sent twice"},
		Help: lang.T{
			DE: "Ein Absender hat dieselbe Nummer zweimal verwendet, zweimal geantwortet oder zweimal gezahlt. Das ist in Ordnung, wenn CONTRL oder APERAK die erste Sendung abgewiesen haben; nehmen Sie diese dann zu den Dateien. Liegt nur dieselbe Datei zweimal vor, ist es ein Hinweis.",
			EN: "A sender has used one number twice, answered twice or paid twice. That is fine if a CONTRL or an APERAK has rejected the first; then add that to the files. If the same file is merely at hand twice, this is a note.",
		},
	}
	PartnerDiffers = &codes.Code{
		Name: "case-partner-differs", Kind: "consistency",
		Title: lang.T{DE: "Antwort zwischen anderen Partnern", EN: "Answer between other partners"},
		Help: lang.T{
			DE: "Die Nachricht nennt die Nummer einer Anfrage, kommt aber nicht von deren Empfänger oder geht nicht an deren Absender. Die Anfrage bleibt unbeantwortet. Meist ist eine MP-ID verwechselt, etwa die einer anderen Rolle desselben Unternehmens.",
			EN: "The message names the number of a request, but does not come from its receiver or does not go to its sender. The request stays unanswered. Mostly an MP-ID is mixed up, such as that of another role of the same company.",
		},
	}
	LocationDiffers = &codes.Code{
		Name: "case-location-differs", Kind: "consistency",
		Title: lang.T{DE: "Andere Lokation als in der Anfrage", EN: "Another location than the request's"},
		Help: lang.T{
			DE: "Die Antwort oder Stornierung nennt eine andere Lokation derselben Art als die Anfrage. Entweder ist die ID falsch, oder die Referenz meint eine andere Anfrage. Weitere Lokationen darf eine Antwort nennen, und zu einer Anfrage mit Adresse jede.",
			EN: "The answer or cancellation names another location of the same kind than the request. Either the ID is wrong, or the reference means another request. An answer may add locations, and name any for a request by address.",
		},
	}
	AmountDiffers = &codes.Code{
		Name: "case-amount-differs", Kind: "consistency",
		Title: lang.T{DE: "Anderer Betrag als in der Rechnung", EN: "Another amount than the invoice's"},
		Help: lang.T{
			DE: "Eine Rechnung wird ganz bezahlt oder ganz abgewiesen, und die REMADV wiederholt ihren fälligen Betrag (MOA+9). Auch Storno und Widerspruch nennen diesen Betrag. Prüfen Sie, ob Rechnungsnummer oder Betrag verwechselt sind.",
			EN: "An invoice is paid or refused as a whole, and the REMADV repeats its amount due (MOA+9). A cancellation and an objection name that amount too. See whether the invoice's number or the amount is mixed up.",
		},
	}
	Overdue = &codes.Code{
		Name: "case-overdue", Kind: "time",
		Title: lang.T{DE: "Antwort überfällig", EN: "Answer overdue"},
		Help: lang.T{
			DE: "Die Frist ist abgelaufen, und die Antwort ist nicht unter den Dateien. Nehmen Sie Ein- und Ausgang zusammen, bevor Sie mahnen. Fristen laufen ab dem Eingang, den keine Nachricht nennt; deshalb ist dies nur eine Warnung.",
			EN: "The deadline has passed, and the answer is not among the files. Take inbox and outbox together before you send a reminder. Deadlines run from a receipt that no message states, so this is only a warning.",
		},
	}
	Late = &codes.Code{
		Name: "case-late", Kind: "time",
		Title: lang.T{DE: "Frist versäumt", EN: "Deadline missed"},
		Help: lang.T{
			DE: "Eine Antwort ist nach ihrer Frist datiert, oder eine Anfrage hält die Vorlaufzeit bis zu ihrem Termin nicht ein. Fristen laufen ab dem Eingang, den keine Nachricht nennt; deshalb ist dies nur eine Warnung. Den Eingang zeigt das Protokoll Ihres Übertragungswegs.",
			EN: "An answer is dated after its deadline, or a request misses the lead time for its date. Deadlines run from a receipt that no message states, so this is only a warning. The log of your transport has that time.",
		},
	}
	RequestAbsent = &codes.Code{
		Name: "case-request-absent", Kind: "missing",
		Title: lang.T{DE: "Bezugsnachricht liegt nicht vor", EN: "Earlier message not at hand"},
		Help: lang.T{
			DE: "Die Nachricht bezieht sich auf eine, die nicht unter den Dateien ist, oder einer aufgeteilten Liste fehlt ein Teil. Das ist kein Fehler der Nachricht. Nehmen Sie die fehlende Datei hinzu, damit beide verglichen werden.",
			EN: "The message refers to one that is not among the files, or a split list lacks a part. That is no fault of the message. Add the missing file, so that the two are compared.",
		},
	}
)
