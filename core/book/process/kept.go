package process

import "sync"

// kept is a value that is made on first use. With sync.OnceValue, the linker would keep the tables and their
// readers in every program that imports this package, such as the page's lean engine, which needs only a Kind.
type kept[T any] struct {
	once  sync.Once
	value T
}

func (k *kept[T]) get(read func() T) T {
	k.once.Do(func() { k.value = read() })
	return k.value
}

var (
	keptLinks     kept[*linkTable]
	keptProcesses kept[[]*Process]
	keptDeadlines kept[map[string][]Due]
)
