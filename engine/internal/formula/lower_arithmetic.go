package formula

import "math"

// finite is false for NaN and for both infinities, in one subtraction. Void
// operands are NaNs, so one test after an operation covers every fault.
func finite(x float64) bool { return x-x == 0 }

func lowerScale(n *node, arg Func, factor float64) Func {
	if factor == 1 {
		return arg
	}
	return func(f *Frame) float64 {
		x := arg(f)
		if z := x * factor; finite(z) {
			return z
		}
		return f.spoiled(n, x, factor)
	}
}

// lowerArithmetic spells each operator out, so that none costs a further call.
func lowerArithmetic(n *node, left, right Func) Func {
	switch n.name {
	case "+":
		return func(f *Frame) float64 { x, y := left(f), right(f); return f.result(n, x+y, x, y) }
	case "-":
		return func(f *Frame) float64 { x, y := left(f), right(f); return f.result(n, x-y, x, y) }
	case "*":
		return func(f *Frame) float64 { x, y := left(f), right(f); return f.result(n, x*y, x, y) }
	case "/":
		return func(f *Frame) float64 { x, y := left(f), right(f); return f.result(n, x/y, x, y) }
	case "%":
		return func(f *Frame) float64 { x, y := left(f), right(f); return f.result(n, math.Mod(x, y), x, y) }
	}
	return func(f *Frame) float64 {
		x, y := left(f), right(f)
		if IsVoid(x) || IsVoid(y) {
			return f.join(x, y) // Pow would give 1 for NaN^0 and 1^NaN
		}
		return f.result(n, math.Pow(x, y), x, y)
	}
}

// result returns z, the outcome of an operation on x and y, if it is finite.
func (f *Frame) result(n *node, z, x, y float64) float64 {
	if z-z == 0 {
		return z
	}
	return f.spoiled(n, x, y)
}
