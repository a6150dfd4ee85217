// Package ebd holds what gives the answer codes in STS and AJT their meaning: BDEW's decision trees
// (Entscheidungsbaumdiagramme, E_0020), and the lists of codes that stand in where no tree has been drawn yet
// (S_0055, G_0011, GS_002). A message names both in the same place, so both are a [Tree].
//
// A [Forest] loads them from a library and looks a code up, following a tree that hands over to others. The
// package owns their Markdown form (docs/trees.md), and knows nothing of messages.
package ebd
