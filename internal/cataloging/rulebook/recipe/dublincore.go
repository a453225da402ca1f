package recipe

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

type mappingYAML struct {
	KeepStandard bool       `yaml:"keep_standard"`
	Elements     []ruleYAML `yaml:"elements"`
}

type ruleYAML struct {
	Element  yamlfile.Text  `yaml:"element"`
	From     yamlfile.Texts `yaml:"from"`
	Value    yamlfile.Text  `yaml:"value"`
	Language string         `yaml:"language"`
}

func (p *parser) mapping(w mappingYAML) (own dc.Mapping) {
	for i, written := range w.Elements {
		if !written.Element.Given() {
			p.mistakes = append(p.mistakes, fmt.Errorf(`entry %d of dublin_core needs an "element"`, i+1))
			continue
		}
		element, err := dc.CheckElement(written.Element.Value)
		if err != nil {
			p.mistake(written.Element, "%w", err)
		} else if len(written.From) == 0 && written.Value.Value == "" {
			p.mistake(written.Element, `give %s fields to come "from", or a constant "value"`, element)
		}
		rule := dc.Rule{Element: element, Value: written.Value.Value, Language: written.Language}
		for _, text := range written.From {
			spec, _ := p.spec(text)
			rule.From = append(rule.From, spec)
		}
		own = append(own, rule)
	}
	if !w.KeepStandard {
		return own
	}
	standard := slices.DeleteFunc(slices.Clone(dc.Standard), func(rule dc.Rule) bool {
		return slices.ContainsFunc(own, func(r dc.Rule) bool { return r.Element == rule.Element })
	})
	return append(standard, own...)
}
