// Command testprovider is an OpenID Connect provider on 127.0.0.1, for the browser tests.
// Each argument, NAME:GROUP, is the next person to sign in. It prints its settings
// as a line of JSON, and runs until its input is closed.
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"
	"strings"

	"github.com/oauth2-proxy/mockoidc"
)

func main() {
	provider, err := mockoidc.Run()
	if err != nil {
		log.Fatal(err)
	}
	for _, person := range os.Args[1:] {
		name, group, _ := strings.Cut(person, ":")
		provider.QueueUser(&mockoidc.MockUser{Subject: "id-" + name, PreferredUsername: name, Groups: []string{group}})
	}
	settings := map[string]string{"issuer": provider.Issuer(), "client_id": provider.ClientID, "client_secret": provider.ClientSecret}
	if err := json.NewEncoder(os.Stdout).Encode(settings); err != nil {
		log.Fatal(err)
	}
	_, _ = io.Copy(io.Discard, os.Stdin) // any end of the input will do
}
