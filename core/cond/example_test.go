package cond_test

import (
	"fmt"

	"ahbcheck/core/cond"
)

func ExampleParse() {
	f, _ := cond.Parse("role( NAD+MS ) is NB")
	fmt.Println(f, f.Outside())
	_, err := cond.Parse("present(BGM+7")
	fmt.Println(err)
	// Output:
	// role(NAD+MS) is NB true
	// column 14: expected ")", but the formula ends
}

func ExampleFormula_Sentence() {
	f, _ := cond.Parse("in SG8: present(CCI+++ZA6 / CAV+E02)")
	fmt.Println(f.Sentence("de"))
	fmt.Println(f.Sentence("en"))
	// Output:
	// In dieser SG8 ist CCI+++ZA6 mit CAV+E02 vorhanden
	// In this SG8, CCI+++ZA6 with CAV+E02 is present
}

func ExampleFormula_Patterns() {
	f, _ := cond.Parse("present(SEQ+Z01[present(CCI+++ZB4 / CAV+ZF1)])")
	for _, pattern := range f.Patterns() {
		fmt.Println(pattern)
	}
	// Output:
	// SEQ+Z01
	// SEQ+Z01 / CCI+++ZB4 / CAV+ZF1
}
