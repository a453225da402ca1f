package edition

// A NeedCode says why a batch has left an edition for a person.
type NeedCode string

// The reasons, the weightiest first.
const (
	NeedOtherTitle    NeedCode = "other-title"
	NeedChoice        NeedCode = "choose-from-tray"
	NeedRecord        NeedCode = "no-record"
	NeedSeveralFit    NeedCode = "several-fit"
	NeedUnnamedPart   NeedCode = "unnamed-part"
	NeedErrors        NeedCode = "errors"
	NeedPossibleMatch NeedCode = "possible-match"
	NeedCloseCall     NeedCode = "close-call"
	NeedSourceFailed  NeedCode = "source-failed"
	NeedEmptyRecord   NeedCode = "empty-record"
)

// A Need is such a reason, with the sentence that people see.
type Need struct {
	Code    NeedCode
	Message string
}

// SetNeed says why the edition needs a person. The zero Need means that it does not.
func (e *Edition) SetNeed(need Need) {
	e.NeedCode, e.NeedsPerson = need.Code, need.Message
}

// EmptyNeed returns what it takes to fill an empty record, given how many records wait in the tray.
func (e Edition) EmptyNeed(waiting int) Need {
	switch {
	case e.Sources > 0:
		return Need{Code: NeedEmptyRecord, Message: "Its record is empty; propose one, or pick its fields."}
	case waiting > 0:
		return Need{Code: NeedChoice, Message: "Choose a record from the tray."}
	}
	return Need{Code: NeedRecord, Message: "No record was found."}
}
