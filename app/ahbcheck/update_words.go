package main

import "ahbcheck/core/lang"

// The help of update.
var (
	updateAbout       = lang.T{DE: "lädt die gültigen Handbücher und importiert sie", EN: "download the rule books in force and import them"}
	updateFlagEdition = lang.T{
		DE: "lädt diese Ausgabe statt der gültigen, der vorigen und der nächsten; mehrfach möglich",
		EN: "get this edition instead of the one in force, the one before and the next; may be repeated",
	}
	updateFlagFrom     = lang.T{DE: "fragt nur die Plattform des BDEW oder nur die Spiegel", EN: "ask only BDEW's platform, or only the mirrors"}
	updateFlagPlatform = lang.T{
		DE: "Adresse der Plattform; sonst AHBCHECK_PLATFORM, sonst die des BDEW",
		EN: "the platform's address; else AHBCHECK_PLATFORM, else BDEW's",
	}
	updateFlagSources = lang.T{
		DE: "Liste der Spiegel; sonst AHBCHECK_SOURCES, sonst die eingebaute",
		EN: "the list of mirrors; else AHBCHECK_SOURCES, else the built-in one",
	}
	updateFlagNow = lang.T{DE: "nimmt die Ausgabe, die zu diesem Zeitpunkt gilt", EN: "take the edition that is in force at this time"}
)

// What update says to a wrong call.
var (
	updateAnEdition = lang.T{DE: "FVjjmm", EN: "FVyymm"}
	updateAnAddress = lang.T{DE: "eine Adresse mit https:// oder http://", EN: "an address with https:// or http://"}
	updateNoHome    = lang.T{
		DE: "das System nennt keinen Cache-Ordner; bitte AHBCHECK_HOME setzen",
		EN: "the system names no cache folder; set AHBCHECK_HOME",
	}
	updateNoMirrors = lang.T{DE: "die Liste der Spiegel ist leer", EN: "the list of mirrors is empty"}
)

// The progress and the result of update.
var (
	updateAsking      = lang.T{DE: "Quellen gefragt: %d von %d (%.1f MB)", EN: "sources asked: %d of %d (%.1f MB)"}
	updateDownloading = lang.T{DE: "Dateien der Plattform: %d von %d (%.1f MB)", EN: "files of the platform: %d of %d (%.1f MB)"}
	updateImporting   = lang.T{DE: "Dateien gelesen: %d von %d", EN: "files read: %d of %d"}
	updateStopped     = lang.T{
		DE: "abgebrochen; die Handbücher sind unverändert, und Geladenes wird nicht noch einmal geladen",
		EN: "stopped; the books are unchanged, and what has arrived will not be downloaded again",
	}
	updateSourcesHead  = lang.T{DE: "Quelle\tgeladen\tschon da\tgescheitert", EN: "Source\tdownloaded\tat hand\tfailed"}
	updateCoverageHead = lang.T{DE: "Nachricht\tTabellen\tMIG\tBäume", EN: "Message\tTables\tMIG\tTrees"}
	updateInForce      = lang.T{DE: "%s (gültig)", EN: "%s (in force)"}
	updateEdition      = lang.T{DE: "%s: %d Tabellen, %d MIGs, %d Entscheidungsbäume und Antwortcodelisten", EN: "%s: %d tables, %d MIGs, %d decision trees and answer code lists"}
	updateOf           = lang.T{DE: "%d von %d", EN: "%d of %d"}
	updateDifferences  = lang.T{DE: "Unterschiede zwischen den Quellen: %d", EN: "Differences between the sources: %d"}
	updateReport       = lang.T{DE: "Bericht des Imports: %s", EN: "Report of the import: %s"}
	updateUnchanged    = lang.T{DE: "Nichts Neues seit dem letzten Import.", EN: "Nothing is new since the last import."}
	updateBooks        = lang.T{DE: "Jeder Befehl liest die Handbücher in %s.", EN: "Every command reads the books in %s."}
	updateNoSource     = lang.T{DE: "keine Quelle hat geliefert", EN: "no source has delivered"}
	updateNoNetwork    = lang.T{
		DE: "keine Quelle ist erreichbar. Gibt es ein Netz? Einen Proxy nennt HTTPS_PROXY.",
		EN: "no source can be reached. Is there a network? HTTPS_PROXY names a proxy.",
	}
	updateAbsent = lang.T{DE: "für %s gibt es keine Tabellen", EN: "there are no tables for %s"}
)
