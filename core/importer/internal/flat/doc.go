// Package flat reads AHB tables that were exported as JSON, one file for each Prüfidentifikator and one
// object for each line of the table.
package flat
