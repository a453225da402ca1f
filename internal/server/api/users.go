package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/auth"
)

func (s *server) userRoutes() {
	handle(s, on("GET /users", "listUsers", auth.Viewer, "List the users"), s.users)
	handle(s, on("POST /users", "addUser", auth.Admin, "Make an account").created(), s.addUser)
	handle(s, on("PATCH /users/{id}", "changeUser", auth.Admin, "Change a user's role, or disable the account"), s.changeUser)
	handle(s, on("POST /users/{id}/reset", "resetPassword", auth.Admin, "Take away a user's password and tokens, and get a link to set a new password"), s.resetPassword)
	handle(s, on("GET /users/{id}/tokens", "listUserTokens", auth.Admin, "List a user's API tokens"), s.userTokens)
	handle(s, on("DELETE /users/{id}/tokens/{token}", "revokeUserToken", auth.Admin, "Revoke one of a user's API tokens"), s.revokeUserToken)
	handle(s, on("POST /account/password", "changePassword", auth.Viewer, "Change your own password"), s.changePassword)
	handle(s, on("GET /account/tokens", "listTokens", auth.Viewer, "List your API tokens"), s.tokens)
	handle(s, on("POST /account/tokens", "createToken", auth.Viewer, "Make an API token").created(), s.createToken)
	handle(s, on("DELETE /account/tokens/{id}", "revokeToken", auth.Viewer, "Revoke one of your API tokens"), s.revokeToken)
}

func (s *server) users(ctx context.Context, _ *nothing) (*reply[List[auth.User]], error) {
	return listOf(s.Accounts.All(ctx))
}

// An Invitation is a user and the way for them to set a password.
type Invitation struct {
	User auth.User `json:"user"`
	Link string    `json:"link" doc:"The path of a one-time link, which cannot be shown again."`
}

type addUserInput struct {
	Body struct {
		Name string    `json:"name"`
		Role auth.Role `json:"role" enum:"viewer,contributor,cataloger,admin"`
	}
}

func (s *server) addUser(ctx context.Context, in *addUserInput) (*reply[Invitation], error) {
	user, err := s.Accounts.Add(ctx, in.Body.Name, in.Body.Role, "")
	if err != nil {
		return nil, err
	}
	link, err := s.Accounts.PasswordLink(ctx, user)
	return replyWith(Invitation{user, link}, err)
}

type changeUserInput struct {
	ByID
	Body struct {
		Role     *auth.Role `json:"role,omitempty" enum:"viewer,contributor,cataloger,admin"`
		Disabled *bool      `json:"disabled,omitempty"`
	}
}

func (s *server) changeUser(ctx context.Context, in *changeUserInput) (*reply[auth.User], error) {
	return replyWith(s.Accounts.Change(ctx, int64(in.id()), in.Body.Role, in.Body.Disabled))
}

func (s *server) resetPassword(ctx context.Context, in *ByID) (*reply[Invitation], error) {
	user, link, err := s.Accounts.Reset(ctx, int64(in.id()))
	return replyWith(Invitation{user, link}, err)
}

func (s *server) userTokens(ctx context.Context, in *ByID) (*reply[List[auth.Token]], error) {
	return listOf(s.Accounts.Tokens(ctx, int64(in.id())))
}

type userTokenInput struct {
	ByID
	Token string `path:"token"`
}

func (s *server) revokeUserToken(ctx context.Context, in *userTokenInput) (*nothing, error) {
	return nil, s.Accounts.RevokeToken(ctx, int64(in.id()), int64(idOf(in.Token)))
}

type changePasswordInput struct {
	Body struct {
		Current  string `json:"current"`
		Password string `json:"password"`
	}
}

func (s *server) changePassword(ctx context.Context, in *changePasswordInput) (*signedIn, error) {
	return s.signedIn(s.Accounts.ChangePassword(ctx, userOf(ctx), in.Body.Current, in.Body.Password))
}

func (s *server) tokens(ctx context.Context, _ *nothing) (*reply[List[auth.Token]], error) {
	return listOf(s.Accounts.Tokens(ctx, userOf(ctx).ID))
}

type createTokenInput struct {
	Body struct {
		Label string `json:"label" minLength:"1" maxLength:"100" pattern:"^[^\\x00-\\x1f]*$"`
	}
}

// A NewToken is shown once.
type NewToken struct {
	Token auth.Secret `json:"token"`
}

func (s *server) createToken(ctx context.Context, in *createTokenInput) (*reply[NewToken], error) {
	token, err := s.Accounts.NewToken(ctx, userOf(ctx), in.Body.Label)
	return replyWith(NewToken{token}, err)
}

func (s *server) revokeToken(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Accounts.RevokeToken(ctx, userOf(ctx).ID, int64(in.id()))
}
