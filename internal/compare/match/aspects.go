package match

// The features, by their names in a model's weights.
const (
	titleSame           Feature = "title-same"
	titleShortened      Feature = "title-shortened"
	titleClose          Feature = "title-close"
	titleVariant        Feature = "title-variant"
	titleBegins         Feature = "title-begins"
	titleProperSame     Feature = "title-proper-same"
	titleWordsDiffer    Feature = "title-words-differ"
	titleDifferent      Feature = "title-different"
	titleRare           Feature = "title-rare"
	titleCommon         Feature = "title-common"
	titleNumbersDiffer  Feature = "title-numbers-differ"
	titleSignsDiffer    Feature = "title-signs-differ"
	titleChanged        Feature = "title-changed"
	worksDiffer         Feature = "works-differ"
	partSame            Feature = "part-same"
	partAgainstWhole    Feature = "part-against-whole"
	partsDiffer         Feature = "parts-differ"
	hostSame            Feature = "host-same"
	hostPagesDiffer     Feature = "host-pages-differ"
	hostsDiffer         Feature = "hosts-differ"
	nameSame            Feature = "name-same"
	nameShared          Feature = "name-shared"
	bodyShared          Feature = "body-shared"
	noNameShared        Feature = "no-name-shared"
	namesDiffer         Feature = "names-differ"
	statementSame       Feature = "statement-same"
	statementsDiffer    Feature = "statements-differ"
	dateSame            Feature = "date-same"
	dateWithin          Feature = "date-within"
	dateMissing         Feature = "date-missing"
	dateShared          Feature = "date-shared"
	dateNear            Feature = "date-near"
	datesDiffer         Feature = "dates-differ"
	runSame             Feature = "run-same"
	runsDiffer          Feature = "runs-differ"
	placeSame           Feature = "place-same"
	placeShared         Feature = "place-shared"
	placesDiffer        Feature = "places-differ"
	publisherSame       Feature = "publisher-same"
	publisherShared     Feature = "publisher-shared"
	printerOrPublisher  Feature = "printer-or-publisher"
	thesisAgainstTrade  Feature = "thesis-against-trade"
	publishersDiffer    Feature = "publishers-differ"
	editionSame         Feature = "edition-same"
	editionOnOne        Feature = "edition-on-one"
	editionsWorded      Feature = "editions-worded"
	editionsDiffer      Feature = "editions-differ"
	pagesSame           Feature = "pages-same"
	pagesNear           Feature = "pages-near"
	pagesDiffer         Feature = "pages-differ"
	pagesFarApart       Feature = "pages-far-apart"
	volumesSame         Feature = "volumes-same"
	volumesDiffer       Feature = "volumes-differ"
	setAgainstVolume    Feature = "set-against-volume"
	heightSame          Feature = "height-same"
	heightsDiffer       Feature = "heights-differ"
	seriesSame          Feature = "series-same"
	seriesWorded        Feature = "series-worded"
	seriesDiffer        Feature = "series-differ"
	seriesNumbersDiffer Feature = "series-numbers-differ"
	documentSame        Feature = "document-same"
	documentCorrected   Feature = "document-corrected"
	documentsDiffer     Feature = "documents-differ"
	languagesDiffer     Feature = "languages-differ"
	levelsDiffer        Feature = "levels-differ"
	kindsDiffer         Feature = "kinds-differ"
	formatSame          Feature = "format-same"
	carriersDiffer      Feature = "carriers-differ"
	formatsUnsure       Feature = "formats-unsure"
	formatsDiffer       Feature = "formats-differ"
	coordinatesDiffer   Feature = "coordinates-differ"
	scalesDiffer        Feature = "scales-differ"
	linkedAsFormats     Feature = "linked-as-formats"
	linkedAsHost        Feature = "linked-as-host"
	linkedApart         Feature = "linked-apart"
	recordNumberSame    Feature = "record-number-same"
	originSame          Feature = "origin-same"
	isbnSame            Feature = "isbn-same"
	isbnCancelled       Feature = "isbn-cancelled"
	isbnsDiffer         Feature = "isbns-differ"
	issnSame            Feature = "issn-same"
	issnsDiffer         Feature = "issns-differ"
	productSame         Feature = "product-same"
	productsDiffer      Feature = "products-differ"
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
		{titleBegins, 0.1, "one title is a part of the other", none, false},
		{titleProperSame, 0, "same title proper, other subtitle", none, false},
		{titleWordsDiffer, -2, "titles differ in some words", none, false},
		{titleDifferent, -7, "different titles", otherThing, false},
	},
	{
		{titleRare, 0.7, "a title that few works have", none, true},
		{titleCommon, -1, "a title that many works have", none, false},
	},
	{
		{titleNumbersDiffer, -4, "numbers in the title differ", otherEdition, false},
		{titleSignsDiffer, -5, "signs or keys in the title differ", otherThing, false},
	},
	{
		{titleChanged, -3, "a serial's title has changed", none, false},
	},
	{
		{worksDiffer, -3, "different uniform titles", doubt, false},
	},
	{
		{partSame, 0.7, "same volume or part", none, true},
		{partAgainstWhole, -1, "only one names a part", none, false},
		{partsDiffer, -5, "different parts", otherThing, false},
	},
	{
		{hostSame, 2, "in the same host", none, true},
		{hostPagesDiffer, -2, "on different pages of the host", doubt, false},
		{hostsDiffer, -3, "in different hosts", doubt, false},
	},
	{
		{nameSame, 1, "same author", none, true},
		{nameShared, 0.5, "a name in common", none, false},
		{bodyShared, 0.2, "a body in common", none, false},
		{noNameShared, -1.5, "no name in common", none, false},
		{namesDiffer, -3, "different authors", otherEdition, false},
	},
	{
		{statementSame, 0.5, "same statement of responsibility", none, true},
		{statementsDiffer, -1, "different statements of responsibility", none, false},
	},
	{
		{dateSame, 2, "same date", none, true},
		{dateWithin, 0.5, "compatible dates", none, false},
		{dateMissing, 0.5, "no date to compare", none, true},
		{dateShared, -0.5, "only a second date in common", none, false},
		{dateNear, -1.5, "dates a year apart", none, false},
		{datesDiffer, -4, "different dates", otherEdition, false},
	},
	{
		{runSame, 1, "ceased in the same year", none, true},
		{runsDiffer, -2, "ceased in different years", doubt, false},
	},
	{
		{placeSame, 0.5, "same place", none, true},
		{placeShared, 0, "only a further place in common", none, false},
		{placesDiffer, -2, "different places", none, false},
	},
	{
		{publisherSame, 1, "same publisher", none, true},
		{publisherShared, 0, "publishers partly alike", none, false},
		{printerOrPublisher, -0.7, "different firms, of which one may be the printer", none, false},
		{thesisAgainstTrade, -1, "a thesis, and what may be its trade issue", doubt, false},
		{publishersDiffer, -2.5, "different publishers", none, false},
	},
	{
		{editionSame, 0.5, "same edition statement", none, true},
		{editionOnOne, -0.8, "only one has an edition statement", none, false},
		{editionsWorded, -2.5, "edition statements in different words", doubt, false},
		{editionsDiffer, -4, "different editions", otherEdition, false},
	},
	{
		{pagesSame, 1.5, "same extent", none, true},
		{pagesNear, 0, "slightly different extent", none, false},
		{pagesDiffer, -2, "different extent", none, false},
		{pagesFarApart, -3, "very different extent", none, false},
	},
	{
		{volumesSame, 1, "same number of volumes", none, true},
		{volumesDiffer, -1.5, "different number of volumes", none, false},
		{setAgainstVolume, -2.5, "a set and a single volume", doubt, false},
	},
	{
		{heightSame, 0.2, "same size", none, true},
		{heightsDiffer, -0.8, "different size", none, false},
	},
	{
		{seriesSame, 0.7, "same number in a series", none, true},
		{seriesWorded, -0.3, "same number, in series of different names", none, false},
		{seriesDiffer, -1, "different series", none, false},
		{seriesNumbersDiffer, -3, "different numbers in a series", doubt, false},
	},
	{
		{documentSame, 2, "same document number", none, true},
		{documentCorrected, 2, "one has the other's document number as cancelled", none, false},
		{documentsDiffer, -4, "different document numbers", doubt, false},
	},
	{
		{languagesDiffer, -2.5, "different languages", none, false},
	},
	{
		{levelsDiffer, -2, "different bibliographic levels", doubt, false},
		{kindsDiffer, -4, "different kinds of material", doubt, false},
	},
	{
		{formatSame, 0.5, "same format", none, true},
		{carriersDiffer, -0.1, "different carriers", none, false},
		{formatsUnsure, -1, "the formats may differ", doubt, false},
		{formatsDiffer, -4, "different formats", otherThing, false},
	},
	{
		{coordinatesDiffer, -3, "different coordinates", doubt, false},
		{scalesDiffer, -4, "different scales", otherEdition, false},
	},
	{
		{linkedAsFormats, 3, "linked as two formats of one edition", none, false},
		{linkedAsHost, 3, "one is a part of the other", none, false},
		{linkedApart, -5, "linked to each other as two things", otherThing, false},
	},
	{
		{recordNumberSame, 3.5, "same OCLC number or LCCN", none, true},
	},
	{
		{originSame, 0.5, "entered by one agency on one day", none, true},
	},
	{
		{isbnSame, 2, "same ISBN or DOI", none, true},
		{isbnCancelled, 1, "one has the other's ISBN as cancelled", none, false},
		{isbnsDiffer, -3, "different ISBNs", none, false},
	},
	{
		{issnSame, 2.5, "same ISSN", none, true},
		{issnsDiffer, -4, "different ISSNs", otherEdition, false},
	},
	{
		{productSame, 2.5, "same publisher's number", none, true},
		{productsDiffer, -3, "different publisher's numbers", doubt, false},
	},
}
