package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const volumeRecords = "../../testdata/holdings/three-locations.mrk"

func TestHoldingsBecomeOffers(t *testing.T) {
	s := newShell(t)
	s.env["MARCGRID_INSTITUTION_CODE"] = "XxWeL"
	out, counts := s.run(0, "holdings", "--to", "jsonld", volumeRecords, volumeRecords)
	if want := "records read: 18, titles: 1, copies: 9, repeats left out: 9\n"; counts != want {
		t.Errorf("counts are %q, want %q", counts, want)
	}
	var doc struct {
		Works []struct {
			HasPart []struct {
				VolumeNumber string
				Offers       []struct {
					Seller            map[string]string
					AvailableAtOrFrom struct{ Name string }
					ItemOffered       struct{ SKU, ProductID, SerialNumber string }
				}
			}
		} `json:"@graph"`
	}
	if err := json.Unmarshal([]byte(out), &doc); err != nil || len(doc.Works) != 1 {
		t.Fatalf("%v in %s", err, out)
	}
	var got, want []string
	for _, volume := range doc.Works[0].HasPart {
		for _, offer := range volume.Offers {
			got = append(got, fmt.Sprintln(volume.VolumeNumber, offer.Seller["@id"], offer.AvailableAtOrFrom, offer.ItemOffered))
		}
	}
	for volume := 1; volume <= 3; volume++ {
		for i, shelf := range []string{
			"{Remote Store [request only]} {914.2 T363r 1931 Copy Number: 1",
			"{Hall Library} {914.2 T363re 1931 Copy Number: 1",
			"{Undergraduate} {DA670 .T4 1931 Copy Number: 2",
		} {
			want = append(want, fmt.Sprintf("v.%d http://id.loc.gov/vocabulary/organizations/xxwel %s 3900100000000%d}\n", volume, shelf, 3*i+volume))
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestHoldingsInAnotherField(t *testing.T) {
	s := newShell(t)
	settings := "holdings: {tag: 949, barcode: i, call_number: a}"
	if err := os.WriteFile(filepath.Join(s.env["MARCGRID_DATA"], "config.yaml"), []byte(settings), 0o600); err != nil {
		t.Fatal(err)
	}
	s.stdin = "=LDR  00000nam a2200000 i 4500\n=949  \\\\$aDA670$i391$vv.1\n=949  \\\\$zOn order\n"
	out, stderr := s.run(0, "holdings", "--to", "mrk", "-")
	if !strings.Contains(out, `=852  \\$3v.1$aXxU$hDA670$p391`) || !strings.Contains(stderr, "949 that describe no copy, left as they are: 1") {
		t.Error(out, stderr)
	}
}

func TestHoldingsCarryOnPastFailures(t *testing.T) {
	s := newShell(t)
	s.stdin = "=LDR  00000nam a2200000 i 4500\n=001  long\n"
	for barcode := range 4000 {
		s.stdin += fmt.Sprintf("=955  \\\\$b39002%09d\n", barcode)
	}
	out, stderr := s.run(exitFailed, "holdings", "--to", "marc", "-", "missing.mrc", volumeRecords)
	if !strings.Contains(out, "39001000000009") || !strings.Contains(stderr, "error: record long") || !strings.Contains(stderr, "missing.mrc") {
		t.Error(out, stderr)
	}
}
