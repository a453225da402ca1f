package match

import (
	_ "embed"
	"encoding/json"
	"sync"
)

// The outcomes. Prior is the log odds before any evidence.
const (
	Prior Outcome = "prior"

	titleSame, titleShortened, titleClose     Outcome = "title-same", "title-shortened", "title-close"
	titleProperSame, titleVariant             Outcome = "title-proper-same", "title-variant"
	titleWordsDiffer, titleDifferent          Outcome = "title-words-differ", "title-different"
	titleBegins, titleNumbersDiffer           Outcome = "title-begins", "title-numbers-differ"
	partsDiffer, partAgainstWhole             Outcome = "parts-differ", "part-against-whole"
	nameSame, nameShared, namesDiffer         Outcome = "name-same", "name-shared", "names-differ"
	dateSame, dateShared, dateWithin          Outcome = "date-same", "date-shared", "date-within"
	dateNear, datesDiffer                     Outcome = "date-near", "dates-differ"
	placeSame, placeShared, placesDiffer      Outcome = "place-same", "place-shared", "places-differ"
	publisherSame, publisherShared            Outcome = "publisher-same", "publisher-shared"
	publishersDiffer                          Outcome = "publishers-differ"
	editionSame, editionOnOne, editionsDiffer Outcome = "edition-same", "edition-on-one", "editions-differ"
	pagesSame, pagesNear, pagesDiffer         Outcome = "pages-same", "pages-near", "pages-differ"
	volumesSame, volumesDiffer                Outcome = "volumes-same", "volumes-differ"
	heightSame, heightsDiffer                 Outcome = "height-same", "heights-differ"
	seriesSame, seriesNumbersDiffer           Outcome = "series-same", "series-numbers-differ"
	documentSame, documentsDiffer             Outcome = "document-same", "documents-differ"
	languagesDiffer, kindsDiffer              Outcome = "languages-differ", "kinds-differ"
	recordNumberSame, isbnSame, isbnsDiffer   Outcome = "record-number-same", "isbn-same", "isbns-differ"
)

// outcomes gives each outcome's words, and the weight that cataloguing sense
// gives it. Fitting moves a weight from there only as far as the pairs demand,
// so an outcome that they lack, such as a shared ISBN, keeps this one.
var outcomes = map[Outcome]struct {
	prior float64
	words string
}{
	Prior:               {-4, ""},
	titleSame:           {2, "same title"},
	titleShortened:      {1.5, "same title, one shorter"},
	titleClose:          {1.5, "nearly the same title"},
	titleProperSame:     {0, "same title proper, other subtitle"},
	titleVariant:        {0.5, "one's title is a variant title of the other"},
	titleBegins:         {0, "one title is the start of the other"},
	titleWordsDiffer:    {-2, "titles differ in some words"},
	titleDifferent:      {-7, "different titles"},
	titleNumbersDiffer:  {-4, "numbers in the title differ"},
	partsDiffer:         {-5, "different parts"},
	partAgainstWhole:    {-1, "only one names a part"},
	nameSame:            {1, "same author"},
	nameShared:          {0.5, "a name in common"},
	namesDiffer:         {-2, "different authors"},
	dateSame:            {2, "same date"},
	dateShared:          {-0.5, "only a second date in common"},
	dateWithin:          {0, "compatible dates"},
	dateNear:            {-1.5, "dates a year apart"},
	datesDiffer:         {-4, "different dates"},
	placeSame:           {0.5, "same place"},
	placeShared:         {0, "a place in common"},
	placesDiffer:        {-2, "different places"},
	publisherSame:       {1, "same publisher"},
	publisherShared:     {0, "publishers partly alike"},
	publishersDiffer:    {-2.5, "different publishers"},
	editionSame:         {0.5, "same edition statement"},
	editionOnOne:        {-0.8, "only one has an edition statement"},
	editionsDiffer:      {-3.5, "different edition statements"},
	pagesSame:           {1.5, "same extent"},
	pagesNear:           {0, "nearly the same extent"},
	pagesDiffer:         {-3, "different extent"},
	volumesSame:         {1, "same number of volumes"},
	volumesDiffer:       {-1.5, "different number of volumes"},
	heightSame:          {0.2, "same size"},
	heightsDiffer:       {-0.8, "different size"},
	seriesSame:          {0.7, "same number in a series"},
	seriesNumbersDiffer: {-4, "different numbers in a series"},
	documentSame:        {2, "same document number"},
	documentsDiffer:     {-4, "different document numbers"},
	languagesDiffer:     {-2.5, "different languages"},
	kindsDiffer:         {-4, "different kinds of material"},
	recordNumberSame:    {3.5, "same OCLC number or LCCN"},
	isbnSame:            {2, "same ISBN or ISSN"},
	isbnsDiffer:         {-3, "different ISBNs or ISSNs"},
}

// Weights give each outcome's share of the log odds.
type Weights map[Outcome]float64

// Priors returns the weights before fitting.
func Priors() Weights {
	w := Weights{}
	for outcome, o := range outcomes {
		w[outcome] = o.prior
	}
	return w
}

//go:embed weights.json
var fittedJSON []byte

// Fitted returns the weights in use, which the program in fit writes.
var Fitted = sync.OnceValue(func() Weights {
	w := Priors()
	if err := json.Unmarshal(fittedJSON, &w); err != nil {
		panic("match: weights.json is damaged: " + err.Error())
	}
	return w
})
