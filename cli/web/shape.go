package web

import (
	"reflect"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// shape is a JSON Schema.
type shape struct {
	Ref         string            `json:"$ref,omitempty"`
	Type        string            `json:"type,omitempty"`
	Format      string            `json:"format,omitempty"`
	Description string            `json:"description,omitempty"`
	Enum        []string          `json:"enum,omitempty"`
	AnyOf       []*shape          `json:"anyOf,omitempty"`
	Items       *shape            `json:"items,omitempty"`
	Properties  map[string]*shape `json:"properties,omitempty"`
	Required    []string          `json:"required,omitempty"`
}

// shapes holds the shape of each struct by name. They are read from the Go
// types, so that the description cannot fall behind the answers.
type shapes map[string]*shape

var enums = map[reflect.Type][]string{
	reflect.TypeFor[report.Verdict](): texts(report.Compliant, report.NonCompliant, report.Incomplete),
	reflect.TypeFor[report.Status]():  texts(report.Pass, report.Fail, report.NotApplicable, report.Missing, report.Error, report.Waived),
	reflect.TypeFor[report.Level]():   texts(report.Shall, report.Should, report.Scope),
	reflect.TypeFor[report.Finding](): texts(report.Agrees, report.Differs, report.Inherited, report.Unverifiable),
}

func texts[S ~string](values ...S) (all []string) {
	for _, value := range values {
		all = append(all, string(value))
	}
	return all
}

func (known shapes) of(t reflect.Type) *shape {
	if t == reflect.TypeFor[report.Datum]() {
		return &shape{AnyOf: []*shape{{Type: "number"}, {Type: "string"}, {Type: "boolean"}, {Type: "null"}}}
	}
	switch t.Kind() {
	case reflect.String:
		return &shape{Type: "string", Enum: enums[t]}
	case reflect.Bool:
		return &shape{Type: "boolean"}
	case reflect.Int:
		return &shape{Type: "integer"}
	case reflect.Float64:
		return &shape{Type: "number"}
	case reflect.Pointer:
		return &shape{AnyOf: []*shape{known.of(t.Elem()), {Type: "null"}}}
	case reflect.Slice, reflect.Array:
		return &shape{Type: "array", Items: known.of(t.Elem())}
	case reflect.Struct:
		name := strings.ToUpper(t.Name()[:1]) + t.Name()[1:]
		if known[name] == nil {
			known[name] = &shape{Type: "object", Properties: make(map[string]*shape)}
			known.addFields(known[name], t)
		}
		return &shape{Ref: "#/components/schemas/" + name}
	}
	return &shape{}
}

func (known shapes) addFields(object *shape, t reflect.Type) {
	for field := range t.Fields() {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch {
		case field.Anonymous && name == "":
			known.addFields(object, field.Type)
		case name == "" || name == "-":
		case options == "":
			object.Properties[name], object.Required = known.of(field.Type), append(object.Required, name)
		case field.Type.Kind() == reflect.Pointer:
			object.Properties[name] = known.of(field.Type.Elem()) // left out, never null
		default:
			object.Properties[name] = known.of(field.Type)
		}
	}
}
