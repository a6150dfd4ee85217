// Package cond owns conditions: formulas in the language of docs/formulas.md, their German and English
// sentences, and the segments that they look at. It knows neither books nor messages.
package cond
