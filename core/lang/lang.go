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

// Parse reads a language as people, browsers and locales write it: "en", "EN", "de-DE" or "en_GB.UTF-8".
// For any other it returns German and false.
func Parse(tag string) (l Lang, known bool) {
	if end := strings.IndexAny(tag, "-_.@"); end >= 0 {
		tag = tag[:end]
	}
	if l = Lang(strings.ToLower(strings.TrimSpace(tag))); l == German || l == English {
		return l, true
	}
	return German, false
}

// UnmarshalText reads a language as [Parse] does, so that a Lang can be a flag or a field of JSON. An empty
// text is German, and an unknown language is an error.
func (l *Lang) UnmarshalText(text []byte) error {
	parsed, known := Parse(string(text))
	if !known && len(text) > 0 {
		return unknownLanguage.Err(text)
	}
	*l = parsed
	return nil
}

// MarshalText writes "de" or "en".
func (l Lang) MarshalText() ([]byte, error) {
	parsed, _ := Parse(string(l))
	return []byte(parsed), nil
}

var unknownLanguage = T{"die Sprache %q gibt es nicht; möglich sind de und en", "there is no language %q; use de or en"}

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
