// Package directory holds the facts of the UN/EDIFACT directory that the German energy market uses:
// the structure of 18 message types, the layout of their segments and the formats of their data elements.
//
// It knows nothing of BDEW's guides. The notation in the embedded files is parsed on first use, one
// message or segment at a time. What the functions return is shared and must not be changed.
package directory
