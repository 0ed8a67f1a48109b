// Package contract holds the tests of what docs/language.md and docs/cases.md
// promise. They use only the public API, so they outlive any rewrite below it.
package contract
