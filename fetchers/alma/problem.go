package alma

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
)

const (
	perSecond = "PER_SECOND_THRESHOLD"
	checkKey  = "check key in the settings, and that it may read and write Bibs in this region and environment"
)

// A problem is one of Alma's errors or warnings.
type problem struct {
	Code    string `xml:"errorCode" json:"errorCode"`
	Message string `xml:"errorMessage" json:"errorMessage"`
	Text    string `xml:",innerxml" json:"-"`
}

// meanings gives the cause of each code that Ex Libris documents. Most come with status 400.
var meanings = map[string]string{
	"402203":          "has no such record",
	"33007":           "has no such record",
	"402204":          "takes only digits as an MMS ID",
	"402209":          "could not read the record",
	"402278":          "could not read the record",
	"402210":          "could not create the record",
	"4022030":         "does not know the normalization process; check normalization in the settings",
	"4022031":         "could not normalize the record",
	"4022032":         "found the record invalid",
	"4022033":         "found the record invalid",
	"4022040":         "keeps this record for cataloguers of a higher level; see cataloger_level in the settings",
	"40166452":        "does not allow this in the Network Zone",
	"40166453":        "does not allow this in the Institution Zone",
	"UNAUTHORIZED":    "refused the key; " + checkKey,
	"DAILY_THRESHOLD": "has had all the requests that the library may make today; try again tomorrow",
	perSecond:         "has had too many requests this second; try again",
}

// problemIn reads the errors of a reply, which may be XML, JSON in several shapes, or plain text.
func (a *source) problemIn(reply fetchers.Reply) problem {
	var inXML struct {
		Errors []problem `xml:"errorList>error"`
	}
	if xml.Unmarshal(reply.Body, &inXML) != nil {
		inXML.Errors = problemsInJSON(reply.Body)
	}
	if len(inXML.Errors) == 0 {
		p := problem{Message: ils.Quote(string(reply.Body), a.settings.Key)}
		if strings.Contains(strings.ToLower(p.Message), "invalid api key") {
			p.Code = "UNAUTHORIZED"
		}
		return p
	}
	var messages []string
	for _, p := range inXML.Errors {
		messages = append(messages, p.Message)
	}
	return problem{Code: inXML.Errors[0].Code, Message: ils.Quote(strings.Join(messages, "; "), a.settings.Key)}
}

func problemsInJSON(body []byte) (problems []problem) {
	var reply struct {
		Wrapped   json.RawMessage `json:"web_service_result"`
		ErrorList struct{ Error json.RawMessage }
	}
	if json.Unmarshal(body, &reply) != nil {
		return nil
	}
	if reply.Wrapped != nil {
		return problemsInJSON(reply.Wrapped)
	}
	var one problem
	if json.Unmarshal(reply.ErrorList.Error, &one) == nil {
		return []problem{one}
	}
	_ = json.Unmarshal(reply.ErrorList.Error, &problems) // neither shape: no problems
	return problems
}

func (a *source) readError(reply fetchers.Reply, id string) error {
	switch p := a.problemIn(reply); {
	case p.Code == "402203", p.Code == "33007":
		return fetchers.NotFound("%s has no record with the MMS ID %s; check the number", a.Label, id)
	case p.Code != "":
		return fmt.Errorf("%s %s%s", a.Label, cmp.Or(meanings[p.Code], "refused the request"), ils.Saying(p.Message))
	}
	return a.Explain(reply.Err())
}

func (a *source) refusal(reply fetchers.Reply) error {
	switch p := a.problemIn(reply); {
	case p.Code == perSecond:
		return fetchers.NotSent("%s %s", a.Label, meanings[p.Code])
	case p.Code == "", reply.Status >= http.StatusInternalServerError:
		return a.WriteError(reply)
	default:
		return fetchers.Refused("%s %s%s", a.Label, cmp.Or(meanings[p.Code], "refused the record"), ils.Saying(p.Message))
	}
}
