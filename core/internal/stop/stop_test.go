package stop

import (
	"errors"
	"testing"
)

func TestASignalLooksSeldomAndStaysDue(t *testing.T) {
	var cause error
	looks := 0
	s := Signal{Cause: func() error { looks++; return cause }}
	for range 10 * every {
		if s.Due() {
			t.Fatal("due without a cause")
		}
	}
	if looks != 10 {
		t.Errorf("%d looks", looks)
	}
	cause = errors.New("enough")
	for i := 0; !s.Due(); i++ {
		if i > every {
			t.Fatal("the cause goes unnoticed")
		}
	}
	if cause = nil; !s.Due() || s.Err() == nil {
		t.Error("it has forgotten the cause")
	}
}
