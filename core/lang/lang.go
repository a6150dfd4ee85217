// Package lang holds a text in German and English side by side, and errors in both languages. It owns no
// words of the product: each package keeps those that it says, in its words.go.
package lang

import (
	"fmt"
	"strings"
)

// Lang is a language of the product. The zero value is German.
type Lang string

// The languages of the product.
const (
	German  Lang = "de"
	English Lang = "en"
)

// T is one text in both languages.
type T struct{ DE, EN string }

// Both is the text that a function gives in each language.
func Both(say func(Lang) string) T { return T{DE: say(German), EN: say(English)} }

// In returns the text in lang, and the German one where no English one exists.
func (t T) In(lang Lang) string {
	if lang == English && t.EN != "" {
		return t.EN
	}
	return t.DE
}

// Format fills the verbs of the text in lang. An argument that is itself a T is put in lang too.
func (t T) Format(lang Lang, args ...any) string {
	plain := make([]any, len(args))
	for i, arg := range args {
		if inner, ok := arg.(T); ok {
			arg = inner.In(lang)
		}
		plain[i] = arg
	}
	return fmt.Sprintf(t.In(lang), plain...)
}

// With fills the verbs in both languages.
func (t T) With(args ...any) T {
	return T{DE: t.Format(German, args...), EN: t.Format(English, args...)}
}

// Some lists the first items, and shows that there are more.
func Some(items []string, most int) string {
	if len(items) > most {
		return strings.Join(items[:most], ", ") + ", …"
	}
	return strings.Join(items, ", ")
}
