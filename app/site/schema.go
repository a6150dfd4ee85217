package main

import "ahbcheck/core/message"

// writeSchema publishes the JSON Schema of a converted message, for editors and validators to fetch.
func writeSchema(s *site) error { return s.write(message.SchemaPage, []byte(message.Schema())) }
