// Package transcript reads an input as it is written, character by character and with the place of each
// in the original bytes, for those who show or change it. It judges nothing.
package transcript
