// Package message holds an EDIFACT file as a tree that can be read, searched, changed and written.
//
// A File is one input. Its tree has interchanges, which hold messages, which hold groups and segments,
// nested as the UN directory says. Each is a Node. A segment knows its bytes in the input and, once the file
// has been tied to a check (check.Checker.Read does both), its row in the rule book.
//
//	read    Read, ReadJSON; or New, NewMessage, NewGroup and NewSegment
//	search  Node.Find and Node.Get, by the paths of the formula language; File.Segment, by number
//	look    Node.Value and Node.Fields; Node.Describe for names and meanings; Node.Chars for an editor
//	change  Node.Set, Node.SetValue, Node.Insert, Node.Remove, Node.Clone
//	write   File.Bytes with right counts, File.Verbatim with those that it has, File.WriteJSON
//
// Nothing is lost on the way. What was not changed is written byte for byte as it was read, faults and the
// text around it included.
//
// Reading is one pass that keeps twelve bytes a segment. Nodes are made when they are asked for, the tree
// when it is first walked, and values are cut from the input each time. So a File is not safe for concurrent
// use, even by readers. The package judges nothing: that is for core/check.
package message
