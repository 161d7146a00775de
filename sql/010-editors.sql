-- The cataloguers who have a token of their own. A row outlives its token, so that a name is never taken by mistake.
create table editors (
  name text primary key,
  -- The SHA-256 of the token, in hexadecimal. Null once the token is withdrawn.
  token_digest text unique,
  changed_at timestamptz not null default now()
);

-- Who saved the version. Null for an import, and for the shared token.
alter table records add column editor text;
alter table former_versions add column editor text;
