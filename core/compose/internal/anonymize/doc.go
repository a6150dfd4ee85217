// Package anonymize makes a copy of a message without what identifies a person or a place. It keeps what the
// message's book or the UN directory shows to be harmless, and replaces all the rest: so a data element that
// we have never heard of is replaced.
//
// A check of the result must find what it found before. So each value keeps its length and its shape, a
// right check digit stays right and a wrong one wrong, equal values stay equal and different ones different.
//
// fields.go takes the input apart, classify.go decides on each field by the tables of harmless.go, and
// standin.go makes the replacements.
package anonymize
