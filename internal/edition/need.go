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
