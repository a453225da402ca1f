package profile_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestCSUCoreHasTheWholeTable(t *testing.T) {
	got := map[profile.Obligation]string{}
	for _, d := range parse(t, "extends: csu-core").Elements {
		if d.Repeatable {
			d.Name += "+"
		}
		got[d.Obligation] = strings.TrimSpace(got[d.Obligation] + " " + d.Name)
	}
	want := map[profile.Obligation]string{
		profile.Mandatory: "Identifier+ Title Date.Digital Publisher+ Rights+ Subject+ Type+ Format Format.Extent+ TechnicalMetadata+ MetadataSchema+",
		profile.IfApplicable: "Date.Original Creator+ Title.Alternative+ Language+ Thesis.Degree.Name Thesis.Degree.Level Thesis.Degree.Discipline " +
			"Thesis.Degree.Grantor Description.Abstract+ Source+ Relation.IsFormatOf+ Relation.IsPartOf+ Relation.HasPart+ Relation.IsVersionOf+ " +
			"Relation.IsReplacedBy Relation.Replaces",
		profile.Recommended: "Relation.IsRequiredBy+ Relation.Requires+ Coverage.Spatial+ Coverage.Temporal+ Description+ Contributor+",
		profile.Optional: "Contributor.Role+ Relation.ConformsTo+ Relation.HasVersion+ Relation.References+ Relation.IsReferencedBy+ Audience+ " +
			"Description.TableOfContents Relation.HasFormat+",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// Each case has the shape of an example in the report's appendix, and departs
// from the report's rules where that does.
func TestTheReportsExamples(t *testing.T) {
	// The examples are whole descriptions, so the profile must not make up for them.
	const asWritten = "\nelements: [{name: MetadataSchema, from: 040e, typed: yes}]"
	for _, example := range []struct {
		name, profile, record string
		typed                 map[string]string
		want                  map[string]profile.Status
	}{{
		name: "a thesis, with Type and Format swapped and a season for a date", profile: "thesis",
		record: "100 1# $a Reed, Alma.\n245 10 $a Silt in mill races.\n520 ## $a Silt is measured.\n653 ## $a silt",
		typed: map[string]string{
			"identifier": "XXUETD20190004", "language": "English", "date.digital": "(Spring?) 2019", "thesis.degree.name": "Master of Arts",
			"thesis.degree.level": "Master's", "thesis.degree.discipline": "Geography", "thesis.degree.grantor": "Weir College",
			"contributor.advisor": "Ford, Ivy", "contributor.committeemember": "Lock, Tom|Pool, Ann", "contributor.departmenthead": "Dyke, Sam",
			"type": "image|text", "format": "application/pdf", "format.extent": "2,400,118 bytes", "rights": "https://example.org/terms",
			"metadataschema": "CSU Core|ETD-MS",
		},
		want: map[string]profile.Status{
			"Date.Digital": profile.Wrong, "Type": profile.Wrong, "Format": profile.Wrong, "Thesis.Degree.Level": profile.Wrong, "TechnicalMetadata": profile.Missing,
		},
	}, {
		name: "a paper in a series, from the print's record, with placeholders and no schema", profile: "csu-core",
		record: `
			008 850101s1958    enk           000 0 eng d
			100 1# $a Marsh, Edith.
			245 10 $a Ebb and flow at the weir / $c by Edith Marsh.
			260 ## $a London : $b Weir College, $c 1958.
			490 1# $a Estuary paper ; $v no. 12
			650 #0 $a Tides $z North Sea.
			710 2# $a Weir College.`,
		typed: map[string]string{
			"identifier": "EP-12", "date.digital": "XXX", "type": "XXX", "format": "XXX", "format.extent": "XXX", "technicalmetadata": "XXX",
			"rights": "URL", "contributor.role": "Publisher of the print", "relation.isformatof": "Ebb and flow at the weir. London, 1958",
		},
		want: map[string]profile.Status{
			"Date.Digital": profile.Wrong, "Type": profile.Wrong, "Format": profile.Wrong, "Format.Extent": profile.Wrong, "MetadataSchema": profile.Missing,
			"Date.Original": profile.Filled, "Creator": profile.Filled, "Language": profile.Filled, "Coverage.Spatial": profile.Filled,
			"Contributor": profile.Filled, "Relation.IsPartOf": profile.Filled, "Source": profile.Question,
		},
	}, {
		name: "a glass negative, with two formats, kilobytes and its number under Source", profile: "csu-core",
		record: "245 00 $a Sluice gates.\n610 20 $a Weir College $x Buildings.\n651 #0 $a Woodbridge (England)",
		typed: map[string]string{
			"identifier": "WCPH00310.tif", "date.original": "1931-08-04", "date.digital": "2019-05-02", "rights": "https://example.org/terms",
			"source": "Plate 310; glass; 4x5 in.", "relation.ispartof": "College photographs, box 2", "relation.isreferencedby": "https://example.org/plates",
			"type": "image", "format": "image/jpeg|image/tiff", "format.extent": "98.204 KB|9,120,446 bytes", "technicalmetadata": "600 dpi|RGB",
		},
		want: map[string]profile.Status{
			"Type": profile.Wrong, "Format": profile.Wrong, "Format.Extent": profile.Wrong, "MetadataSchema": profile.Missing,
			"Relation.IsFormatOf": profile.Question, "Creator": profile.Question,
		},
	}} {
		t.Run(example.name, func(t *testing.T) {
			answers := profile.Answers{}
			for key, values := range example.typed {
				answers[key] = profile.Answer{Values: strings.Split(values, "|")}
			}
			got := map[string]profile.Status{}
			for _, s := range parse(t, "extends: "+example.profile+asWritten).Check(marc.MustParse(example.record), answers) {
				if s.Status == profile.Wrong || s.Status == profile.Missing || example.want[s.Name] != "" {
					got[s.Name] = s.Status
				}
			}
			if diff := cmp.Diff(example.want, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}
