package portaltest

// User makes a member of staff with this name, assigns the user roles, and returns their client.
func (s *Server) User(name string, userRoleIDs ...string) *Client {
	s.t.Helper()
	id := s.Owner.Create("User", Vars{"email": Address(name), "password": Password, "name": name})
	for _, role := range userRoleIDs {
		s.Owner.Must(`mutation($role: ID!, $user: ID!) { assignUserRole(userRoleId: $role, userId: $user) { id } }`, Vars{"role": role, "user": id})
	}
	return s.Visitor.SignInUser(Address(name), Password)
}
