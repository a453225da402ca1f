package edition

// A JobState says how far a job has come.
type JobState string

// The states of a job. JobNotFound means that the source answered and has no
// such record; JobFailed that nothing is known.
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

// A Job fetches a record for an edition in the background.
type Job struct {
	ID          ID       `json:"id"`
	Edition     ID       `json:"edition"`
	Source      string   `json:"source"`
	Identifier  string   `json:"identifier"`
	State       JobState `json:"state" enum:"queued,running,done,not-found,failed"`
	Message     string   `json:"message"`
	RequestedBy string   `json:"requestedBy"`
}

// End returns the job in its last state, with a message for whoever is waiting.
func (j Job) End(state JobState, message string) Job {
	j.State, j.Message = state, oneLine(message)
	return j
}
