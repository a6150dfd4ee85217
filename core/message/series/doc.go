// Package series takes the measured values out of MSCONS messages, and finds the gaps between them. It
// reads what it can, and leaves all judgement of the message to the check.
//
// [Extract] gives a [Series] for each product at each location, with a [Value] for each quantity. Times are a
// [Period] in seconds since 1970, so a day on which the clocks change needs no special case. [Series.Measure] tells
// whether values add up, or are meter readings to subtract. The page draws and
// exports these series, and the check finds gaps with the same [Period.Without].
package series
