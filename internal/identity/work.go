package identity

import "context"

// Work does the service's background work until ctx ends.
func (s *Service) Work(context.Context) {}
