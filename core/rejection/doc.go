// Package rejection explains a partner's CONTRL, APERAK or business answer, alone or against the message
// that it is about, and writes the answer that a strict receiver would send (docs/rejections.md).
//
// It judges no message itself: it relates the findings of core/check to the market's ways of naming a place.
// It runs in the browser.
package rejection
