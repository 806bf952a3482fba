//go:build linux

package resilience

import (
	"context"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// postgres is a PostgreSQL of a test's own, which it may stop and fill.
type postgres struct {
	*process
	t                     *testing.T
	programs, folder, url string
	port                  int
	// owner is whom it runs as, if not us: it refuses to run as root.
	owner *syscall.Credential
}

func newPostgres(t *testing.T) *postgres {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb")
	if initdb, err := exec.LookPath("initdb"); err == nil && len(found) == 0 {
		found = []string{initdb}
	}
	if len(found) == 0 {
		t.Skip("PostgreSQL's programs are not installed")
	}
	p := &postgres{t: t, programs: filepath.Dir(found[len(found)-1])}
	if os.Geteuid() == 0 {
		account, err := user.Lookup("postgres")
		if err != nil {
			t.Skip("there is no account to run PostgreSQL as")
		}
		uid, _ := strconv.ParseUint(account.Uid, 10, 32)
		gid, _ := strconv.ParseUint(account.Gid, 10, 32)
		p.owner = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
	}
	p.folder = sharedFolder(t)
	p.give(p.folder)
	output, err := p.command("initdb", "--no-sync", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--locale=C", p.folder).CombinedOutput()
	require.NoError(t, err, "%s", output)

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	p.port, p.url = listener.Addr().(*net.TCPAddr).Port, "postgres://postgres@"+listener.Addr().String()+"/postgres"
	require.NoError(t, listener.Close())
	return p
}

// sharedFolder is a temporary folder that, unlike t.TempDir, another account can be given.
func sharedFolder(t *testing.T) string {
	folder, err := os.MkdirTemp("", "portcullis-test-")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, os.RemoveAll(folder)) })
	return folder
}

func (p *postgres) give(folder string) {
	if p.owner != nil {
		require.NoError(p.t, os.Chown(folder, int(p.owner.Uid), int(p.owner.Gid)))
	}
}

func (p *postgres) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(filepath.Join(p.programs, name), args...)
	command.Dir, command.SysProcAttr = p.folder, &syscall.SysProcAttr{Credential: p.owner}
	return command
}

// up starts it. SIGINT stops it in good order, and SIGQUIT as if it had crashed.
func (p *postgres) up() {
	p.process = spawn(p.t, p.command("postgres", "-D", p.folder, "-h", "127.0.0.1", "-p", strconv.Itoa(p.port), "-k", "", "-F"), syscall.SIGQUIT)
	require.Eventually(p.t, func() bool { return p.run("SELECT 1") == nil }, patience, 5*tick)
}

func (p *postgres) run(statement string) error {
	conn, err := pgx.Connect(context.Background(), p.url)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(context.Background()) }()
	_, err = conn.Exec(context.Background(), statement)
	return err
}
