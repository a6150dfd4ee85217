// Package form shows a message as a form, and turns what the user does there into changes of its bytes.
// It knows no page and no Prüfidentifikator; docs/form.md describes what the user sees.
//
// [New] lays a checked message out as a tree of [Item], each with its [Field]s and findings. Of a long run
// of like groups it holds only one. A form never changes the message: [Form.Set], [Form.Add] and
// [Form.Remove] return a [Change], and the form of the changed message is made afresh.
//
// No condition is evaluated here. What is missing or surplus, the findings tell. Whether something may be
// added, the check tells too: it is tried on a copy of the part in view (trial.go).
package form
