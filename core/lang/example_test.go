package lang_test

import (
	"encoding/json"
	"fmt"

	"ahbcheck/core/lang"
)

func ExampleParse() {
	for _, tag := range []string{"EN", "de-DE", "en_GB.UTF-8", "fr", "denglish", ""} {
		fmt.Println(lang.Parse(tag))
	}
	// Output:
	// en true
	// de true
	// en true
	// de false
	// de false
	// de false
}

func ExampleLang_UnmarshalText() {
	var settings struct{ Language lang.Lang }
	err := json.Unmarshal([]byte(`{"Language": "en-US"}`), &settings)
	fmt.Println(settings.Language, err)
	fmt.Println(json.Unmarshal([]byte(`{"Language": "fr"}`), &settings))
	// Output:
	// en <nil>
	// there is no language "fr"; use de or en
}

func ExampleOfError() {
	err := lang.T{DE: "%d ist zu groß", EN: "%d is too large"}.Err(7)
	fmt.Println(err)
	fmt.Println(lang.OfError(err).In(lang.German))
	// Output:
	// 7 is too large
	// 7 ist zu groß
}
