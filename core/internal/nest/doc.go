// Package nest nests the segments of one message as the UN directory says, in one flat array, and finds
// its Geschäftsvorfälle. After a misplaced or lost segment it finds its place again. It knows no rule book.
package nest
