// Package finding collects what the passes of a check find. It knows no rule.
//
// A pass states a [Fault], which is cheap and has no words, and hands it to a [Sink]. Only if the sink returns
// a [Finding] does the pass word it. So a million repeats of one fault cost a million counts and a few sentences.
//
// The sink of a real check is a [Log], one for each message. It lets every fault bear on the message's
// [Outcome], and offers it to a [List]. A list belongs to one worker, words the first findings of each rule, and
// hands them over as a [Part]. [List.Merge] joins the parts so that it does not show which worker had which, nor
// which were kept from an earlier check. A cap shortens a list and never changes an outcome.
package finding
