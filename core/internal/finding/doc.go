// Package finding collects what the passes of a check find. It knows no rule.
//
// A pass states a [Fault], which is cheap and has no words, and hands it to a [Sink]. Only if the sink returns
// a [Finding] does the pass word it. So a million repeats of one fault cost a million counts and a few sentences.
//
// The sink of a real check is a [Log], one for each message. It lets every fault bear on the message's
// [Outcome], and offers it to a [List]. A list belongs to one worker and keeps the first findings of each rule.
// [Merge] joins the workers' lists so that it does not show which worker had which message. A cap shortens a
// list and never changes an outcome.
package finding
