package peers

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/rego"
)

//go:embed hull.rego
var policy string

// newOPA uses a prepared query, and gives it input that needs no parsing.
func newOPA([]rule) (evaluator, error) {
	ctx := context.Background()
	query, err := rego.New(rego.Query("data.hull.results"), rego.Module("hull.rego", policy)).PrepareForEval(ctx)
	return func(in *inputs, out *results) error {
		input := ast.NewObject()
		for i, name := range inputNames {
			input.Insert(ast.StringTerm(name), ast.FloatNumberTerm(in[i]))
		}
		set, err := query.Eval(ctx, rego.EvalParsedInput(input))
		if err != nil || len(set) != 1 {
			return fmt.Errorf("%d results, with the error %w", len(set), err)
		}
		result := set[0].Expressions[0].Value.(map[string]any)
		for i, value := range result["values"].([]any) {
			if out.values[i], err = value.(json.Number).Float64(); err != nil {
				return err
			}
		}
		for i, check := range result["checks"].([]any) {
			out.checks[i] = check.(bool)
		}
		return nil
	}, err
}
