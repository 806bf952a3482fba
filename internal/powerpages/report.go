package powerpages

import (
	"fmt"
	"slices"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/plan"
)

// Notes say what became of each thing, and why.
type Notes struct {
	Carried, Narrowed, Widened, LeftOut []string
}

func note(list *[]string, format string, args ...any) {
	if line := plan.Printable(fmt.Sprintf(format, args...)); !slices.Contains(*list, line) {
		*list = append(*list, line)
	}
}

func (n *Notes) carry(format string, args ...any)    { note(&n.Carried, format, args...) }
func (n *Notes) narrow(format string, args ...any)   { note(&n.Narrowed, format, args...) }
func (n *Notes) widen(format string, args ...any)    { note(&n.Widened, format, args...) }
func (n *Notes) leaveOut(format string, args ...any) { note(&n.LeftOut, format, args...) }

func (n *Notes) String() string {
	return plan.Section("Carried over", n.Carried) + plan.Section("Narrowed", n.Narrowed) +
		plan.Section("Wider than the source", n.Widened) + plan.Section("Left out", n.LeftOut)
}

// Report tells what an import does. It holds the value of no setting that is not carried over.
type Report struct {
	// Notes are about the files and the solution.
	Notes
	Sites []*SiteReport
}

// SiteReport is the part of a report about one site.
type SiteReport struct {
	Notes
	Source, Folder string
	// Website is the name to send in X-Website.
	Website string
}

// Text returns the report around the plan that carries it out, with the findings of the resulting policy.
func (r *Report) Text(p *plan.Plan) string {
	var out strings.Builder
	if notes := r.String(); notes != "" {
		out.WriteString("== Tables and files ==\n\n" + notes)
	}
	for _, site := range r.Sites {
		fmt.Fprintf(&out, "== The site %q, from %q ==\n\n%s", site.Source, site.Folder, site.String())
	}
	out.WriteString("== Plan ==\n\n" + p.String() + "\n")
	findings := p.After.Findings()
	of := func(website string) []string {
		return plan.FindingLines(slices.DeleteFunc(slices.Clone(findings), func(f authz.Finding) bool {
			if f.WebsiteID == "" {
				return website != ""
			}
			return p.After.Website(f.WebsiteID).Name != website
		}))
	}
	out.WriteString(plan.Section("Findings on the database", of("")))
	for _, site := range r.Sites {
		out.WriteString(plan.Section(fmt.Sprintf("Findings on the website %q", site.Website), of(site.Website)))
	}
	for _, site := range r.Sites {
		fmt.Fprintf(&out, "The site becomes the website %q. To reach it, send the header\n  X-Website: %s\n", site.Website, site.Website)
	}
	if len(r.Sites) == 0 {
		return out.String() + "No site was imported, only tables."
	}
	return out.String() + "An export has no contacts, rows or role memberships: bring rows in with `import csv`, then invite people."
}
