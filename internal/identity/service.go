// Package identity knows who people are: credentials, sign-ins, and the caller behind a request.
package identity

import (
	"net/mail"
	"strings"

	"github.com/portcullis/portcullis/internal/admin"
	"github.com/portcullis/portcullis/internal/catalog"
	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/records"
	"github.com/portcullis/portcullis/internal/secret"
	"github.com/portcullis/portcullis/internal/store"
)

const maxAddressLength = 254

// Service signs people in and out.
type Service struct {
	db        *store.DB
	policies  *admin.Policies
	records   *records.Service
	passwords *secret.Hasher
}

// New returns the service.
func New(db *store.DB, policies *admin.Policies, service *records.Service, passwords *secret.Hasher) *Service {
	return &Service{db: db, policies: policies, records: service, passwords: passwords}
}

// normalAddress returns the form in which addresses are stored and compared.
func normalAddress(address string) string { return strings.ToLower(strings.TrimSpace(address)) }

// parseAddress is normalAddress for an address that is about to be stored.
func parseAddress(field, address string) (string, error) {
	address = normalAddress(address)
	if parsed, err := mail.ParseAddress(address); err != nil || parsed.Address != address || len(address) > maxAddressLength {
		return "", fault.BadInput(field, "%s is not an e-mail address", catalog.Show(address))
	}
	return address, nil
}

// Cost is the work of one password hash.
type Cost = secret.Cost
