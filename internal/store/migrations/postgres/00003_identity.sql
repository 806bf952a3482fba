-- +goose Up

CREATE TABLE system_users (
  id uuid PRIMARY KEY,
  created_at timestamptz NOT NULL,
  email text COLLATE "C" NOT NULL UNIQUE,
  name text COLLATE "C",
  password_hash text COLLATE "C",
  active boolean NOT NULL DEFAULT TRUE,
  contact_id uuid UNIQUE REFERENCES contacts (id) ON DELETE SET NULL
);

CREATE TABLE system_user_groups (
  id uuid PRIMARY KEY,
  name text COLLATE "C" NOT NULL UNIQUE
);

CREATE TABLE system_group_members (
  user_id uuid NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  group_id uuid NOT NULL REFERENCES system_user_groups (id) ON DELETE CASCADE,
  PRIMARY KEY (user_id, group_id)
);
CREATE INDEX system_group_members_group_id ON system_group_members (group_id);

CREATE TABLE system_user_roles (
  user_id uuid NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  role_id uuid NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  PRIMARY KEY (user_id, role_id)
);

CREATE TABLE system_group_roles (
  group_id uuid NOT NULL REFERENCES system_user_groups (id) ON DELETE CASCADE,
  role_id uuid NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  PRIMARY KEY (group_id, role_id)
);

CREATE TABLE system_api_keys (
  id uuid PRIMARY KEY,
  user_id uuid NOT NULL REFERENCES system_users (id) ON DELETE CASCADE,
  name text COLLATE "C" NOT NULL,
  token_hash text COLLATE "C" NOT NULL UNIQUE,
  created_at timestamptz NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX system_api_keys_user_id ON system_api_keys (user_id);

-- Failed sign-ins with one address, which need not be anyone's. The id is a hash.
CREATE TABLE system_lockouts (
  id text COLLATE "C" PRIMARY KEY,
  failures bigint NOT NULL,
  locked_until timestamptz,
  expires_at timestamptz NOT NULL
);

-- A contact's way in to one website. The address is not the contact's e-mail column.
CREATE TABLE system_credentials (
  id uuid PRIMARY KEY,
  website_id uuid NOT NULL REFERENCES system_config (id) ON DELETE CASCADE,
  contact_id uuid NOT NULL REFERENCES contacts (id) ON DELETE CASCADE,
  address text COLLATE "C" NOT NULL,
  password_hash text COLLATE "C",
  UNIQUE (website_id, address),
  UNIQUE (contact_id, website_id)
);

-- A contact's session has a website. With a user too, it is that user impersonating the contact.
CREATE TABLE system_sessions (
  id uuid PRIMARY KEY,
  token_hash text COLLATE "C" NOT NULL UNIQUE,
  created_at timestamptz NOT NULL,
  expires_at timestamptz NOT NULL,
  website_id uuid REFERENCES system_config (id) ON DELETE CASCADE,
  contact_id uuid REFERENCES contacts (id) ON DELETE CASCADE,
  user_id uuid REFERENCES system_users (id) ON DELETE CASCADE
);
CREATE INDEX system_sessions_contact_id ON system_sessions (contact_id);
CREATE INDEX system_sessions_user_id ON system_sessions (user_id);
