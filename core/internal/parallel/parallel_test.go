package parallel

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
)

func TestEachDoesAllAndKeepsTheOrderOfErrors(t *testing.T) {
	var sum atomic.Int64
	err := Each([]int64{1, 2, 3, 4, 5}, func(n int64) error {
		if sum.Add(n); n%2 == 0 {
			return fmt.Errorf("at %d", n)
		}
		return nil
	})
	if sum.Load() != 15 || err == nil || err.Error() != "at 2\nat 4" {
		t.Errorf("sum %d, error %q", sum.Load(), err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "divide by zero") || !strings.Contains(cause, "parallel_test.go") {
			t.Errorf("want the cause and its place, got %s", cause)
		}
	}()
	_ = Each([]int{1, 0, 2}, func(n int) error { return fmt.Errorf("%d", 1/n) })
}
