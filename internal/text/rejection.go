package text

// The words that explain a rejection.
var (
	RejectNone     = T{"Hier ist keine CONTRL, keine APERAK und kein Antwortcode zu erklären.", "There is no CONTRL, APERAK or answer code here to explain."}
	RejectNoReason = Reason{
		Meaning: T{"Der Empfänger lehnt ab, ohne einen Fehlercode zu nennen.", "The receiver rejects without giving an error code."},
		Remedy:  T{"Fragen Sie beim Partner nach dem Grund.", "Ask the partner for the reason."},
	}
	RejectOddCode = Reason{
		Meaning: T{"Diesen Fehlercode kennen die Handbücher des BDEW, die uns vorliegen, nicht.", "BDEW's books, as far as we have them, do not define this error code."},
		Remedy:  RejectNoReason.Remedy,
	}

	RejectContrl       = T{"Die CONTRL lehnt die Datei %s ab. Nichts daraus wurde verarbeitet; senden Sie die ganze Datei berichtigt neu.", "The CONTRL rejects the file %s. Nothing in it was processed; correct it and send all of it again."}
	RejectContrlFine   = T{"Die CONTRL bestätigt die Datei %s: Sie ist angekommen, und die Syntax stimmt. Eine APERAK kann noch folgen.", "The CONTRL confirms the file %s: it has arrived, and its syntax is right. An APERAK may still follow."}
	RejectAperak       = T{"Die APERAK lehnt Geschäftsvorfälle der Datei %s ab. Nur die genannten sind neu zu senden.", "The APERAK rejects transactions of the file %s. Only those that it names must be sent again."}
	RejectAperakFine   = T{"Die APERAK erkennt Geschäftsvorfälle der Datei %s an. Die fachliche Antwort kann noch folgen.", "The APERAK acknowledges transactions of the file %s. The business answer may still follow."}
	RejectBusiness     = T{"Die Nachricht ist eine fachliche Antwort; ihre Antwortcodes nennen das Ergebnis.", "The message is a business answer; its answer codes give the result."}
	RejectOtherFile    = T{"Die Rückmeldung gehört zu einer anderen Datei: Sie nennt die Referenz %s, das Original hat %s. Nichts ist markiert.", "The reply belongs to another file: it names the reference %s, and the original has %s. Nothing is marked."}
	RejectOtherRequest = T{"Die Antwort gehört zu einer anderen Nachricht: Keine ihrer Referenzen steht im Original. Nichts ist markiert.", "The answer belongs to another message: none of its references is in the original. Nothing is marked."}
	RejectOtherSender  = T{"Die Referenz passt, aber die Rückmeldung gilt dem Absender %s, und das Original stammt von %s.", "The reference fits, but the reply is for the sender %s, and the original is from %s."}
	RejectNoEnvelope   = T{"Das Original hat kein UNB; ob es zur Datei %s gehört, lässt sich nicht prüfen.", "The original has no UNB, so there is no telling whether it is the file %s."}
	RejectNoMessage    = T{"Das Original enthält keine Nachricht %s. Nichts ist markiert.", "The original has no message %s. Nothing is marked."}
	RejectNoVorgang    = T{"Die Nachricht enthält keinen Vorgang %s. Nichts ist markiert.", "The message has no Vorgang %s. Nothing is marked."}
	RejectPastEnd      = T{"Die CONTRL nennt Segment %s, die Nachricht hat aber die Segmente 1 bis %d. Nichts ist markiert.", "The CONTRL names segment %s, but the message has the segments 1 to %d. Nothing is marked."}
	RejectPastSegment  = T{"Die CONTRL nennt die Position %s, die das Segment %s nicht hat. Nichts ist markiert.", "The CONTRL names the position %s, which the segment %s does not have. Nothing is marked."}
	RejectNoService    = T{"Das Original enthält kein %s. Nichts ist markiert.", "The original has no %s. Nothing is marked."}
	RejectNoQuote      = T{"Das zitierte Segment steht dort nicht; vielleicht wurde die Datei seither geändert. Nichts ist markiert.", "The quoted segment is not there; perhaps the file has been changed since. Nothing is marked."}
	RejectSeveral      = T{" Die Angabe passt auf %d Segmente; markiert ist das erste.", " The description fits %d segments; the first is marked."}

	RejectAgree     = T{"Wir stimmen zu: %s", "We agree: %s"}
	RejectDisagree  = T{"Wir finden dort keinen Fehler.", "We find nothing wrong there."}
	RejectIgnore    = T{" Was das AHB nicht verlangt, muss der Empfänger ignorieren, statt es abzulehnen (APERAK-Anwendungshandbuch, AHB-Prüfung).", " What the AHB does not ask for, the receiver must ignore rather than reject (APERAK AHB, chapter AHB-Prüfung)."}
	RejectWithout   = T{" Die MIG dieser Version liegt nicht vor; geprüft sind UN-Standard und AHB.", " The MIG of this version is not at hand; the UN standard and the AHB were checked."}
	RejectDepends   = T{"Das hängt von den Daten des Empfängers ab, die wir nicht kennen.", "That depends on the receiver's data, which we cannot know."}
	RejectAlso      = T{" Wir finden dort aber: %s", " But we do find there: %s"}
	RejectNoBook    = T{"Das können wir nicht beurteilen: Das Handbuch dafür liegt nicht vor.", "We cannot judge that: its book is not at hand."}
	RejectUndecided = T{"Das können wir nicht entscheiden: %s", "We cannot decide that: %s"}
	RejectPartly    = T{"Wir finden dort keinen solchen Fehler, prüfen diese Art aber nicht vollständig.", "We find no such fault there, but do not check this kind in full."}
	RejectVague     = T{"Die genaue Stelle lässt sich nicht bestimmen, und wir finden dort keinen Fehler dieser Art.", "The exact place cannot be told, and we find no fault of this kind there."}
	RejectNoList    = T{"Die Bedeutung steht in %s; das liegt nicht vor.", "Its meaning is in %s, which is not at hand."}
	RejectNoMeaning = T{"Die Bedeutung steht im AHB dieser Nachricht; dort finden wir den Code nicht.", "Its meaning is in this message's AHB, where we do not find the code."}
	RejectNotInTree = T{"Der Entscheidungsbaum %s nennt diesen Code nicht.", "The decision tree %s does not name this code."}

	RejectAtFile      = T{"Datei %s", "file %s"}
	RejectAtMessage   = T{"Nachricht %s", "message %s"}
	RejectAtDocument  = T{"Dokument %s", "document %s"}
	RejectAtVorgang   = T{"Vorgang %s", "Vorgang %s"}
	RejectAtSegment   = T{"Segment %s (UNH ist 1)", "segment %s (UNH is 1)"}
	RejectAtGap       = T{"nach Segment %s (UNH ist 1)", "after segment %s (UNH is 1)"}
	RejectAtElement   = T{"Position %d (der Segmentname ist 1)", "position %d (the tag is 1)"}
	RejectAtComponent = T{"Komponente %d", "component %d"}
	RejectSuccessor   = T{"Neuer Netzbetreiber: %s", "New grid operator: %s"}

	RejectTitle      = T{"Rückmeldung", "Reply"}
	RejectCodes      = T{"Fehlercodes in CONTRL und APERAK", "Error codes in CONTRL and APERAK"}
	RejectCodesLead  = T{"Eine CONTRL lehnt eine ganze Datei wegen ihrer Syntax ab, eine APERAK einzelne Geschäftsvorfälle. Öffnen Sie die Ablehnung zusammen mit Ihrer Nachricht in der Prüfung, dann wird die Stelle markiert.", "A CONTRL rejects a whole file for its syntax, and an APERAK single transactions. Open the rejection together with your message in the validator, and the place is marked."}
	RejectWhere      = T{"Ort", "Place"}
	RejectSaid       = T{"Partner", "Partner"}
	RejectOurs       = T{"Urteil", "Verdict"}
	RejectRule       = T{"Regel", "Rule"}
	RejectCause      = T{"Ursache", "Cause"}
	RejectRemedy     = T{"Abhilfe", "Remedy"}
	RejectHint       = T{"Hinweis", "Hint"}
	RejectQuoteBack  = T{"Prüfen Sie, ob dies die gesendete Fassung ist. Wenn ja, nennen Sie dem Partner die Regel, und fragen Sie, worauf er sich stützt.", "Check that this is the file as it was sent. If so, quote the rule to the partner, and ask what they rely on."}
	RejectWay        = T{"Weg", "Path"}
	RejectUnreported = T{"Vom Partner noch nicht gemeldet", "Not yet reported by the partner"}
	RejectAddIt      = T{"Geben Sie auch die ursprüngliche Nachricht an, dann wird die Stelle markiert und beurteilt.", "Give the original message too, and the place is marked and judged."}
	RejectSum        = T{"Genannte Fehler: %d.", "Errors named: %d."}
	RejectSumRest    = T{" Noch nicht gemeldet: %d.", " Not yet reported: %d."}
	RejectCapped     = T{"Erklärt sind die ersten %d Fehler.", "The first %d errors are explained."}
	RejectLookUp     = T{"Nachschlagen", "Look it up"}
	RejectDropIt     = T{"Ziehen Sie die ursprüngliche Nachricht dazu, oder fügen Sie sie ein: Dann wird die Stelle markiert und beurteilt.", "Drop or paste the original message too, and the place is marked and judged."}
	RejectFrom       = T{"Rückmeldung aus %s", "Reply from %s"}
	RejectExample    = T{"Eine APERAK mit der Nachricht, die sie ablehnt", "An APERAK with the message that it rejects"}
	RejectAbout      = T{"Original: %s", "Original: %s"}

	// RejectStances name our verdict on a claim.
	RejectStances = map[string]T{
		"agree": {"berechtigt", "justified"}, "disagree": {"kein Fehler gefunden", "no fault found"},
		"depends": {"Daten des Empfängers", "receiver's data"}, "open": {"offen", "open"}, "lost": {"Stelle nicht gefunden", "place not found"},
	}
)

