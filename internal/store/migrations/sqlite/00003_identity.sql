-- +goose Up

CREATE TABLE system_users (
  id TEXT PRIMARY KEY,
  created_at TEXT NOT NULL,
  email TEXT NOT NULL UNIQUE,
  name TEXT,
  password_hash TEXT,
  active INTEGER NOT NULL DEFAULT TRUE,
  contact_id TEXT UNIQUE REFERENCES contacts (id) ON DELETE SET NULL
);

CREATE TABLE system_user_groups (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE
);

CREATE TABLE system_group_members (
  user_id TEXT NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  group_id TEXT NOT NULL REFERENCES system_user_groups (id) ON DELETE CASCADE,
  PRIMARY KEY (user_id, group_id)
);
CREATE INDEX system_group_members_group_id ON system_group_members (group_id);

CREATE TABLE system_user_roles (
  user_id TEXT NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  role_id TEXT NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  PRIMARY KEY (user_id, role_id)
);

CREATE TABLE system_group_roles (
  group_id TEXT NOT NULL REFERENCES system_user_groups (id) ON DELETE CASCADE,
  role_id TEXT NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  PRIMARY KEY (group_id, role_id)
);

CREATE TABLE system_api_keys (
  id TEXT PRIMARY KEY,
  user_id TEXT NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  token_hash TEXT NOT NULL UNIQUE,
  created_at TEXT NOT NULL,
  expires_at TEXT NOT NULL
);
CREATE INDEX system_api_keys_user_id ON system_api_keys (user_id);

-- Failed sign-ins with one address, which need not be anyone's. The id is a hash.
CREATE TABLE system_lockouts (
  id TEXT PRIMARY KEY,
  failures INTEGER NOT NULL,
  locked_until TEXT,
  expires_at TEXT NOT NULL
);

-- A contact's way in to one website. The address is not the contact's e-mail column.
CREATE TABLE system_credentials (
  id TEXT PRIMARY KEY,
  website_id TEXT NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  contact_id TEXT NOT NULL REFERENCES contacts (id) ON DELETE CASCADE,
  address TEXT NOT NULL,
  password_hash TEXT,
  UNIQUE (website_id, address),
  UNIQUE (contact_id, website_id)
);

-- A contact's session has a website. With a user too, it is that user impersonating the contact.
CREATE TABLE system_sessions (
  id TEXT PRIMARY KEY,
  token_hash TEXT NOT NULL UNIQUE,
  created_at TEXT NOT NULL,
  expires_at TEXT NOT NULL,
  website_id TEXT REFERENCES system_config (id) ON DELETE CASCADE,
  contact_id TEXT REFERENCES contacts (id) ON DELETE CASCADE,
  user_id TEXT REFERENCES system_users (id) ON DELETE CASCADE
);
CREATE INDEX system_sessions_contact_id ON system_sessions (contact_id);
CREATE INDEX system_sessions_user_id ON system_sessions (user_id);
