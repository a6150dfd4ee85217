// Package nest nests the segments of one message as the UN directory says, and finds its Geschäftsvorfälle.
// It knows no rule book.
//
// A [Grammar] is the structure of one message type: its [Place]s in order, and a table that leads from a place
// and the next tag to the next place. So nesting costs one look-up for each segment.
//
// A [Tree] is the result, as one flat array of [Node]s in the order of the message. A group instance is the node
// of its first segment, and holds the nodes up to its Next. Nodes point into the reader's data and copy nothing;
// [Tree.Split] and [Tree.Key] read their values when a later pass needs them.
//
// Where a segment cannot follow the one before, recover.go tries three readings: it comes too late, the first
// segment of its group is lost, or it has no place. The one that carries furthest wins and is noted as a [Fault],
// so one slip does not displace all that follows.
//
// Later passes add to the nodes: match gives each its Row and the flags Hidden and Misqualified, and apply the
// flag Explained.
package nest
