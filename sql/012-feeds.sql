-- The repositories and activity streams that "vedette sync" follows.
create table feeds (
  id uuid primary key default gen_random_uuid(),
  url text not null,
  -- The OAI-PMH set. Empty for the whole repository.
  set_name text not null,
  -- Every change before this time has been imported. Null until there is one: all records are due.
  place timestamptz,
  -- Whose 001s the feed's identifiers end in, once a record has shown that they do.
  agency text,
  succeeded_at timestamptz,
  unique (url, set_name)
);

-- A deleted OAI-PMH header has only the identifier, so the record of one that does not end in its 001 is noted.
create table feed_identifiers (
  feed_id uuid not null references feeds on delete cascade,
  identifier text not null,
  agency text not null,
  control_number text not null,
  primary key (feed_id, identifier)
);
