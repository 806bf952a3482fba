package access_test

import (
	"io"
	"net/http"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

func TestThePageAndItsFilesAreServedUnderAStrictPolicy(t *testing.T) {
	s := portaltest.Start(t)
	get := func(path string) (int, http.Header, string) {
		response, err := http.DefaultClient.Do(s.Visitor.NewRequest(http.MethodGet, path, nil))
		require.NoError(t, err)
		defer func() { _ = response.Body.Close() }()
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		return response.StatusCode, response.Header, string(body)
	}
	status, header, page := get("/access/")
	require.Equal(t, http.StatusOK, status)
	require.Contains(t, header.Get("Content-Security-Policy"), "script-src 'self';")
	require.NotContains(t, header.Get("Content-Security-Policy"), "unsafe")

	links := regexp.MustCompile(`"(access/[^"]+)"`).FindAllStringSubmatch(page, -1)
	require.NotEmpty(t, links)
	for _, link := range links {
		status, header, _ = get("/" + link[1])
		require.Equal(t, http.StatusOK, status, link[1])
		require.Equal(t, "nosniff", header.Get("X-Content-Type-Options"))
	}
	for _, path := range []string{"/access/access.go", "/access/missing.js", "/access/%2e"} {
		status, _, _ = get(path)
		require.Equal(t, http.StatusNotFound, status, path)
	}
}
