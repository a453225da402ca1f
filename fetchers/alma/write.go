package alma

import (
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// reserve is how many of the day's calls are left to the library's other services.
const reserve = 200

// Prepare drops what Alma adds on the way out, and gives the record the MMS ID and
// the 005 of the one that it replaces, which Alma's check for a stale version compares.
func (a *source) Prepare(w fetchers.Write) (_ *marc.Record, warnings []string, _ error) {
	if err := ils.RefuseEmpty(w.Record); err != nil {
		return nil, nil, err
	}
	r := ils.Without(w.Record, func(f marc.Field) bool {
		foreignLink := zoneOf(f) != "" && (w.Over == nil || !slices.ContainsFunc(w.Over.MARC.Fields, f.Equal))
		return len(f.Tag) != 3 || !ils.Digits(f.Tag) || foreignLink || isInventory(f)
	})
	if w.Over == nil {
		return r, nil, nil
	}
	ils.SetControl(r, "001", w.Over.Identifier)
	ils.SetControl(r, "005", w.Over.MARC.First("005").Value)
	zones := linkedZones(w.Over)
	if slices.Contains(zones, "CZ") {
		return nil, nil, fetchers.Refused("record %s is linked to the Community Zone, and %s does not let it be changed from outside", w.Over.Identifier, a.Label)
	}
	if slices.Contains(zones, "NZ") {
		warnings = append(warnings, "This record is linked to the Network Zone. "+a.Label+" will change only its local fields ($9 local). To change the rest, send it to the network's own record, with the network's key.")
		for _, f := range w.Over.MARC.Fields {
			if isLocal(f) && !slices.ContainsFunc(r.Fields, f.Equal) {
				ils.Insert(r, f) // left out, it would be lost
			}
		}
	}
	return r, warnings, nil
}

var inventoryID = regexp.MustCompile(`^2[23]\d{7,}$`)

// isInventory reports whether a field is a holdings record or an item that an export has added, as its id shows.
func isInventory(f marc.Field) bool {
	return f.Is("85X", "86X", "87X", "9XX") && slices.ContainsFunc(slices.Collect(f.Values("08")), inventoryID.MatchString)
}

func isLocal(f marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == "9" && strings.EqualFold(s.Value, "local") })
}

// zoneOf returns the zone that a 035 links to, or "".
func zoneOf(f marc.Field) string {
	for _, zone := range []string{"NZ", "CZ"} {
		if f.Is("035") && strings.HasPrefix(f.Get("a"), "(EXL"+zone) {
			return zone
		}
	}
	return ""
}

func linkedZones(r *fetchers.Record) (zones []string) {
	var b bib
	if xml.Unmarshal(r.Original, &b) == nil {
		for _, link := range b.Links {
			if link.ID != "" {
				zones = append(zones, link.Zone)
			}
		}
		return zones
	}
	for _, f := range r.MARC.Fields {
		zones = append(zones, zoneOf(f))
	}
	return zones
}

// Begin refuses to use up the day's calls, which the whole institution shares.
func (a *source) Begin(context.Context, fetchers.Write) (string, error) {
	if left := a.allowance.Load(); left != nil && left.calls < reserve && time.Since(left.at) < 10*time.Minute {
		return "", fetchers.Refused("%s allows the library only %d more requests today, which its other services need; try again tomorrow", a.Label, left.calls)
	}
	return "", nil
}

var (
	recordElement = regexp.MustCompile(`(?s)<record[\s>].*</record>`)
	markup        = regexp.MustCompile(`<[^>]*>`)
)

// Write states every parameter whose default is unsafe: Alma would otherwise save over
// a newer version, or one that someone has open, and validate nothing.
func (a *source) Write(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	query := url.Values{"validate": {"true"}, "override_warning": {"true"}}
	if a.settings.Normalization != "" {
		query.Set("normalization", a.settings.Normalization)
	}
	method, path, wrapper := http.MethodPost, "/bibs", []byte(`<bib><record_format>marc21</record_format><suppress_from_publishing>false</suppress_from_publishing><record></record></bib>`)
	if w.Over == nil {
		query.Set("check_match", "true")
	} else {
		// The bib goes back as it came, so that its settings stay.
		method, path, wrapper = http.MethodPut, "/bibs/"+w.Over.Identifier, w.Over.Original
		query.Set("stale_version_check", "true")
		query.Set("override_lock", "false")
		if a.settings.CatalogerLevel != "" {
			query.Set("cataloger_level", a.settings.CatalogerLevel)
		}
	}
	at := recordElement.FindIndex(wrapper)
	if at == nil {
		return fetchers.Receipt{}, fetchers.Refused("the record to replace was not read from %s", a.Label)
	}
	reply, err := a.call(ctx, method, path+"?"+query.Encode(), bytes.Join([][]byte{wrapper[:at[0]], ils.XML(w.Record, ""), wrapper[at[1]:]}, nil))
	if err != nil {
		return fetchers.Receipt{}, err
	}
	if reply.Err() != nil {
		return fetchers.Receipt{}, a.refusal(reply)
	}
	var saved bib
	if err := xml.Unmarshal(reply.Body, &saved); err != nil || saved.ID == "" {
		return fetchers.Receipt{}, a.Unreadable("the saved record", err)
	}
	receipt := fetchers.Receipt{Identifier: saved.ID}
	for _, warning := range saved.Warnings {
		receipt.Warnings = append(receipt.Warnings, ils.Quote(cmp.Or(warning.Message, markup.ReplaceAllString(warning.Text, " ")), a.settings.Key))
	}
	return receipt, nil
}

// Trace cannot find a created record: Alma can be searched only through an index that lags.
func (a *source) Trace(_ context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	if w.Over == nil {
		return fetchers.Receipt{}, fetchers.Untraceable("%s cannot tell whether it made the record", a.Label)
	}
	return fetchers.Receipt{Identifier: w.Over.Identifier}, nil
}
