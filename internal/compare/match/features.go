package match

import (
	"slices"
	"sync"
)

// A Feature is a fact about two records that has a weight, such as "same publisher".
type Feature string

// Prior is the feature of every pair: the log odds before any evidence.
const Prior Feature = "prior"

// A bar is how far a feature keeps two records apart, whatever else agrees.
type bar int

const (
	none bar = iota
	// doubt leaves the pair to a person.
	doubt
	// otherEdition and otherThing rule a match out. A shared OCLC number or LCCN lifts the first, and a doubt.
	otherEdition
	otherThing
)

// A level is one way in which an aspect of two records may compare.
type level struct {
	feature Feature
	// prior is its weight from cataloguing practice, before fitting.
	prior float64
	words string
	bar   bar
	// isAgreement means that the aspect is the same in both.
	isAgreement bool
}

var levels = sync.OnceValue(func() map[Feature]level {
	byFeature := map[Feature]level{}
	for _, l := range slices.Concat(aspects...) {
		byFeature[l.feature] = l
	}
	return byFeature
})

func levelOf(f Feature) level { return levels()[f] }
