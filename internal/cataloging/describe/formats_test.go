package describe_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format/mods"
	"github.com/marcgrid/marcgrid/internal/format/schemaorg"
)

// The elements are those of table 2 in Han and others, "Making Metadata Maker" (2016).
func TestEveryElementReachesMODSAndSchemaOrg(t *testing.T) {
	result, err := row(t, "", "title=Tide mill|subtitle=a story|isbn=9780306406157|edition=Second edition|"+
		"names=Doe, Jane; Roe, Ann (illustrator); Poe, Al (editor); Loe, Di (translator); Moe, Jo (contributor)|"+
		"publisher=Weir Press|place=Portland|country=Maine|date=2013|copyright=2012|pages=38|literature=novel|illustrations=yes").Record(options)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		written []byte
		want    []string
	}{
		{mods.Append(nil, result.Record), []string{
			"<title>Tide mill</title> <subTitle>a story</subTitle>", `<identifier type="isbn">9780306406157<`, "<edition>Second edition<",
			`authority="iso639-2b">eng<`, `<name type="personal" usage="primary"> <namePart>Doe, Jane<`, `type="text">author<`, `authority="marcrelator">aut<`,
			`authority="marcrelator">ill<`, "<publisher>Weir Press<", `<placeTerm type="text">Portland<`, `authority="marccountry">meu<`,
			"<dateIssued>2013<", `<copyrightDate encoding="marc">2012<`, "<extent>38 pages : illustrations ; 21 cm<", `marcgt">novel<`, "<topic>Mills<",
		}},
		{schemaorg.AppendTurtle(nil, result.Record), []string{
			`name "Tide mill : a story"`, `isbn "9780306406157"`, `inLanguage "en"`, `author [ a Person ; name "Doe, Jane"`,
			`illustrator [ a Person ; name "Roe`, `editor [ a Person ; name "Poe`, `translator [ a Person ; name "Loe`, `contributor [ a Person ; name "Moe`,
			`publisher [ a Organization ; name "Weir Press"`, `datePublished "2013"`, "copyrightYear 2012", "numberOfPages 38", `genre "Novels"`, `keywords "Mills"`,
		}},
	} {
		got := regexp.MustCompile(`\s+`).ReplaceAllString(strings.ReplaceAll(string(c.written), "schema:", ""), " ")
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("no %s in\n%s", want, c.written)
			}
		}
	}
}
