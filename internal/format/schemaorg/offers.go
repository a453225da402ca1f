package schemaorg

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// loan is the business function of a library. An Offer without one is an offer to sell.
const loan = "http://purl.org/goodrelations/v1#LeaseOut"

// offers makes an Offer of each 852. The copies of one volume are offers of that part of the work.
func (w work) offers() {
	volumes := map[string]*node{}
	for f := range w.record.All("852") {
		offer, number := nested(w.offer(f)), bare(f.Get("3"))
		if number == "" {
			w.add("offers", offer)
			continue
		}
		if volumes[number] == nil {
			volumes[number] = thing("PublicationVolume").add("volumeNumber", text(number))
			w.add("hasPart", nested(volumes[number]))
		}
		volumes[number].add("offers", offer)
	}
}

func (w work) offer(f marc.Field) *node {
	item := thing("IndividualProduct").add("sku", text(f.Text("khijlm")))
	if number := plain(f.Get("t")); number != "" && number != "0" { // 0 is how some systems say none
		item.add("productID", text("Copy Number: "+number).shownAs(number))
	}
	item.add("serialNumber", text(f.Get("p")))
	place := named("Place", strings.Join(slices.Collect(f.Values("bc")), ", ")).add("address", text(bare(f.Text("e"))))
	offer := thing("Offer").add("seller", nested(w.seller(plain(f.Get("a"))))).add("availableAtOrFrom", nested(place)).add("itemOffered", nested(item))
	for note := range f.Values("z") { // $x is not for the public
		offer.add("description", text(note))
	}
	if len(offer.properties) > 0 {
		offer.add("businessFunction", link(loan))
	}
	return offer
}

var (
	organisationCode = lazy.Regexp(`^[A-Z][A-Za-z]{1,9}(-[A-Za-z]+)?$`)
	// mixedCase is the shape of NjP and UkOxU, which no word or OCLC symbol has.
	mixedCase = lazy.Regexp(`^([A-Z][a-z]{0,2})*[A-Z][a-z]{1,2}([A-Z][a-z]{0,2})+(-|$)`)
)

// seller returns the holder of a copy. 852 $a may be a name or an OCLC symbol, so it is
// taken for a MARC organisation code only if it is spelled like nothing else, or 003 has it too.
func (w work) seller(holder string) *node {
	seller := named("Organization", holder)
	if organisationCode().MatchString(holder) && (mixedCase().MatchString(holder) || holder == plain(w.record.First("003").Value)) {
		seller.id = "http://id.loc.gov/vocabulary/organizations/" + strings.ToLower(strings.ReplaceAll(holder, "-", ""))
	}
	return seller
}
