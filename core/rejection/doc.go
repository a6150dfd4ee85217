// Package rejection explains a partner's CONTRL, APERAK or business answer, alone or against the message
// that it is about, and writes the answer that a strict receiver would send (docs/rejections.md).
//
// A [Desk] does both. [Desk.Read] checks an input and gives a [File]. [Desk.Explain] turns each error that a
// reply names into a [Claim]: what its code means, where it lies in the original, and whether we agree.
// [Desk.Answer] goes the other way, from our findings to a reply. Among many files, [LinksOf] tells which
// answers which, without checking any.
//
// The package judges no message itself. It relates the findings of package check to the market's two ways of
// naming a place: a CONTRL counts segments and elements, and an APERAK quotes references, names and text.
// Package reason owns the codes of both.
//
// Each way has its files: explain_*.go read what a reply says, match.go finds the file and the message that it
// is about, place_*.go the place in there, by the indexes of scope.go and by names.go, and judge.go takes the
// stance. receiver.go says which replies are due, by a table in ahbdocs/general; syntax.go says which errors a
// CONTRL reports, and answer_*.go write the replies. counters.go serves both directions of CONTRL, and
// business.go explains answer codes by their decision trees.
package rejection
