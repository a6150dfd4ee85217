// Package example writes a valid, realistic message for a book, the same on every run.
//
// It drafts what the table demands, with values that follow from formulas, formats, data elements and
// the rows' names. The engine then judges the draft, and a bounded search changes it where the findings
// point. So this package only guesses: it decides no condition, and it knows no Prüfidentifikator.
//
//   - Drafting: item.go is the draft's tree, and fill.go gives each new segment its codes and values. These come
//     from propose.go and terms.go where a formula constrains them, and else from invent.go, dates.go,
//     identifiers.go and answers.go.
//   - Mending: search.go has the draft judged and keeps the best; moves.go lists the changes to try for a finding,
//     and finish.go mends what no single move can.
//   - enrich.go then adds the optional rows that a real message would have, and write.go prints the interchange.
//   - With the user's values: writer.go starts from the example. Before each judgement, wish.go puts the wished values
//     back and model.go those of another message, so the search can only change the rest. spare.go removes what it need
//     not invent, invented.go tells what is left of that, and many.go makes and joins several Vorgänge.
package example
