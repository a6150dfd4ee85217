// Package match gives each segment of a nested message its row in a compiled book. It reports nothing.
//
// The UN directory has one place for all DTM of a group, and a book has several rows there: its variants. A
// [Matcher] decides between them for one group instance at a time, in five steps.
//
//  1. By the qualifier. That settles nearly every segment.
//  2. By the content, where several variants remain: it asks a [Scorer] how badly the segment fits each.
//  3. Where a segment fits two variants equally well, and a required one would stay empty, it moves there.
//  4. A segment whose qualifier no variant has gets the variant that was meant, if there is a [Reason] to
//     be sure of one. The user is then told of one wrong code, and not of a surplus segment and a missing one.
//  5. So does a segment that breaks the variant whose qualifier it has, and fits one that is required and empty.
//
// The result is written into the tree: each node's Row, and the flags Hidden and Misqualified. Matching a
// Vorgang writes only to its own nodes. All rows are matched before any is applied, since a segment without a
// row satisfies no condition.
package match
