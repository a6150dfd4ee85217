// Package reply writes the business answer to a request or an invoice.
//
// request.go finds the Geschäftsvorfälle of a file, and links.go the tables that may answer each. model.go says which
// segment of a request a row of the answer repeats. clerk.go has package example write one answer for each
// Geschäftsvorfall, codes.go gives it its answer code, and post.go joins the answers into files.
package reply
