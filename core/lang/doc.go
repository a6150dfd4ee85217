// Package lang holds a text in German and English side by side, and errors in both languages. It owns no
// words of the product: each package keeps those that it says, in its words.go.
//
// A [T] is such a text, and a [Lang] picks one side of it; [Parse] reads a language from a user. An error that is
// made by [T.Err] prints in English, and [OfError] gives both languages back.
package lang
