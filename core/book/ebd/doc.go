// Package ebd holds BDEW's decision trees (Entscheidungsbaumdiagramme), which give the answer codes in STS
// and AJT their meaning. It owns their Markdown form (docs/rejections.md), and knows nothing of messages.
package ebd
