package overlay

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// Lay returns the description of a finished record with the protected fields of a home
// record, exactly as they are. Other systems' numbers, items and authority links are left
// out. Any other local field of the finished record stays, as a person has put it there.
// The result may share subfields with both.
func (s *System) Lay(finished, home *marc.Record) *marc.Record {
	protected := s.Protected(home)
	have := map[string]bool{}
	for _, f := range protected {
		have[wordingOf(f)] = true
	}
	var description []marc.Linked
	for _, l := range finished.Linked() {
		switch f := &l.Field; {
		case s.isOfSomeSystem(*f), have[wordingOf(*f)], f.Is("856") && hasAddress(protected, *f):
			continue
		case f.Is("035"):
			if *f = besideOurNumbers(*f, home, finished); len(f.Subfields) == 0 {
				continue
			}
		case f.Is("008"):
			if entered := home.FixedAt(0, 5); len(entered) == 6 && strings.Trim(entered, "0123456789") == "" {
				f.Value = marc.SetPositions(f.Value, 0, entered)
			}
		case !f.IsControl() && !s.Protects(*f):
			*f = withOurAuthority(*f, home)
		}
		description = append(description, l)
	}
	return &marc.Record{Leader: finished.Leader, Fields: interleave(flattenBeside(description, protected), protected)}
}

// wordingOf is the same for a field before and after it has been through a draft, which renumbers its links.
func wordingOf(f marc.Field) string {
	var b strings.Builder
	b.WriteString(f.Tag + f.Value)
	for _, s := range f.Subfields {
		if text := strings.TrimSpace(s.Value); !s.In("689") && text != "" {
			b.WriteString("\x1f" + s.Code + text)
		}
	}
	return norm.NFC.String(b.String())
}

func hasAddress(fields []marc.Field, link marc.Field) bool {
	address := link.Get("u")
	return address != "" && slices.ContainsFunc(fields, func(f marc.Field) bool { return f.Is("856") && f.Get("u") == address })
}

// withOurAuthority gives a heading the $9 by which our system ties it to an authority record, and no other system's.
func withOurAuthority(f marc.Field, home *marc.Record) marc.Field {
	if f.Get("9") != "" {
		f = f.Without("9")
	}
	heading := func(f marc.Field) string {
		return strings.TrimRight(wordingOf(f.Without("014e")), " .,")
	}
	for _, ours := range home.Fields {
		if ours.Tag == f.Tag && ours.Get("9") != "" && heading(ours) == heading(f) {
			f = f.Clone()
			f.Add("9", slices.Collect(ours.Values("9"))...)
			break
		}
	}
	return f
}

// internalNumbers begin the numbers that mean something only inside the system that wrote them.
var internalNumbers = []string{"(EXLNZ", "(EXLCZ", "(Sirsi)", "(Voyager)"}

// besideOurNumbers keeps of an 035 what the home record does not say. A catalogue matches on the OCLC
// number in $a, so ours stays the only one there, unless OCLC has merged it into the other.
func besideOurNumbers(f marc.Field, home, finished *marc.Record) marc.Field {
	ours, ourOCLC := map[string]bool{}, ""
	for number := range home.All("035") {
		for _, s := range number.Subfields {
			ours[identifier.SystemNumber(s.Value)] = true
			if id, isOCLC := identifier.InSystemNumber(s.Value); isOCLC && s.Code == "a" {
				ourOCLC = id.Value
			}
		}
	}
	isMerged := slices.ContainsFunc(slices.Collect(finished.First("019").Values("a")), func(former string) bool { return strings.TrimLeft(former, "0") == ourOCLC })
	kept := marc.Data(f.Tag, f.Ind1, f.Ind2)
	for _, s := range f.Subfields {
		number := identifier.SystemNumber(s.Value)
		_, bare, hasIssuer := strings.Cut(number, ")")
		_, isOCLC := identifier.InSystemNumber(number)
		switch {
		case !s.In("az"), ours[number], !hasIssuer, !isOCLC && bare == strings.TrimSpace(home.First("001").Value):
		case slices.ContainsFunc(internalNumbers, func(prefix string) bool { return strings.HasPrefix(number, prefix) }):
		case isOCLC && ourOCLC != "" && !isMerged:
			kept.Add("z", s.Value)
		default:
			kept.Add(s.Code, s.Value)
		}
	}
	return kept
}

// flattenBeside ties the description to its 880s by numbers that the protected fields do not use.
func flattenBeside(description []marc.Linked, protected []marc.Field) []marc.Field {
	used := 0
	for _, f := range protected {
		if link, ok := f.Linkage(); ok {
			used = max(used, link.Number)
		}
	}
	fields := marc.Flatten(description)
	for i, f := range fields {
		if link, ok := f.Linkage(); ok && used > 0 && link.Number > 0 {
			link.Number += used
			fields[i] = f.WithLinkage(link)
		}
	}
	return fields
}

// interleave puts the protected fields among the others: our numbers before the copy's, and our notes after its.
func interleave(description, protected []marc.Field) []marc.Field {
	numbers := slices.DeleteFunc(slices.Clone(protected), func(f marc.Field) bool { return f.Tag != "035" })
	others := slices.DeleteFunc(slices.Clone(protected), func(f marc.Field) bool { return f.Tag == "035" })
	fields := slices.Concat(numbers, description, others)
	Sort(fields)
	return fields
}

// Sort puts fields in the order of a record. Holdings keep theirs, in which each 866 follows its 852.
func Sort(fields []marc.Field) {
	rank := func(f marc.Field) string {
		switch {
		case f.Tag > "840" && f.Tag < "880" && f.Tag != "856":
			return "852"
		case f.Tag >= "890":
			return "890"
		}
		return marc.Rank(f.Tag)
	}
	slices.SortStableFunc(fields, func(a, b marc.Field) int { return strings.Compare(rank(a), rank(b)) })
}
