package formula

// MaxLength lets the tests leave out what grows too long when it is printed.
const MaxLength = maxLength
