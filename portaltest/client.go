package portaltest

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"net/http"

	"github.com/portcullis/portcullis/authz"
)

// Vars are the variables of a request, or an input object.
type Vars = map[string]any

// Client makes requests as one caller. Its methods may be called from several
// goroutines, but those that fail the test only from the test's own.
type Client struct {
	// ID is the contact's or the user's id.
	ID      string
	Token   string
	Website string

	server *Server
}

// WithToken returns a client that sends this token.
func (c *Client) WithToken(token string) *Client {
	return &Client{Token: token, Website: c.Website, server: c.server}
}

// On returns the same caller, sending X-Website.
func (c *Client) On(website string) *Client {
	return &Client{ID: c.ID, Token: c.Token, Website: website, server: c.server}
}

// Via returns the same caller, talking to another server on the same database.
func (c *Client) Via(server *Server) *Client {
	return &Client{ID: c.ID, Token: c.Token, Website: c.Website, server: server}
}

// NewRequest returns a request for a path of the server, with the caller's headers.
func (c *Client) NewRequest(method, path string, body io.Reader) *http.Request {
	request, err := http.NewRequestWithContext(context.Background(), method, c.server.URL+path, body)
	check(c.server.t, err)
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	if c.Website != "" {
		request.Header.Set("X-Website", c.Website)
	}
	return request
}

// Do sends a GraphQL request, and returns the response whatever errors it has.
func (c *Client) Do(query string, vars ...Vars) *Response {
	c.server.t.Helper()
	variables := Vars{}
	for _, more := range vars {
		maps.Copy(variables, more)
	}
	body, err := json.Marshal(Vars{"query": query, "variables": variables})
	check(c.server.t, err)
	request := c.NewRequest(http.MethodPost, "/graphql", bytes.NewReader(body))
	request.Header.Set("Content-Type", "application/json")
	return c.Send(request)
}

// Send sends a request made by NewRequest, and reads a GraphQL response.
func (c *Client) Send(request *http.Request) *Response {
	t := c.server.t
	t.Helper()
	answer, err := c.server.http.Do(request)
	check(t, err)
	defer func() { _ = answer.Body.Close() }()
	response := &Response{t: t, Status: answer.StatusCode, Header: answer.Header}
	response.Body, err = io.ReadAll(answer.Body)
	check(t, err)
	decoder := json.NewDecoder(bytes.NewReader(response.Body))
	decoder.UseNumber()
	if err := decoder.Decode(response); err != nil {
		t.Fatalf("portaltest: the response (status %d) is not JSON: %s", answer.StatusCode, response.Body)
	}
	return response
}

// Must is Do, and fails the test if the response has an error.
func (c *Client) Must(query string, vars ...Vars) *Response {
	c.server.t.Helper()
	response := c.Do(query, vars...)
	if len(response.Errors) > 0 {
		c.server.t.Fatalf("portaltest: %s\nfailed: %s", query, response.Body)
	}
	return response
}

// Refused is Do, and fails the test unless the response has an error with this code.
func (c *Client) Refused(code, query string, vars ...Vars) *Response {
	c.server.t.Helper()
	response := c.Do(query, vars...)
	if response.Code() != code {
		c.server.t.Fatalf("portaltest: %s\nshould fail with %s, and gave: %s", query, code, response.Body)
	}
	return response
}

// Create calls create<kind> for a table or anything else with a <kind>Input, and returns the new id.
func (c *Client) Create(kind string, input Vars) string {
	c.server.t.Helper()
	return c.Must("mutation($input: "+kind+"Input!) { made: create"+kind+"(input: $input) { id } }", Vars{"input": input}).String("made.id")
}

// Update calls update<kind>.
func (c *Client) Update(kind, id string, input Vars) {
	c.server.t.Helper()
	c.Must("mutation($id: ID!, $input: "+kind+"Input!) { update"+kind+"(id: $id, input: $input) { id } }", Vars{"id": id, "input": input})
}

// SignInUser returns the client of a member of staff.
func (c *Client) SignInUser(email, password string) *Client {
	c.server.t.Helper()
	return c.signedIn("$email: String!, $password: String!", "signInUser(email: $email, password: $password)", Vars{"email": email, "password": password})
}

// SignIn returns the client of a contact.
func (c *Client) SignIn(email, password string) *Client {
	c.server.t.Helper()
	return c.signedIn("$email: String!, $password: String!", "signIn(email: $email, password: $password)", Vars{"email": email, "password": password})
}

// Register returns the client of a new contact, given a RegisterInput.
func (c *Client) Register(input Vars) *Client {
	c.server.t.Helper()
	return c.signedIn("$input: RegisterInput!", "register(input: $input)", Vars{"input": input})
}

// Impersonate returns an owner's client as a contact.
func (c *Client) Impersonate(contactID string) *Client {
	c.server.t.Helper()
	return c.signedIn("$id: ID!", "impersonate(contactId: $id)", Vars{"id": contactID})
}

func (c *Client) signedIn(parameters, call string, vars Vars) *Client {
	c.server.t.Helper()
	response := c.Must("mutation("+parameters+") { in: "+call+" { token viewer { contactId userId } } }", vars)
	if response.String("in.token") == "" {
		c.server.t.Fatalf("portaltest: %s gave no token", call)
	}
	client := c.WithToken(response.String("in.token"))
	client.ID = cmp.Or(response.String("in.viewer.contactId"), response.String("in.viewer.userId"))
	return client
}

// Context returns a context in which the Ent client acts as this caller. Like a
// request, it keeps the roles and rules of the moment when it was made.
func (c *Client) Context() context.Context {
	t := c.server.t
	t.Helper()
	access, err := c.server.app.Identity.Authenticate(t.Context(), c.NewRequest(http.MethodGet, "/graphql", nil))
	check(t, err)
	return authz.With(t.Context(), access)
}
