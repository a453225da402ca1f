package schemaorg

import (
	"slices"
	"strconv"
)

// A column of the table of copies shows a property of an Offer.
type column struct{ heading, property string }

var copyColumns = []column{
	{"Library", "seller"},
	{"Location", "availableAtOrFrom"},
	{"Call number", "itemOffered"},
	{"Note", "description"},
}

func isVolume(v value) bool {
	return v.kind == isNode && v.node.is("PublicationVolume")
}

// holdings shows the offers as a table, with a group of rows for each volume and no empty column.
func (a *article) holdings(work *node) {
	volumes := slices.DeleteFunc(slices.Clone(work.get("hasPart")), func(v value) bool { return !isVolume(v) })
	offers := slices.Clone(work.get("offers"))
	for _, volume := range volumes {
		offers = append(offers, volume.node.get("offers")...)
	}
	if len(offers)+len(volumes) == 0 {
		return
	}
	columns := slices.DeleteFunc(slices.Clone(copyColumns), func(c column) bool {
		return !slices.ContainsFunc(offers, func(offer value) bool { return len(offer.node.get(c.property)) > 0 })
	})
	a.put("<table>\n<caption>Copies</caption>\n<thead><tr>")
	for _, c := range columns {
		a.put(`<th scope="col">`, c.heading, "</th>")
	}
	a.put("</tr></thead>\n<tbody>\n")
	a.copies(work, columns)
	a.put("</tbody>\n")
	for _, volume := range volumes {
		a.open("tbody", "hasPart", volume.node)
		a.put("\n", `<tr><th scope="rowgroup" colspan="`, strconv.Itoa(max(1, len(columns))), `">`)
		a.value("volumeNumber", volume.node.get("volumeNumber")[0])
		a.put("</th></tr>\n")
		a.copies(volume.node, columns)
		a.put("</tbody>\n")
	}
	a.put("</table>\n")
}

func (a *article) copies(offered *node, columns []column) {
	for _, offer := range offered.get("offers") {
		a.open("tr", "offers", offer.node)
		for i, c := range columns {
			a.put("<td>")
			if c.property == "itemOffered" {
				a.item(offer.node)
			} else {
				a.lines(offer.node, c.property, "<div>")
			}
			if i == 0 {
				a.hidden(offer.node, unshown...)
			}
			a.put("</td>")
		}
		a.put("</tr>\n")
	}
}

func (a *article) item(offer *node) {
	for _, item := range offer.get("itemOffered") {
		a.open("div", "itemOffered", item.node)
		a.lines(item.node, "sku", "<div>")
		a.lines(item.node, "productID", `<div class="detail">Copy `)
		a.lines(item.node, "serialNumber", `<div class="detail">Barcode `)
		a.put("</div>")
	}
}

// lines shows each value in a div that begins with start.
func (a *article) lines(n *node, property, start string) {
	for _, v := range n.get(property) {
		a.put(start)
		a.value(property, v)
		a.put("</div>")
	}
}
