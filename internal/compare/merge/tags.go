package merge

import (
	"cmp"
	"slices"
	"strings"
	"sync"
)

// A scope is what a field is about, which decides who may speak to it.
type scope string

const (
	// Any edition speaks for the work.
	ofWork scope = "work"
	// Any carrier of this edition speaks for the edition.
	ofEdition scope = "edition"
	// Only this edition on this carrier speaks for the carrier.
	ofCarrier scope = "carrier"
	// Only our own records speak for a copy.
	ofCopy scope = "copy"
	// Some fields are about the record that they stand in.
	ofRecord scope = "record"
)

// A trait is a further fact about a tag.
type trait int

const (
	// worded fields are written in the language of cataloguing.
	worded trait = 1 << iota
	// whole fields, in the record of one part, are not true of the whole.
	whole
)

// A tagRule says what some tags are about, and how they merge.
type tagRule struct {
	tags     string
	about    scope
	strategy *strategy
	traits   trait
}

func (r *tagRule) is(t trait) bool { return r.traits&t != 0 }

// tagRules is the one table of tags. The first line that has a tag holds. The
// default of each list of tags in [Rules] is read off it.
var tagRules = []tagRule{
	{"001 003 004 005 009 019 029 035 042 049 066 079 882 883 884 885 886 887 89X", ofRecord, never, 0},
	{"84X 850 852 853 854 855 86X 87X", ofCopy, never, 0},
	{"541 561 562 563 583", ofCopy, notes, worded},

	{"LDR", ofCarrier, baseOnly, whole},
	{"008", ofEdition, coded, 0},
	{"006 007", ofCarrier, physicalCodes, 0},
	{"040", ofCarrier, baseOnly, 0},
	{"010 022 074", ofCarrier, fill, 0},
	{"015 016 020 028", ofCarrier, numbers, 0},
	{"024", ofCarrier, numbers, whole},
	{"037", ofCarrier, baseOnly, 0},
	{"041", ofEdition, languageCodes, 0},
	{"044", ofEdition, baseOnly, 0},
	{"034 045 047 048 052", ofEdition, fill, 0},
	{"043", ofWork, fill, 0},
	{"050 060 080 082 084", ofWork, classes, 0},
	{"055 070 086 088", ofEdition, classes, 0},

	{"100 110 111", ofWork, names, 0},
	{"130 240", ofEdition, uniformTitles, worded | whole},
	{"245", ofEdition, description, whole},
	{"246", ofEdition, variantTitles, whole},
	{"242 247", ofEdition, fill, worded | whole},
	{"210 222", ofCarrier, fill, 0},
	{"250", ofEdition, description, whole},
	{"260 264", ofEdition, description, 0},
	{"254 255 257 310 321", ofEdition, fill, worded},
	{"362", ofEdition, numbering, worded},
	{"300", ofCarrier, description, whole},
	{"306 33X 34X", ofCarrier, fill, worded},
	{"37X 38X", ofEdition, fill, worded},
	{"440 490", ofEdition, series, 0},

	{"506 516 530 533 534 538 539 540 588", ofCarrier, baseOnly, worded},
	{"501 510 535 542 585", ofEdition, baseOnly, worded},
	{"502 504 505 508 511 518 520 521 546 586", ofEdition, singleNotes, worded},
	{"5XX", ofEdition, notes, worded},

	{"600 610 611 630 647 648 650 651 655", ofWork, subjects, 0},
	{"653", ofEdition, keywords, worded},

	{"700 710 711", ofEdition, names, 0},
	{"730 740", ofEdition, variantTitles, worded},
	{"773 774", ofEdition, links, whole},
	{"776", ofCarrier, baseOnly, worded},
	{"76X 77X 78X", ofEdition, links, worded},
	{"800 810 811 830", ofEdition, tracings, 0},
	{"856", ofCarrier, addresses, whole},
}

// otherTags is the rule for a tag that the table does not list.
var otherTags = tagRule{about: ofEdition, strategy: baseOnly}

// ruleByTag spares searching the table for each field.
var ruleByTag = sync.OnceValue(func() map[string]*tagRule {
	rules := map[string]*tagRule{}
	for i := range slices.Backward(tagRules) {
		for pattern := range strings.FieldsSeq(tagRules[i].tags) {
			for _, tag := range expand(pattern) {
				rules[tag] = &tagRules[i]
			}
		}
	}
	return rules
})

func expand(pattern string) (tags []string) {
	if !strings.Contains(pattern, "X") {
		return []string{pattern}
	}
	for _, digit := range "0123456789" {
		tags = append(tags, expand(strings.Replace(pattern, "X", string(digit), 1))...)
	}
	return tags
}

func ruleFor(tag string) *tagRule {
	return cmp.Or(ruleByTag()[tag], &otherTags)
}

// tagsWhere lists the tags of the table's lines that pass a test.
func tagsWhere(test func(*tagRule) bool) (tags []string) {
	for i := range tagRules {
		if test(&tagRules[i]) {
			tags = append(tags, strings.Fields(tagRules[i].tags)...)
		}
	}
	slices.Sort(tags)
	return tags
}
