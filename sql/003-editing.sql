create type origin as enum ('IMPORT', 'EDIT', 'MERGE', 'RESTORE');

-- Numbers every version of every record. It is drawn from only under the writers' lock, which is
-- held until commit, so the numbers become visible in order and a reader of the feed misses none.
create sequence change_number;

alter table records
  add column origin origin not null default 'IMPORT',
  add column file_name text,
  add column change bigint not null default nextval('change_number');

alter table former_versions
  add column origin origin not null default 'IMPORT',
  add column file_name text,
  add column change bigint not null default nextval('change_number');

create unique index records_by_change on records (change);
create unique index former_versions_by_change on former_versions (change);

alter table headings
  -- For a 1XX: a short hash of its key under the NACO comparison rules. It only narrows a search.
  add column naco_key integer,
  -- A variant that was once the heading. Links that still use it lead to the record.
  add column is_former boolean not null default false;

create index headings_by_naco_key on headings (naco_key) where role = 'HEADING';
