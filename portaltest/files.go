package portaltest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"strconv"
)

// File is a file to upload. The default ContentType is application/octet-stream.
type File struct {
	Name, ContentType string
	Content           []byte
}

// Upload is Do for a request with files: each File among the variables, at any
// depth of Vars, []Vars and []any, is sent by the GraphQL multipart convention.
func (c *Client) Upload(query string, vars Vars) *Response {
	t := c.server.t
	t.Helper()
	found := uploads{places: map[string][]string{}}
	operations := Vars{"query": query, "variables": found.take(vars, "variables")}
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for i, value := range []any{operations, found.places} {
		text, err := json.Marshal(value)
		check(t, err)
		check(t, form.WriteField([]string{"operations", "map"}[i], string(text)))
	}
	for i, file := range found.files {
		part, err := form.CreatePart(textproto.MIMEHeader{
			"Content-Disposition": {multipart.FileContentDisposition(strconv.Itoa(i), file.Name)},
			"Content-Type":        {cmp.Or(file.ContentType, "application/octet-stream")},
		})
		check(t, err)
		_, err = part.Write(file.Content)
		check(t, err)
	}
	check(t, form.Close())
	request := c.NewRequest(http.MethodPost, "/graphql", &body)
	request.Header.Set("Content-Type", form.FormDataContentType())
	return c.Send(request)
}

// MustUpload is Upload, and fails the test if the response has an error.
func (c *Client) MustUpload(query string, vars Vars) *Response {
	c.server.t.Helper()
	response := c.Upload(query, vars)
	if len(response.Errors) > 0 {
		c.server.t.Fatalf("portaltest: %s\nfailed: %s", query, response.Body)
	}
	return response
}

// uploads are a request's files, with the path of each under its index.
type uploads struct {
	files  []File
	places map[string][]string
}

// take returns a copy of a value with null in the place of each File.
func (u *uploads) take(value any, path string) any {
	switch value := value.(type) {
	case File:
		u.places[strconv.Itoa(len(u.files))] = []string{path}
		u.files = append(u.files, value)
		return nil
	case Vars:
		object := maps.Clone(value)
		for name, item := range value {
			object[name] = u.take(item, path+"."+name)
		}
		return object
	case []Vars:
		return takeEach(u, value, path)
	case []any:
		return takeEach(u, value, path)
	}
	return value
}

func takeEach[T any](u *uploads, items []T, path string) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = u.take(item, path+"."+strconv.Itoa(i))
	}
	return list
}

// Download fetches the url of a StoredFile or a WebFile. The response has only
// its Status, Header and Body.
func (c *Client) Download(url string) *Response {
	c.server.t.Helper()
	return c.Fetch(c.NewRequest(http.MethodGet, url, nil))
}

// Fetch is Send for a response that need not be GraphQL.
func (c *Client) Fetch(request *http.Request) *Response {
	t := c.server.t
	t.Helper()
	answer, err := c.server.http.Do(request)
	check(t, err)
	defer func() { _ = answer.Body.Close() }()
	body, err := io.ReadAll(answer.Body)
	check(t, err)
	return &Response{t: t, Status: answer.StatusCode, Header: answer.Header, Body: body}
}
