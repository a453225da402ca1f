package edition

// A JobState says how far a job has come.
type JobState string

// The states of a job. JobNotFound means that the source answered and has no
// such record; JobFailed that it gave no usable answer.
const (
	JobQueued   JobState = "queued"
	JobRunning  JobState = "running"
	JobDone     JobState = "done"
	JobNotFound JobState = "not-found"
	JobFailed   JobState = "failed"
)

// Ended reports whether nothing more will happen unless someone retries.
func (s JobState) Ended() bool {
	return s != JobQueued && s != JobRunning
}

// A JobCode says why a job ended, where its state does not.
type JobCode string

// JobCancelled means that a person stopped the job. Its state is [JobDone].
const JobCancelled JobCode = "cancelled"

// A JobKind says what a job does.
type JobKind string

// A job fetches one record from one source, gathers what all sources have, or makes a [Delivery].
const (
	Fetch   JobKind = "fetch"
	Gather  JobKind = "gather"
	Deliver JobKind = "deliver"
)

// A Job finds or sends records for an edition in the background.
type Job struct {
	ID          ID       `json:"id"`
	Edition     ID       `json:"edition"`
	Source      string   `json:"source"`
	Identifier  string   `json:"identifier"`
	State       JobState `json:"state" enum:"queued,running,done,not-found,failed"`
	Code        JobCode  `json:"code,omitempty" enum:"cancelled" doc:"Why it ended, where its state does not say."`
	Message     string   `json:"message"`
	Incomplete  bool     `json:"incomplete,omitempty" doc:"A gather is done, but some source failed; message says which."`
	RequestedBy string   `json:"requestedBy"`
	Kind        JobKind  `json:"kind" enum:"fetch,gather,deliver"`
	// Query is the search that found the identifier, if any.
	Query string `json:"-"`
}

// End returns the job in its last state, with a message for whoever is waiting.
func (j Job) End(state JobState, message string) Job {
	j.State, j.Message = state, cleanText(message)
	return j
}

// Cancel returns the job as stopped by a person.
func (j Job) Cancel(by string) Job {
	j.Code = JobCancelled
	return j.End(JobDone, "Cancelled by "+by+".")
}
