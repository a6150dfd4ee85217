package download

import "ahbcheck/core/lang"

// What can go wrong with a request.
var (
	wordsNoConnection     = lang.T{DE: "keine Verbindung (%v)", EN: "no connection (%v)"}
	wordsConnectionFailed = lang.T{DE: "die Verbindung ist gestört (%v)", EN: "the connection failed (%v)"}
	wordsBrokenOff        = lang.T{DE: "die Übertragung ist abgebrochen", EN: "the transfer broke off"}
	wordsSilent           = lang.T{DE: "der Server hat %v lang nichts gesendet", EN: "the server sent nothing for %v"}
	wordsTooSlow          = lang.T{DE: "die Übertragung war nach %v nicht fertig", EN: "the transfer was not complete after %v"}
	wordsStatus           = lang.T{DE: "der Server antwortet mit %d %s", EN: "the server answers %d %s"}
	wordsTooLarge         = lang.T{DE: "die Antwort ist größer als die Grenze von %d MiB", EN: "the answer is larger than the limit of %d MiB"}
	wordsRedirects        = lang.T{DE: "der Server leitet endlos weiter", EN: "the server redirects without end"}
	wordsInsecureRedirect = lang.T{DE: "der Server leitet auf eine Adresse ohne HTTPS weiter", EN: "the server redirects to an address without HTTPS"}
	wordsWebPage          = lang.T{DE: "der Server sendet eine Webseite statt der Datei", EN: "the server sends a web page instead of the file"}
)

// What can be wrong with an answer.
var (
	wordsNoListing     = lang.T{DE: "die Antwort ist keine Liste von Dokumenten", EN: "the answer is no listing of documents"}
	wordsListingPart   = lang.T{DE: "die Liste endet nach %d von %d Einträgen", EN: "the listing ends after %d of %d entries"}
	wordsNoBooksListed = lang.T{DE: "die Liste nennt kein freies AHB und keine freie MIG", EN: "the listing names no free AHB or MIG"}
	wordsNotListed     = lang.T{
		DE: "die Liste nennt kein Dokument, das mit dieser Ausgabe beginnt",
		EN: "the listing names no document that starts with this edition",
	}
	wordsNoWordListed = lang.T{DE: "die Liste nennt keine freie Word-Datei dieser Version", EN: "the listing names no free Word file of this version"}
	wordsNoWord       = lang.T{DE: "die Antwort ist keine Word-Datei", EN: "the answer is no Word file"}
	wordsNoArchive    = lang.T{DE: "die Antwort ist kein lesbares tar.gz-Archiv (%v)", EN: "the answer is no readable tar.gz archive (%v)"}
	wordsNoFiles      = lang.T{DE: "das Archiv hat keine Datei unter %s", EN: "the archive has no file at %s"}
)

// What can be wrong with a list of sources.
var (
	wordsSourceFields = lang.T{
		DE: "Zeile %d: erwartet werden ein Name, ein Repository, ein Commit und Pfade",
		EN: "line %d: expected a name, a repository, a commit and paths",
	}
	wordsSourceName = lang.T{
		DE: "Zeile %d: der Name %q muss eindeutig sein und aus Kleinbuchstaben, Ziffern und Bindestrichen bestehen",
		EN: "line %d: the name %q must be unique, and of small letters, digits and hyphens",
	}
	wordsSourceCommit = lang.T{
		DE: "Zeile %d: erwartet wird ein ganzer Commit-Hash oder -, nicht %q",
		EN: "line %d: expected a full commit hash or -, not %q",
	}
	wordsNoWebAddress = lang.T{DE: "die Adresse muss mit https:// oder http:// beginnen", EN: "the address must start with https:// or http://"}
)

// What can be wrong with the home folder.
var (
	wordsNewerFormat = lang.T{
		DE: "%s hat das Format %d und stammt von einem neueren ahbcheck",
		EN: "%s has format %d, and was written by a newer ahbcheck",
	}
	wordsBadRecord = lang.T{
		DE: "%s ist beschädigt; bitte die Datei löschen und den Aufruf wiederholen",
		EN: "%s is damaged; delete the file and run the command again",
	}
	wordsLostDownloads = lang.T{
		DE: "die Handbücher bleiben, wie sie sind, denn ihre Quellen wurden gelöscht und kamen nicht wieder an: %s. Um ohne sie zu importieren, %s löschen",
		EN: "the books stay as they are, since their sources were deleted and did not arrive again: %s. To import without them, delete %s",
	}
)
