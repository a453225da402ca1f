package normalize

import "github.com/marcgrid/marcgrid/internal/marc"

// SearchedText returns the text by which a record is found: its titles, names and
// imprint, in every script.
func SearchedText(r *marc.Record) []string {
	var texts []string
	for _, f := range r.Fields {
		if f.Tag == "880" {
			link, _ := f.Linkage()
			f.Tag = link.Tag
		}
		if f.Is("1XX", "240", "245", "246", "260", "264", "700", "710", "711") {
			texts = append(texts, f.Text("abcnp"))
		}
	}
	return texts
}
