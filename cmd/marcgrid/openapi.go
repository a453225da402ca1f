package main

import (
	"encoding/json"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/server/api"
)

func (p *program) openAPICommand() *cobra.Command {
	return &cobra.Command{
		Use:     "openapi",
		Short:   "Print the OpenAPI document",
		Example: "  marcgrid openapi > openapi.json",
		Args:    asInUsage,
		RunE: func(*cobra.Command, []string) error {
			out := json.NewEncoder(p.stdout)
			out.SetIndent("", "  ")
			return out.Encode(api.Document())
		},
	}
}
