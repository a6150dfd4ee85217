// Package anonymize replaces what identifies a person or a place in a message: names, addresses, contacts,
// bank details, free text, and the IDs of locations and meters.
//
// A check of the result must find what it found before. So each value keeps its length and its shape, a
// right check digit stays right and a wrong one wrong, equal values stay equal and different ones different.
package anonymize
