package limits

// The bounds on messages and archives.
const (
	InputBytes      = 512 << 20  // one input, packed or unpacked; also all entries of an archive together
	SegmentBytes    = 64 << 10   // the longest segment in use, FTX, holds under 3,000 characters
	MessageSegments = 10_000_000 // UNT can count 999,999
	ArchiveEntries  = 50_000
	ArchiveDepth    = 2       // a .zip may hold .gz files
	FaultsPerCode   = 200     // syntax and envelope faults that are listed
	ErrorsPerRule   = 100     // repeats of one error that are listed
	Findings        = 10_000  // errors that are listed; and as many other findings
	AllFindings     = 500_000 // the same, where a check is to list all, as for an answer
)

// The bounds on the sources of rule books.
const (
	SourceBytes = 128 << 20 // one file; the largest AHB has a few MiB
	SourceRows  = 20_000    // one table or MIG; that of UTILMD has a few thousand
)
