package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/settings"
	"github.com/marcgrid/marcgrid/internal/auth"
)

func (s *server) settingsRoutes() {
	handle(s, on("GET /settings", "listSettings", auth.Admin, "List the sections of the settings, with their forms and values"), s.settingsSections)
	handle(s, on("PUT /settings/{section}", "saveSettings", auth.Admin, "Save a section of the settings"), s.saveSettings)
	handle(s, on("POST /settings/{section}/test", "testSettings", auth.Admin, "Try a look-up at a source or an authority service, saved or not"), s.testSettings)
	handle(s, on("GET /setup", "getSetup", auth.Viewer, "Say whether the institution's code is still a placeholder"), s.setupState)
}

func (s *server) settingsSections(ctx context.Context, _ *nothing) (*reply[List[settings.SectionView]], error) {
	return listOf(s.Settings.Sections(ctx))
}

type saveSettingsInput struct {
	Section string `path:"section"`
	Body    struct {
		Version int                 `json:"version" doc:"The version that was read"`
		Entries []map[string]string `json:"entries" doc:"The values of each entry that is not locked. A secret that is left out is kept, and an empty one is removed"`
	}
}

func (s *server) saveSettings(ctx context.Context, in *saveSettingsInput) (*reply[settings.SectionView], error) {
	return replyWith(s.Settings.Save(ctx, in.Section, in.Body.Version, in.Body.Entries, userOf(ctx).Name))
}

type testSettingsInput struct {
	Section string `path:"section"`
	Body    struct {
		Values map[string]string `json:"values" doc:"An entry, or only the name of one in use"`
		Text   string            `json:"text,omitempty" maxLength:"500" doc:"Words or a number to look up"`
	}
}

func (s *server) testSettings(ctx context.Context, in *testSettingsInput) (*reply[settings.TestResult], error) {
	return replyWith(s.Settings.Test(ctx, in.Section, in.Body.Values, in.Body.Text))
}

// A SetupState says what is left to set up.
type SetupState struct {
	Placeholder string `json:"placeholder,omitempty" doc:"The code that exports have until one is chosen"`
}

func (s *server) setupState(context.Context, *nothing) (*reply[SetupState], error) {
	return replyWith(SetupState{s.Settings.Latest().Placeholder}, nil)
}
