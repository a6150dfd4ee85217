// Package doctest holds the README and the pages under docs/ against the repository. It has only tests.
package doctest
