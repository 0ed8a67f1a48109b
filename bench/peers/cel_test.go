package peers

import (
	"strings"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/ext"
)

// newCEL uses type-checked, optimised programs, and one activation for all.
func newCEL(rules []rule) (evaluator, error) {
	options := []cel.EnvOption{ext.Math()}
	for _, name := range variables(rules) {
		options = append(options, cel.Variable(name, cel.DoubleType))
	}
	env, err := cel.NewEnv(options...)
	if err != nil {
		return nil, err
	}
	dialect := strings.NewReplacer("max(", "math.greatest(", "min(", "math.least(")
	programs := make([]cel.Program, len(rules))
	for i, r := range rules {
		checked, issues := env.Compile(dialect.Replace(r.formula))
		if issues.Err() != nil {
			return nil, issues.Err()
		}
		if programs[i], err = env.Program(checked, cel.EvalOptions(cel.OptOptimize)); err != nil {
			return nil, err
		}
	}
	known := make(map[string]any)
	activation, err := cel.NewActivation(known)
	return func(in *inputs, out *results) error {
		for i, name := range inputNames {
			known[name] = types.Double(in[i])
		}
		for i, program := range programs {
			result, _, err := program.Eval(activation)
			switch {
			case err != nil:
				return err
			case i < valueCount:
				known[rules[i].name], out.values[i] = result, float64(result.(types.Double))
			default:
				out.checks[i-valueCount] = result == types.True
			}
		}
		return nil
	}, err
}