// The words for generated answers, and for the two commands.
var (
	AnswerToContrl  = T{"Auf eine CONTRL wird nicht geantwortet.", "A CONTRL is never answered."}
	AnswerNoEDIFACT = T{"Die Eingabe enthält weder UNB noch UNH; ein Empfänger könnte darauf nicht antworten.", "The input has neither UNB nor UNH; a receiver could not answer it."}
	AnswerNoPartner = T{"Absender oder Empfänger stehen weder im UNB noch im NAD; die Antwort hätte keine Adresse.", "Neither UNB nor NAD gives the sender and the receiver; the answer would have no address."}
	AnswerUnchecked = T{"Für mindestens eine Nachricht liegt kein Handbuch vor; ein Empfänger kann mehr Fehler finden.", "For at least one message no book is at hand; a receiver may find more faults."}
	AnswerCapped    = T{"Die Datei hat mehr Fehler, als die Antwort nennt.", "The file has more faults than the answer names."}
	AnswerOldest    = T{"Die Version der %s für %s ist uns nicht bekannt; die Antwort hat die Version %s.", "We do not know the version of %s for %s; the answer has version %s."}
	AnswerNoReceipt = T{"APERAK %s kennt keine Anerkennungsmeldung.", "APERAK %s has no acknowledgement."}
	AnswerButton    = T{"Antwort erzeugen", "Make the answer"}
	AnswerTip       = T{"Die CONTRL oder APERAK, die ein strenger Empfänger senden würde, als Testdatei speichern", "Save the CONTRL or APERAK that a strict receiver would send, as a test file"}
	AnswerSaved     = T{"Die Antwort eines strengen Empfängers ist als Testdatei gespeichert: %s.", "A strict receiver's answer was saved as a test file: %s."}

	CmdExplain      = T{"erklärt eine CONTRL, APERAK oder fachliche Ablehnung", "explain a CONTRL, an APERAK or a business rejection"}
	CmdAnswer       = T{"schreibt die CONTRL oder APERAK eines strengen Empfängers", "write a strict receiver's CONTRL or APERAK"}
	CmdExplainArgs  = T{"erwartet wird die Ablehnung, und wahlweise die ursprüngliche Nachricht", "name the rejection, and optionally the original message"}
	CmdAnswerArgs   = T{"erwartet wird genau eine Datei", "name exactly one file"}
	FlagAcknowledge = T{"fehlerfreie Geschäftsvorfälle per APERAK anerkennen, wie in der Sparte Strom", "acknowledge faultless transactions with an APERAK, as in Sparte Strom"}
)
