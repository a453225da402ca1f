package match

// The features, by their names in a model's weights.
const (
	titleSame           Feature = "title-same"
	titleShortened      Feature = "title-shortened"
	titleClose          Feature = "title-close"
	titleVariant        Feature = "title-variant"
	titleProperSame     Feature = "title-proper-same"
	titleBegins         Feature = "title-begins"
	titleWordsDiffer    Feature = "title-words-differ"
	titleDifferent      Feature = "title-different"
	titleCommon         Feature = "title-common"
	titleNumbersDiffer  Feature = "title-numbers-differ"
	partAgainstWhole    Feature = "part-against-whole"
	partsDiffer         Feature = "parts-differ"
	nameSame            Feature = "name-same"
	nameShared          Feature = "name-shared"
	namesDiffer         Feature = "names-differ"
	dateSame            Feature = "date-same"
	dateWithin          Feature = "date-within"
	dateShared          Feature = "date-shared"
	dateNear            Feature = "date-near"
	datesDiffer         Feature = "dates-differ"
	placeSame           Feature = "place-same"
	placeShared         Feature = "place-shared"
	placesDiffer        Feature = "places-differ"
	publisherSame       Feature = "publisher-same"
	publisherShared     Feature = "publisher-shared"
	publishersDiffer    Feature = "publishers-differ"
	editionSame         Feature = "edition-same"
	editionOnOne        Feature = "edition-on-one"
	editionsDiffer      Feature = "editions-differ"
	pagesSame           Feature = "pages-same"
	pagesNear           Feature = "pages-near"
	pagesDiffer         Feature = "pages-differ"
	volumesSame         Feature = "volumes-same"
	volumesDiffer       Feature = "volumes-differ"
	heightSame          Feature = "height-same"
	heightsDiffer       Feature = "heights-differ"
	seriesSame          Feature = "series-same"
	seriesNumbersDiffer Feature = "series-numbers-differ"
	documentSame        Feature = "document-same"
	documentsDiffer     Feature = "documents-differ"
	languagesDiffer     Feature = "languages-differ"
	kindsDiffer         Feature = "kinds-differ"
	recordNumberSame    Feature = "record-number-same"
	isbnSame            Feature = "isbn-same"
	isbnsDiffer         Feature = "isbns-differ"
)

// aspects lists the levels of each aspect, from the most agreement to the least.
var aspects = [][]level{
	{
		{Prior, -4, "", none, false},
	},
	{
		{titleSame, 2, "same title", none, true},
		{titleShortened, 1.5, "same title, one shorter", none, true},
		{titleClose, 1.5, "nearly the same title", none, false},
		{titleVariant, 0.5, "one's title is a variant title of the other", none, false},
		{titleProperSame, 0, "same title proper, other subtitle", none, false},
		{titleBegins, 0, "one title is the start of the other", none, false},
		{titleWordsDiffer, -2, "titles differ in some words", none, false},
		{titleDifferent, -7, "different titles", otherThing, false},
	},
	{
		{titleCommon, -1, "a title that many works have", none, false},
	},
	{
		{titleNumbersDiffer, -4, "numbers in the title differ", otherEdition, false},
	},
	{
		{partAgainstWhole, -1, "only one names a part", none, false},
		{partsDiffer, -5, "different parts", otherEdition, false},
	},
	{
		{nameSame, 1, "same author", none, true},
		{nameShared, 0.5, "a name in common", none, false},
		{namesDiffer, -2, "different authors", none, false},
	},
	{
		{dateSame, 2, "same date", none, true},
		{dateWithin, 0, "compatible dates", none, false},
		{dateShared, -0.5, "only a second date in common", none, false},
		{dateNear, -1.5, "dates a year apart", none, false},
		{datesDiffer, -4, "different dates", otherEdition, false},
	},
	{
		{placeSame, 0.5, "same place", none, true},
		{placeShared, 0, "a place in common", none, false},
		{placesDiffer, -2, "different places", none, false},
	},
	{
		{publisherSame, 1, "same publisher", none, true},
		{publisherShared, 0, "publishers partly alike", none, false},
		{publishersDiffer, -2.5, "different publishers", none, false},
	},
	{
		{editionSame, 0.5, "same edition statement", none, true},
		{editionOnOne, -0.8, "only one has an edition statement", none, false},
		{editionsDiffer, -3.5, "different edition statements", doubt, false},
	},
	{
		{pagesSame, 1.5, "same extent", none, true},
		{pagesNear, 0, "nearly the same extent", none, false},
		{pagesDiffer, -3, "different extent", none, false},
	},
	{
		{volumesSame, 1, "same number of volumes", none, true},
		{volumesDiffer, -1.5, "different number of volumes", none, false},
	},
	{
		{heightSame, 0.2, "same size", none, true},
		{heightsDiffer, -0.8, "different size", none, false},
	},
	{
		{seriesSame, 0.7, "same number in a series", none, true},
		{seriesNumbersDiffer, -4, "different numbers in a series", doubt, false},
	},
	{
		{documentSame, 2, "same document number", none, true},
		{documentsDiffer, -4, "different document numbers", doubt, false},
	},
	{
		{languagesDiffer, -2.5, "different languages", none, false},
	},
	{
		{kindsDiffer, -4, "different kinds of material", doubt, false},
	},
	{
		{recordNumberSame, 3.5, "same OCLC number or LCCN", none, true},
	},
	{
		{isbnSame, 2, "same ISBN or ISSN", none, true},
		{isbnsDiffer, -3, "different ISBNs or ISSNs", none, false},
	},
}
