package api

import (
	"reflect"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/delivery"
	"github.com/marcgrid/marcgrid/internal/app/duplicates"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// The library takes these two settings only as globals.
func init() {
	huma.DefaultArrayNullable = false // replies give an empty list as []
	huma.NewError = newProblem
}

// documentConfig describes the API as a whole. It leaves out the library's
// documentation page, which loads from a CDN.
func documentConfig() huma.Config {
	schemas := huma.NewMapRegistry("#/components/schemas/", schemaName)
	schemas.RegisterTypeAlias(reflect.TypeFor[marc.Field](), reflect.TypeFor[fieldSchema]())
	schemas.RegisterTypeAlias(reflect.TypeFor[marc.Record](), reflect.TypeFor[MARCRecord]())
	return huma.Config{
		OpenAPI: &huma.OpenAPI{
			OpenAPI: "3.1.0",
			Info:    &huma.Info{Title: "marcgrid", Version: "1", Description: "Each operation's x-role is the least role that may call it."},
			Servers: []*huma.Server{{URL: Prefix}},
			Components: &huma.Components{
				Schemas: schemas,
				SecuritySchemes: map[string]*huma.SecurityScheme{
					"token":  {Type: "http", Scheme: "bearer"},
					"cookie": {Type: "apiKey", In: "cookie", Name: sessionCookie},
				},
			},
		},
		OpenAPIPath:   "/openapi",
		Formats:       huma.DefaultFormats,
		DefaultFormat: "application/json",
	}
}

// schemaName renames Dublin Core's Value and a sheet's Column, which would clash with the grid's, and names the types of delivery and duplicates for them.
func schemaName(t reflect.Type, hint string) string {
	if t == reflect.TypeFor[dc.Value]() {
		return "Statement"
	}
	if t.PkgPath() == reflect.TypeFor[delivery.View]().PkgPath() {
		return "Delivery" + t.Name()
	}
	if t.PkgPath() == reflect.TypeFor[duplicates.Run]().PkgPath() {
		return "Duplicate" + t.Name()
	}
	if t == reflect.TypeFor[sheet.Column]() {
		return "ColumnMeaning"
	}
	return huma.DefaultSchemaNamer(t, hint)
}

// MARCRecord describes the JSON of a [marc.Record].
type MARCRecord struct {
	Leader string       `json:"leader"`
	Fields []marc.Field `json:"fields"`
}

// DataField describes what stands under the tag of a data field.
type DataField struct {
	Ind1      string              `json:"ind1" required:"false" maxLength:"1"`
	Ind2      string              `json:"ind2" required:"false" maxLength:"1"`
	Subfields []map[string]string `json:"subfields"`
}

// fieldSchema describes the JSON of a [marc.Field].
type fieldSchema struct{}

func (fieldSchema) Schema(schemas huma.Registry) *huma.Schema {
	return &huma.Schema{
		Type:        huma.TypeObject,
		Description: "One MARC-in-JSON field, with its tag as the only key. The leader has the tag LDR.",
		AdditionalProperties: &huma.Schema{OneOf: []*huma.Schema{
			{Type: huma.TypeString},
			schemas.Schema(reflect.TypeFor[DataField](), true, ""),
		}},
	}
}
