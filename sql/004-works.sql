create type record_format as enum ('AUTHORITY', 'BIBLIOGRAPHIC', 'HOLDINGS', 'UNIMARC');

alter table records add column format record_format not null default 'AUTHORITY';
alter table former_versions add column format record_format not null default 'AUTHORITY';

-- The feed is of authority records alone.
drop index records_by_change, former_versions_by_change;
create unique index records_by_change on records (change) where format = 'AUTHORITY';
create unique index former_versions_by_change on former_versions (change) where format = 'AUTHORITY';

-- A row for each bibliographic record that names a meeting and is not deleted.
create table works (
  record_id integer primary key,
  sort_key text collate "C" not null
);

-- A row for each way in which a work's heading may name an authority record. Rank 0 is a $0, 1 the
-- match key of the whole heading, and the higher ones its keys without subdivisions or title.
create table work_targets (
  record_id integer not null,
  position integer not null,
  rank smallint not null,
  key text collate "C" not null
);

create index work_targets_by_heading on work_targets (record_id, position);
create index work_targets_by_key on work_targets (key);

-- A bibliographic or holdings record's own numbers, and the number in a holdings record's 004.
create table record_numbers (
  record_id integer not null,
  is_own boolean not null,
  organization text collate "C",
  number text collate "C" not null
);

create index record_numbers_by_record on record_numbers (record_id);
create index record_numbers_by_number on record_numbers (number);
