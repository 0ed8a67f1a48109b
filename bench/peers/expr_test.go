package peers

import (
	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"
)

// newExpr uses type-checked programs, and one VM for all.
func newExpr(rules []rule) (evaluator, error) {
	known := make(map[string]any)
	for _, name := range variables(rules) {
		known[name] = 0.0
	}
	programs := make([]*vm.Program, len(rules))
	for i, r := range rules {
		var err error
		if programs[i], err = expr.Compile(r.formula, expr.Env(known)); err != nil {
			return nil, err
		}
	}
	var machine vm.VM
	return func(in *inputs, out *results) error {
		for i, name := range inputNames {
			known[name] = in[i]
		}
		for i, program := range programs {
			result, err := machine.Run(program, known)
			switch {
			case err != nil:
				return err
			case i < valueCount:
				known[rules[i].name], out.values[i] = result, result.(float64)
			default:
				out.checks[i-valueCount] = result.(bool)
			}
		}
		return nil
	}, nil
}
