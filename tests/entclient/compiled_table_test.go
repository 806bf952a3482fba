package entclient_test

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

const vehicleTest = `package portaltest_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

func TestVehicle(t *testing.T) {
	s := portaltest.Start(t)
	drivers := s.Role("Drivers")
	ann, bob := s.Contact("Ann", drivers), s.Contact("Bob", drivers)
	ann.Refused("FORBIDDEN", "{ vehicles { totalCount } }")
	s.Permit(drivers, portaltest.Vars{"table": "Vehicle", "accessType": "CONTACT", "relationship": "driver", "privileges": []string{"READ", "CREATE"}})

	ann.Create("Vehicle", portaltest.Vars{"plate": "PC-1", "price": "12.5"})
	bob.Refused("CONFLICT", "mutation { createVehicle(input: {plate: \"PC-1\"}) { id } }")
	require.Zero(t, bob.Must("{ vehicles { totalCount } }").Int("vehicles.totalCount"))
	require.Zero(t, s.Ent().Vehicle.Query().CountX(bob.Context()))
	require.Equal(t, "12.5", s.Ent().Vehicle.Query().OnlyX(ann.Context()).Price.String())
	require.Equal(t, []string{"1", "0"}, s.Owner.Must("{ contacts { nodes { vehicles { totalCount } } } }").Strings("contacts.nodes.vehicles.totalCount"))
}
`

// TestOneSchemaFileMakesASecuredTable follows docs/go.md in a copy of the module.
func TestOneSchemaFileMakesASecuredTable(t *testing.T) {
	if os.Getenv("PORTCULLIS_TEST_GENERATE") == "" {
		t.Skip("set PORTCULLIS_TEST_GENERATE=1 to regenerate and rebuild a copy of the module")
	}
	manual, err := os.ReadFile("../../docs/go.md")
	require.NoError(t, err)
	schema := regexp.MustCompile("(?s)```go\n(package schema\n.*?)```").FindSubmatch(manual)
	require.NotNil(t, schema, "docs/go.md shows no schema file")

	module := t.TempDir()
	copyModule(t, "../..", module)
	write := func(path string, content []byte) {
		require.NoError(t, os.WriteFile(filepath.Join(module, path), content, 0o600))
	}
	run := func(args ...string) (string, error) {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir = module
		output, err := command.CombinedOutput()
		return string(output), err
	}

	write("ent/schema/vehicle.go", bytes.Replace(schema[1], []byte("{ secured }"), []byte("{ ent.Schema }"), 1))
	output, err := run("generate", "./ent")
	require.Error(t, err)
	require.Contains(t, output, "must embed secured")

	write("ent/schema/vehicle.go", schema[1])
	write("portaltest/vehicle_test.go", []byte(vehicleTest))
	output, err = run("generate", "./...")
	require.NoError(t, err, output)
	output, err = run("test", "-v", "-run", "TestVehicle", "./portaltest")
	require.NoError(t, err, output)
	require.Contains(t, output, "--- PASS: TestVehicle")
}

func copyModule(t *testing.T, from, to string) {
	source := os.DirFS(from)
	require.NoError(t, fs.WalkDir(source, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "bin", "node_modules"}, entry.Name()):
			return fs.SkipDir
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(to, path), 0o700)
		}
		content, err := fs.ReadFile(source, path)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(to, path), content, 0o600)
	}))
}
