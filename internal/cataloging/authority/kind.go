package authority

// A Kind says what a heading names. It is empty where a file does not say.
type Kind string

// The kinds.
const (
	Person  Kind = "person"
	Body    Kind = "body"
	Meeting Kind = "meeting"
	Title   Kind = "title"
	Event   Kind = "event"
	Period  Kind = "period"
	Topic   Kind = "topic"
	Place   Kind = "place"
	Form    Kind = "form"
)

// kinds goes by the last two digits of a tag, which mean the same in every block of headings.
var kinds = map[string]Kind{
	"00": Person, "10": Body, "11": Meeting, "30": Title, "47": Event, "48": Period, "50": Topic, "51": Place, "55": Form,
}

// KindOfTag returns what a heading with a tag names, or "" if no heading has such a tag.
func KindOfTag(tag string) Kind {
	if len(tag) != 3 {
		return ""
	}
	return kinds[tag[1:]]
}

// Tag returns the tag of the kind in the block that begins with a digit. A heading
// of unknown kind counts as a topic.
func (k Kind) Tag(block string) string {
	for ending, kind := range kinds {
		if kind == k {
			return block + ending
		}
	}
	return Topic.Tag(block)
}
