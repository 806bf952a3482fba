package live

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheIndexKeepsOnlyWhatIsWaitedFor(t *testing.T) {
	x, first, second := index{}, &task{}, &task{}
	ann, bob := topic{person, "ann"}, topic{person, "bob"}
	x.file(first, []topic{anything, ann, ann})
	x.file(second, []topic{anything, ann})
	x.file(first, []topic{bob})
	require.Len(t, x, 2)
	require.Len(t, x[person]["ann"], 1)
	require.True(t, x[person]["ann"][second])
	require.True(t, x[person]["bob"][first])
	x.file(first, nil)
	x.file(second, nil)
	require.Empty(t, x)
}
