// Package xml reads AHBs and MIGs in BDEW's XML format.
package xml
