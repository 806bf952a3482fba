//go:build linux

package resilience

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"github.com/portcullis/portcullis/internal/testenv"
)

// requireOutage requires an error that names the outage and no more, with its cause in the log under its id.
func requireOutage(s *server, message string, result answer) {
	s.t.Helper()
	require.Len(s.t, result.Errors, 1)
	failure := result.Errors[0]
	require.Equal(s.t, message, failure.Message, s.stderr.String())
	require.Equal(s.t, "INTERNAL", failure.Extensions["code"])
	require.Len(s.t, failure.Extensions, 2)
	require.NotEmpty(s.t, s.logged("msg", "request failed", "requestId", failure.Extensions["requestId"])["error"])
}

// fillAndRecover writes until the database is full, then makes room.
func fillAndRecover(s *server, database string, makeRoom func()) {
	t, acknowledged := s.t, &ledger{}
	for i := 0; ; i++ {
		require.Less(t, i, 5000, "the database never filled")
		name := fmt.Sprint(i, strings.Repeat(" and so on", 500))
		result, err := s.ask(order(name))
		require.NoError(t, err)
		if result.Errors != nil {
			requireOutage(s, "the database is full", result)
			break
		}
		acknowledged.add(name)
	}
	require.Equal(t, "503 the database is full", fetch(t, s.url+"/readyz"))
	require.Equal(t, "503 the database is full", fetch(t, s.url+"/readyz"))
	require.Equal(t, "200 ok", fetch(t, s.url+"/healthz"))
	require.Equal(t, acknowledged.size(), s.count("leads"), "reads go on, and the failed write left nothing")

	makeRoom()
	require.Equal(t, "200 ready", fetch(t, s.url+"/readyz"))
	result, err := s.ask(order("afterwards"))
	require.NoError(t, err)
	require.Empty(t, result.Errors)
	acknowledged.add("afterwards")
	acknowledged.check(t, database)
}

func TestSQLiteAtTheLimitOnFileSize(t *testing.T) {
	t.Parallel()
	database := testenv.SQLite(t)
	s := start(t, database)
	var usual unix.Rlimit
	require.NoError(t, unix.Prlimit(s.Process.Pid, unix.RLIMIT_FSIZE, nil, &usual))
	require.NoError(t, unix.Prlimit(s.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 2 << 20, Max: usual.Max}, nil))
	fillAndRecover(s, database, func() { require.NoError(t, unix.Prlimit(s.Process.Pid, unix.RLIMIT_FSIZE, &usual, nil)) })
}

// smallDisk mounts 8 MB, half of it taken by a file that makeRoom deletes.
func smallDisk(t *testing.T) (folder string, makeRoom func()) {
	folder = sharedFolder(t)
	if err := unix.Mount("tmpfs", folder, "tmpfs", 0, "size=8m"); err != nil {
		t.Skipf("cannot mount a small disk: %v", err)
	}
	t.Cleanup(func() { require.NoError(t, unix.Unmount(folder, unix.MNT_DETACH)) })
	ballast := filepath.Join(folder, "ballast")
	require.NoError(t, os.WriteFile(ballast, make([]byte, 4<<20), 0o600))
	return folder, func() { require.NoError(t, os.Remove(ballast)) }
}

func TestSQLiteOnAFullDisk(t *testing.T) {
	t.Parallel()
	folder, makeRoom := smallDisk(t)
	database := filepath.Join(folder, "portal.db")
	fillAndRecover(start(t, database), database, makeRoom)
}

func TestPostgresOnAFullDisk(t *testing.T) {
	t.Parallel()
	folder, makeRoom := smallDisk(t)
	p := newPostgres(t)
	p.give(folder)
	p.up()
	require.NoError(t, p.run("CREATE TABLESPACE small LOCATION '"+folder+"'"))
	require.NoError(t, p.run("ALTER DATABASE postgres SET default_tablespace = small"))
	fillAndRecover(start(t, p.url), p.url, makeRoom)
}

func TestPostgresRestarts(t *testing.T) {
	t.Parallel()
	p := newPostgres(t)
	p.up()
	s, acknowledged := start(t, p.url), &ledger{}
	for round, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT} {
		wait := acknowledged.load(s, round)
		p.stop(signal)
		for _, last := range wait() {
			requireOutage(s, "the database is unavailable", last)
		}
		result, err := s.ask(`{ leads { totalCount } }`)
		require.NoError(t, err)
		requireOutage(s, "the database is unavailable", result)
		require.Equal(t, "503 the database is unavailable", fetch(t, s.url+"/readyz"))
		require.Equal(t, "200 ok", fetch(t, s.url+"/healthz"))

		p.up()
		require.Equal(t, "200 ready", fetch(t, s.url+"/readyz"))
		require.GreaterOrEqual(t, s.count("leads"), acknowledged.size())
	}
	acknowledged.check(t, p.url)
}
