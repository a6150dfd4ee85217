// Package frame is what every page of the site shares: the head with its security policy, the header,
// the footer, and text in two languages. It knows nothing of books or messages.
//
// A [Page] says where a page lies and what it is called, and draws the frame around its content. [T] writes a text
// in both languages, of which the style sheet shows one, so that each page exists only once.
package frame
