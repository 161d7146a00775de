-- The MARC record is the truth. `marc` holds it whole, as [leader, field...], where a field is
-- [tag, value] or [tag, indicator 1, indicator 2, code, value, code, value...]. An object
-- stands in for the leader where there is more to say: {leader, dataOrder, isUnimarc}.
create table records (
  id integer primary key,
  identity text collate "C" not null unique,
  agency text collate "C" not null,
  control_number text not null,
  version integer not null,
  is_deleted boolean not null,
  -- The 005 of the last version that was imported, which orders those that come from outside.
  stamp text collate "C",
  -- Of the record's content, whatever the file format it came in.
  digest text collate "C" not null,
  saved_at timestamptz not null default statement_timestamp(),
  marc json not null
);

create table former_versions (
  record_id integer not null references records,
  version integer not null,
  saved_at timestamptz not null,
  marc json not null,
  primary key (record_id, version)
);

-- The rest is derived from `records.marc`, by the rules whose version stands here. It has no
-- foreign keys: it is written with its record in one transaction, and they would slow COPY down.
create table derivation (rules_version integer not null);
insert into derivation values (0);

create type heading_role as enum ('HEADING', 'SEE_FROM', 'SEE_ALSO', 'EQUIVALENT', 'DELETED');

-- In the order in which entries with one filing key are listed.
create type entry_kind as enum ('AUTHORIZED', 'SEE', 'SEE_ALSO', 'REFERENCE');

-- A row for each 1XX, 4XX, 5XX and 7XX. A deleted record has only its 1XX, in the role DELETED.
create table headings (
  authority_id integer not null,
  position integer not null,
  role heading_role not null,
  entry_kind entry_kind,
  type text collate "C" not null,
  match_key text collate "C" not null,
  filing_key text collate "C" not null,
  thesaurus text collate "C",
  primary key (authority_id, position)
);

create index headings_by_match_key on headings (match_key);

create index browse_list on headings (filing_key, entry_kind, authority_id, position)
  where entry_kind is not null;

-- Without it, a list of the rare kinds alone would be sieved out of the whole.
create index browse_list_of_rare_kinds on headings (filing_key, entry_kind, authority_id, position)
  where entry_kind in ('SEE_ALSO', 'REFERENCE');

create index headings_by_thesaurus on headings (thesaurus) where thesaurus is not null;

-- A row for each $0 of a 5XX or 7XX.
create table heading_targets (
  authority_id integer not null,
  position integer not null,
  identifier text collate "C" not null
);

create index heading_targets_by_heading on heading_targets (authority_id, position);
create index heading_targets_by_identifier on heading_targets (identifier);

create table identifiers (
  authority_id integer not null,
  -- 0 the record's own number, 1 its number in another system, 2 a cancelled one.
  rank smallint not null,
  identifier text collate "C" not null
);

create index identifiers_by_authority on identifiers (authority_id);
create index identifiers_by_identifier on identifiers (identifier);
