package match

import (
	_ "embed"
	"encoding/json"
	"sync"
)

// The features. Prior is the log odds before any evidence.
const (
	Prior Feature = "prior"

	titleSame, titleShortened, titleClose     Feature = "title-same", "title-shortened", "title-close"
	titleProperSame, titleVariant             Feature = "title-proper-same", "title-variant"
	titleWordsDiffer, titleDifferent          Feature = "title-words-differ", "title-different"
	titleBegins, titleNumbersDiffer           Feature = "title-begins", "title-numbers-differ"
	partsDiffer, partAgainstWhole             Feature = "parts-differ", "part-against-whole"
	nameSame, nameShared, namesDiffer         Feature = "name-same", "name-shared", "names-differ"
	dateSame, dateShared, dateWithin          Feature = "date-same", "date-shared", "date-within"
	dateNear, datesDiffer                     Feature = "date-near", "dates-differ"
	placeSame, placeShared, placesDiffer      Feature = "place-same", "place-shared", "places-differ"
	publisherSame, publisherShared            Feature = "publisher-same", "publisher-shared"
	publishersDiffer                          Feature = "publishers-differ"
	editionSame, editionOnOne, editionsDiffer Feature = "edition-same", "edition-on-one", "editions-differ"
	pagesSame, pagesNear, pagesDiffer         Feature = "pages-same", "pages-near", "pages-differ"
	volumesSame, volumesDiffer                Feature = "volumes-same", "volumes-differ"
	heightSame, heightsDiffer                 Feature = "height-same", "heights-differ"
	seriesSame, seriesNumbersDiffer           Feature = "series-same", "series-numbers-differ"
	documentSame, documentsDiffer             Feature = "document-same", "documents-differ"
	languagesDiffer, kindsDiffer              Feature = "languages-differ", "kinds-differ"
	recordNumberSame, isbnSame, isbnsDiffer   Feature = "record-number-same", "isbn-same", "isbns-differ"
)

// features gives each feature's wording and its prior weight, which is set from
// cataloguing practice. Fitting moves a weight only as far as the labelled pairs demand,
// so a feature that they lack, such as a shared ISBN, keeps its prior.
var features = map[Feature]struct {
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

// Weights give each feature's share of the log odds.
type Weights map[Feature]float64

// Priors returns the weights before fitting.
func Priors() Weights {
	w := Weights{}
	for feature, o := range features {
		w[feature] = o.prior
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
