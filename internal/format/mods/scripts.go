package mods

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// unpaired is the group of an 880 that has no partner.
const unpaired = "00"

// isAlternate reports whether an element may be an 880: it is in a group, and
// not in the Latin script of the rest. A group may also hold translations.
func isAlternate(e element) bool {
	if e.Attr("altRepGroup") == "" {
		return false
	}
	if script := e.Attr("script"); script != "" {
		return script != "Latn"
	}
	return strings.ContainsFunc(e.Text(), func(r rune) bool { return unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Common) })
}

func inGroupOf(e, other element) bool {
	group := e.Attr("altRepGroup")
	return group == unpaired || group == other.Attr("altRepGroup")
}

// Until [withScripts] has paired them, fields carry their element's group and
// script in subfields whose codes no record has.
const groupCode, scriptCode = "group", "script"

// inScript notes on a field the group of the element that it was made from.
func inScript(f marc.Field, e element) marc.Field {
	if group := e.Attr("altRepGroup"); group != "" && len(f.Subfields) > 0 {
		f.Add(groupCode, group)
		if isAlternate(e) {
			f.Add(scriptCode, "/"+crosswalk.ScriptCode(e.Attr("script")))
		}
	}
	return f
}

// withScripts turns fields in another script into 880s of the first field of their group.
func withScripts(fields []marc.Field) []marc.Field {
	var linked []marc.Linked
	partners := map[string]int{}
	for _, f := range fields {
		group, script := f.Get(groupCode), f.Get(scriptCode)
		f.Subfields = slices.DeleteFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == groupCode || s.Code == scriptCode })
		key := group + " " + kindOf(f)
		at, paired := partners[key]
		switch {
		case script != "" && paired:
			partner := &linked[at]
			if f.Tag != partner.Field.Tag {
				f.Ind1, f.Ind2 = partner.Field.Ind1, partner.Field.Ind2
			}
			partner.Scripts = append(partner.Scripts, as880(f, script))
			continue
		case script != "" && group == unpaired && (f.Tag != "245" || slices.ContainsFunc(linked, isTitle)):
			f = as880(f, script)
		case group != "" && group != unpaired && !paired:
			partners[key] = len(linked)
		}
		linked = append(linked, marc.Linked{Field: f})
	}
	return marc.Flatten(linked)
}

func isTitle(l marc.Linked) bool { return l.Field.Tag == "245" }

// kindOf is the same for the tags that the elements of one group may be given.
func kindOf(f marc.Field) string {
	switch {
	case f.Is("1XX", "7XX") && f.Is("X00", "X10", "X11"):
		return "name"
	case f.Is("130", "240", "730"):
		return "uniform title"
	case f.Is("260", "264"):
		return "imprint"
	}
	return f.Tag
}

func as880(f marc.Field, script string) marc.Field {
	f.Subfields = slices.Insert(f.Subfields, 0, marc.Sub("6", f.Tag+"-"+unpaired+strings.TrimSuffix(script, "/")))
	f.Tag = "880"
	return f
}
