// Package series takes the measured values out of MSCONS messages, and finds the gaps between them. It
// reads what it can, and leaves all judgement of the message to the check.
package series
