package access_test

import (
	"fmt"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

// rowPrivileges maps each privilege on a row to its field in _can. Read has none.
var rowPrivileges = map[string]string{"READ": "", "WRITE": "write", "DELETE": "delete", "APPEND": "append", "APPEND_TO": "appendTo"}

// rights holds what explainAccess says of one caller, by row id and privilege.
type rights map[string]map[string]bool

// checkAgreement checks, for every caller, row and privilege, that the list,
// the single fetch, node, _can, explainAccess, whoCan and the real mutation agree.
func (w *world) checkAgreement(sc scenario) {
	rows := map[string][]string{}
	holders := map[string]*portaltest.Response{}
	for table := range w.plurals {
		rows[table] = w.list(w.s.Owner, table)
		for _, id := range rows[table] {
			holders[id] = w.askOwner(`whoCan(table: %q, recordId: %q, privilege: %s) { visitors contacts { nodes { id } } }`, table, id)
		}
	}
	before := w.state()
	for name, caller := range w.callers {
		if caller == w.s.Owner {
			continue
		}
		explained := w.explain(caller, rows)
		for id, privileges := range explained {
			for privilege, allowed := range privileges {
				listed := holders[id].Get(privilege+".visitors") == true
				if caller.ID != "" {
					listed = slices.Contains(holders[id].Strings(privilege+".contacts.nodes.id"), caller.ID)
				}
				require.Equal(w.t, allowed, listed, "whoCan: %s, %s, %s", name, privilege, w.toNames(id))
			}
		}
		if caller.Do(`{ viewer { kind } }`).Code() == "UNAUTHENTICATED" {
			for id, privileges := range explained {
				require.NotContains(w.t, fmt.Sprint(privileges), "true", "%s cannot sign in, yet has a right on %s", name, w.toNames(id))
			}
			continue
		}
		for table, ids := range rows {
			w.checkTable(caller, name, table, ids, explained)
		}
		if sc.Settings["Authorization/LinkRights"] == "" {
			w.checkLinks(caller, name, rows, explained)
		}
	}
	require.Equal(w.t, before, w.state(), "a mutation that failed was not undone")
}

// askOwner asks one question for each privilege, which is the question's last argument and its alias.
func (w *world) askOwner(format string, args ...any) *portaltest.Response {
	query := ""
	for privilege := range rowPrivileges {
		query += privilege + ": " + fmt.Sprintf(format, append(args, privilege)...)
	}
	return w.s.Owner.Must("{" + query + "}")
}

func subject(caller *portaltest.Client) string {
	if caller.ID == "" {
		return ""
	}
	return fmt.Sprintf("contactId: %q, ", caller.ID)
}

func (w *world) explain(caller *portaltest.Client, rows map[string][]string) rights {
	explained := rights{}
	for table, ids := range rows {
		for _, id := range ids {
			answer := w.askOwner(`explainAccess(%stable: %q, recordId: %q, privilege: %s) { allowed summary }`, subject(caller), table, id)
			explained[id] = map[string]bool{}
			for privilege := range rowPrivileges {
				explained[id][privilege] = answer.Get(privilege+".allowed") == true
				require.NotEmpty(w.t, answer.String(privilege+".summary"))
			}
		}
	}
	return explained
}

// try runs a mutation field and then one that fails, which undoes it. It returns the first's error, if it has one.
func try(caller *portaltest.Client, field string) (succeeded bool, refusal *portaltest.Response) {
	response := caller.Do(`mutation { tried: ` + field + ` undo: deleteContact(id: "not an id") }`)
	return response.Errors[0].Path[0] == "undo", response
}

func (w *world) checkTable(caller *portaltest.Client, name, table string, ids []string, explained rights) {
	var listed []string
	if caller.Do("{ "+w.plurals[table]+" { totalCount } }").Code() != "FORBIDDEN" {
		listed = w.list(caller, table)
	}
	for _, id := range ids {
		where, allowed := name+" on "+w.toNames(id), explained[id]
		fetched := caller.Do(fmt.Sprintf(`{ node(id: %q) { id } row: %s(id: %[1]q) { _can { write delete append appendTo } } }`, id, lowerFirst(table)))
		require.Equal(w.t, allowed["READ"], slices.Contains(listed, id), "list: %s", where)
		require.Equal(w.t, allowed["READ"], fetched.Get("row") != nil, "fetch: %s", where)
		require.Equal(w.t, allowed["READ"], fetched.Get("node") != nil, "node: %s", where)
		for privilege, field := range rowPrivileges {
			if allowed["READ"] && field != "" {
				require.Equal(w.t, allowed[privilege], fetched.Get("row._can."+field), "_can.%s: %s", field, where)
			}
		}
		updated, _ := try(caller, fmt.Sprintf(`update%s(id: %q, input: {}) { id }`, table, id))
		require.Equal(w.t, allowed["WRITE"], updated, "update: %s", where)
		deleted, _ := try(caller, fmt.Sprintf(`delete%s(id: %q)`, table, id))
		require.Equal(w.t, allowed["DELETE"], deleted, "delete: %s", where)
	}
	// A create of no rows needs the right on the table and nothing else.
	created, _ := try(caller, "create"+table+"s(inputs: []) { id }")
	mayCreate := w.s.Owner.Must(fmt.Sprintf(`{ explainAccess(%stable: %q, privilege: CREATE) { allowed } }`, subject(caller), table))
	require.Equal(w.t, mayCreate.Get("explainAccess.allowed"), created, "create: %s on %s", name, table)
}

// checkLinks points each lookup of each row that the caller may write at each other target.
func (w *world) checkLinks(caller *portaltest.Client, name string, rows map[string][]string, explained rights) {
	for _, item := range w.s.Owner.Must(`{ relationships { kind table field targetTable } }`).Get("relationships").([]any) {
		lookup := item.(map[string]any)
		table, field := lookup["table"].(string), lookup["field"].(string)+"Id"
		for _, id := range rows[table] {
			if lookup["kind"] != "MANY_TO_ONE" || !explained[id]["WRITE"] {
				continue
			}
			old := w.s.Owner.Must(fmt.Sprintf(`{ row: %s(id: %q) { %s } }`, lowerFirst(table), id, field)).String("row." + field)
			for _, target := range slices.DeleteFunc(slices.Clone(rows[lookup["targetTable"].(string)]), func(id string) bool { return id == old }) {
				allowed := explained[id]["APPEND"] && explained[target]["APPEND_TO"] && (old == "" || explained[old]["APPEND_TO"])
				linked, refusal := try(caller, fmt.Sprintf(`update%s(id: %q, input: {%s: %q}) { id }`, table, id, field, target))
				// A refusal for Write is about the column, or where the row would end up, and not about the link.
				if linked || refusal.Errors[0].Extensions["privilege"] != "WRITE" {
					require.Equal(w.t, allowed, linked, "%s sets %s of %s to %s: %s", name, field, w.toNames(id), w.toNames(target), refusal.Body)
				}
			}
		}
	}
}
