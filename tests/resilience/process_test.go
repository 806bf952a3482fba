//go:build linux

// Package resilience runs the real program through crashes, full disks and restarts.
package resilience

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

// patience is far longer than anything here should take.
const (
	patience = 2 * time.Minute
	tick     = 10 * time.Millisecond
)

var program string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "portcullis-program-")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	program = filepath.Join(folder, "portcullis")
	if output, err := exec.Command("go", "build", "-o", program, "../../cmd/server").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("build the server: %v\n%s", err, output))
	}
	m.Run()
}

// transcript is a process's output so far.
type transcript struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (t *transcript) Write(data []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.text.Write(data)
}

func (t *transcript) String() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.text.String()
}

// process is a program that a test has started. It does not outlive the test.
type process struct {
	*exec.Cmd
	t              *testing.T
	stdout, stderr transcript
	ended          chan struct{}
}

func spawn(t *testing.T, command *exec.Cmd, last syscall.Signal) *process {
	p := &process{Cmd: command, t: t, ended: make(chan struct{})}
	p.Stdout, p.Stderr = &p.stdout, &p.stderr
	require.NoError(t, p.Start())
	go func() {
		_ = p.Wait() // Its outcome is in ProcessState.
		close(p.ended)
	}()
	t.Cleanup(func() {
		if p.stop(last); t.Failed() {
			t.Logf("%s wrote:\n%.5000s", filepath.Base(p.Path), p.stderr.String())
		}
	})
	return p
}

// stop sends a signal and returns the exit code.
func (p *process) stop(signal syscall.Signal) int {
	_ = p.Process.Signal(signal) // It may have ended already.
	<-p.ended
	return p.ProcessState.ExitCode()
}

// server is "portcullis serve".
type server struct {
	*process
	url, token string
}

var knownOwner = []string{"PORTCULLIS_OWNER_EMAIL=" + portaltest.OwnerEmail, "PORTCULLIS_OWNER_PASSWORD=" + portaltest.Password}

// launch starts a server with these variables, and none of the developer's own.
func launch(t *testing.T, database string, variables ...string) *server {
	command := exec.Command(program, "serve", "--db", database, "--addr", "127.0.0.1:0", "--log-format", "json")
	command.Env = append(slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "PORTCULLIS_") }), variables...)
	return &server{process: spawn(t, command, syscall.SIGKILL)}
}

// start returns a server that is serving, with its owner signed in.
func start(t *testing.T, database string, variables ...string) *server {
	s := launch(t, database, slices.Concat(knownOwner, variables)...).await()
	s.signIn(portaltest.OwnerEmail, portaltest.Password)
	return s
}

func (s *server) await() *server {
	s.url = s.logged("msg", "serving")["url"].(string)
	return s
}

// logged waits for a line of the log with these keys and values. Every line must be JSON.
func (s *server) logged(pairs ...any) map[string]any {
	s.t.Helper()
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(tick) {
		for line := range strings.Lines(s.stderr.String()) {
			var entry map[string]any
			if strings.HasSuffix(line, "\n") {
				require.NoError(s.t, json.Unmarshal([]byte(line), &entry), line)
			}
			matches := true
			for pair := range slices.Chunk(pairs, 2) {
				matches = matches && entry[pair[0].(string)] == pair[1]
			}
			if matches {
				return entry
			}
		}
	}
	require.Fail(s.t, "not logged", "%v", pairs)
	return nil
}

type answer struct {
	Data   map[string]json.RawMessage
	Errors []portaltest.Error
}

var client = &http.Client{Timeout: patience, Transport: &http.Transport{MaxIdleConnsPerHost: 16}}

// ask returns an error only if no whole answer came.
func (s *server) ask(query string) (result answer, err error) {
	body, _ := json.Marshal(map[string]string{"query": query})
	request, _ := http.NewRequest(http.MethodPost, s.url+"/graphql", bytes.NewReader(body))
	request.Header.Set("Content-Type", "application/json")
	if s.token != "" {
		request.Header.Set("Authorization", "Bearer "+s.token)
	}
	response, err := client.Do(request)
	if err != nil {
		return result, err
	}
	defer func() { _ = response.Body.Close() }()
	err = json.NewDecoder(response.Body).Decode(&result)
	return result, err
}

// read requires success, and returns the field whose name or alias is "it".
func read[T any](s *server, query string) (it T) {
	s.t.Helper()
	result, err := s.ask(query)
	require.NoError(s.t, err)
	require.Empty(s.t, result.Errors)
	require.NoError(s.t, json.Unmarshal(result.Data["it"], &it))
	return it
}

func (s *server) signIn(email, password string) {
	s.token = read[struct{ Token string }](s, fmt.Sprintf(`mutation { it: signInUser(email: %q, password: %q) { token } }`, email, password)).Token
}

func (s *server) count(list string) int {
	return read[struct{ TotalCount int }](s, `{ it: `+list+` { totalCount } }`).TotalCount
}

// fetch returns a status and a body, such as "200 ready".
func fetch(t *testing.T, url string) string {
	response, err := client.Get(url)
	require.NoError(t, err)
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return fmt.Sprint(response.StatusCode, " ", strings.TrimSpace(string(body)))
}
