package limits

import "ahbcheck/core/lang"

// The refusals stand here, and not in package unpack, because the page says them too and unpacks in JavaScript.

// TooLarge refuses an input of more bytes than a bound.
func TooLarge(bound int) lang.T {
	return lang.T{DE: "die Eingabe ist größer als die Grenze von %d MiB", EN: "the input is larger than the limit of %d MiB"}.With(bound >> 20)
}

// ArchiveBomb refuses an archive that unpacks to more than [InputBytes].
func ArchiveBomb() lang.T {
	return lang.T{DE: "entpackt ist der Inhalt größer als die Grenze von %d MiB", EN: "unpacked, the content is larger than the limit of %d MiB"}.With(InputBytes >> 20)
}

// ArchiveTooMany refuses an archive with more than [ArchiveEntries].
func ArchiveTooMany() lang.T {
	return lang.T{DE: "das Archiv hat mehr Einträge als die Grenze von %d", EN: "the archive has more entries than the limit of %d"}.With(ArchiveEntries)
}

// ArchiveTooDeep refuses archives within one another beyond [ArchiveDepth].
func ArchiveTooDeep() lang.T {
	return lang.T{DE: "Archive sind tiefer verschachtelt als die Grenze von %d Ebenen", EN: "archives are nested deeper than the limit of %d levels"}.With(ArchiveDepth)
}

// ArchiveDamaged refuses data in the format "zip" or "gzip" that cannot be unpacked.
func ArchiveDamaged(format, detail string) lang.T {
	return lang.T{DE: "die %s-Daten sind beschädigt oder abgeschnitten (%s)", EN: "the %s data is damaged or cut off (%s)"}.With(format, detail)
}

// ArchiveLocked refuses an encrypted entry.
func ArchiveLocked() lang.T {
	return lang.T{DE: "der Eintrag ist verschlüsselt; bitte zuerst entpacken", EN: "the entry is encrypted; unpack it first"}
}

// ArchiveMethod refuses an entry that is neither stored nor deflated.
func ArchiveMethod(method int) lang.T {
	return lang.T{DE: "das Packverfahren %d wird nicht unterstützt; bitte zuerst entpacken", EN: "compression method %d is not supported; unpack it first"}.With(method)
}

// ArchiveEmpty refuses an archive without files.
func ArchiveEmpty() lang.T {
	return lang.T{DE: "das Archiv enthält keine Dateien", EN: "the archive holds no files"}
}
