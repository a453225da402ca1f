package dedupe_test

import (
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/dedupe"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	brief = `100 1# $a Quill, Ada.
		245 14 $a The tide mills of the Deben estuary / $c Ada Quill.
		260 ## $a Ipswich : $b Mills Trust, $c 1950.
		300 ## $a 212 p. ; $c 20 cm.
		`
	full = "008 750101s1950    enk           000 0 eng c\n040 ## $a AAA $b eng $c AAA\n042 ## $a pcc\n" + brief + "650 #0 $a Tide mills.\n"
)

var joiner = dedupe.Joiner{Rules: merge.DefaultRules(), Institution: finalize.Institution{Code: "XxU", Language: "eng"}, Now: time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC)}

func member(file, text string) dedupe.Member {
	r := marc.MustParse(text)
	return dedupe.Member{File: "dumps/" + file + ".mrc", Position: 1, Record: r, System: overlay.Presets().Recognize(r)}
}

func hasOnce(t *testing.T, r *marc.Record, lines ...string) {
	t.Helper()
	for _, line := range lines {
		if strings.Count(r.String()+"\n", line+"\n") != 1 {
			t.Errorf("want once: %s\nin\n%v", line, r)
		}
	}
}

func TestAMasterHasEveryMembersOwn(t *testing.T) {
	const held = "852 0# $b MAIN\n853 20 $8 1 $a v.\n863 40 $8 1.1 $a 1-3\n856 42 $u https://example.org/toc\n"
	east := member("east", "001 7\n035 ## $a (OCoLC)100\n"+full+held+"590 ## $6 880-01 $a Hadiyah.\n880 ## $6 590-01/(3/r $a هدية.\n942 ## $c BK\n952 ## $p 391\n999 ## $c 70 $d 70")
	west := member("west", "001 8\n003 ZzW\n009 x1\n035 ## $a (OCoLC)200 $z (old)5\n"+brief+held+"541 ## $a Gift. $5 ZzW\n590 ## $6 880-01 $a Nuskhah.\n880 ## $6 590-01/(3/r $a نسخة.\n650 #0 $a Estuaries.\n952 ## $p 392\n999 ## $c 80 $d 80")
	m := joiner.Join([]dedupe.Member{west, east}, "Alike.")
	hasOnce(t, m.Record, "001 7", "650 #0 $a Estuaries.", "856 42 $u https://example.org/toc",
		"035 ## $a (OCoLC)100", "035 ## $z (OCoLC)200", "035 ## $a (ZzW)8", "035 ## $a (west)80", "035 ## $z (old)5",
		"852 0# $b MAIN\n853 20 $8 1 $a v.\n863 40 $8 1.1 $a 1-3\n852 0# $b MAIN $x From west 80\n853 20 $8 2 $a v. $5 west 80\n863 40 $8 2.1 $a 1-3 $x From west 80",
		"541 ## $a Gift. $5 ZzW", "590 ## $6 880-02 $a Nuskhah. $5 west 80", "880 ## $6 590-02/(3/r $a نسخة. $5 west 80", "590 ## $6 880-01 $a Hadiyah.",
		"952 ## $p 391", "952 ## $p 392 $x From west 80", "999 ## $c 70 $d 70",
		"886 2# $2 marc21 $a 999 $b ## $c 80 $d 80 $5 west 80", "886 1# $2 marc21 $a 009 $b x1 $5 west 80")
	if text := m.Record.String(); strings.Count(text, "\n999") != 1 || strings.Count(text, "\n856") != 1 || m.Record.Has("042") {
		t.Errorf("a second number or link, or an 042 on a changed record:\n%s", text)
	}
	if e := m.Entry; m.Base != 1 || e.Outcome != overlay.Joined || e.Number != "70" || e.Copy != "west.mrc 80" || len(e.Changes) == 0 {
		t.Errorf("base %d, entry %+v", m.Base, e)
	}
}

func TestABaseThatGainsOnlyHoldingsKeepsItsAuthentication(t *testing.T) {
	m := joiner.Join([]dedupe.Member{member("east", "001 7\n024 7# $a scan-7 $2 local\n"+full), member("west", "001 8\n"+brief+"852 ## $b WEST")}, "")
	hasOnce(t, m.Record, "005 20260102030405.0", "024 7# $a scan-7 $2 local", "035 ## $a (west)8", "040 ## $a AAA $b eng $c AAA", "042 ## $a pcc", "852 ## $b WEST $x From west 8")
}

func TestASingleRecordIsUnchangedUnlessItsNumberIsTaken(t *testing.T) {
	single, j := member("east", "001 7\n"+brief), joiner
	if m := j.Join([]dedupe.Member{single}, ""); !m.Record.Equal(marc.MustParse("001 7\n"+brief)) || m.Entry.Outcome != overlay.Single {
		t.Errorf("%v, %v", m.Entry, m.Record)
	}
	j.IsShared = func(number string) bool { return number == "7" }
	m := j.Join([]dedupe.Member{single}, "")
	hasOnce(t, m.Record, "001 east-7", "035 ## $a (east)7")
	if r := m.Rows[0]; r.ID != "7" || r.KeptID != "east-7" || m.Entry.Outcome != overlay.Renumbered {
		t.Errorf("%+v, %v", r, m.Entry)
	}
}

func TestMapForms(t *testing.T) {
	koha := func(number, text string) dedupe.Member {
		return member("east", "001 v"+number+"\n"+text+"999 ## $c "+number+" $d "+number)
	}
	masters := []dedupe.Master{joiner.Join([]dedupe.Member{koha("801", brief), koha("75", full), koha("802", brief)}, ""), joiner.Join([]dedupe.Member{member("east", "001 =1+1\n245 00 $a Odes.")}, "")}
	for form, want := range map[string]string{
		"csv":       "dumps/east.mrc,1,v802,v75,dumps/east.mrc,1,joined,802,75,\ndumps/east.mrc,1,'=1+1,'=1+1,dumps/east.mrc,2,single,'=1+1,'=1+1,\n",
		"Koha":      "75,801,802\n",
		"evergreen": "75\t801\n75\t802\n",
		"alma":      "1,75,75,3,preferred,,,,,The tide mills of the Deben estuary\n1,801,75,3,merge,,,,,The tide mills of the Deben estuary\n1,802,75,3,merge,,,,,The tide mills of the Deben estuary\n",
	} {
		var out strings.Builder
		m, err := dedupe.NewMap(&out, form)
		if err != nil || m.Add(masters[0].Rows) != nil || m.Add(masters[1].Rows) != nil || m.Close() != nil || !strings.HasSuffix(out.String(), want) {
			t.Errorf("%s: %v\n%s", form, err, &out)
		}
	}
	m, _ := dedupe.NewMap(&strings.Builder{}, "koha")
	if err := m.Add(joiner.Join([]dedupe.Member{koha("75", full), member("east", brief)}, "").Rows); err == nil {
		t.Error("a record without a number got into a list for Koha")
	}
}
