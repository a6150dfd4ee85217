// Package rowpath finds rows in the tree of a book: those around a row, and those that a
// formula's path selects. It knows no message.
//
// A row stands for all segments that it allows. So a step of a path matches a row if it could select one of those
// ([Matches]), and [Select] follows a whole path by the matcher of package formula. [OwnGroup] says where a path
// looks when it is read at a row. [Enclosing], [Opens] and [ElementID] tell where a row stands.
package rowpath
