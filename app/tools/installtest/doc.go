// Package installtest has only tests. They install ahbcheck in each way that the README gives, and
// check messages with it outside the checkout.
package installtest
