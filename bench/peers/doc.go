// Package peers has only tests and benchmarks. They run the same 30 formulas
// and 10 checks in Plimsoll, plain Go, expr's VM, cel-go and OPA.
//
// Each engine compiles the rules once. One evaluation takes 12 numbers in and
// gives all 40 results out.
package peers
