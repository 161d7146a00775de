-- All of this is filled from the records when the database is opened.
truncate headings;
update derivation set rules_version = 0;
delete from indexes_set_aside where name = 'work_targets_by_key';
drop table work_targets;

create type verdict as enum ('AUTHORIZED', 'VARIANT', 'REPLACED', 'SPLIT', 'AMBIGUOUS', 'CONTRADICTED', 'NOT_FOUND');

-- The verdict on each field of a work that names a meeting: one row for each record that lists the
-- work, or else one row without a record.
create table work_links (
  record_id integer not null,
  position integer not null,
  verdict verdict not null,
  authority_id integer,
  -- The heading's own thesaurus has no record for it, so the record is of another.
  is_of_other_thesaurus boolean not null,
  -- Whether `vedette establish` would make a record for it.
  lacks_record boolean not null,
  -- The work's, so that a meeting's works can be read in order from the index.
  sort_key text collate "C" not null
);
create index work_links_by_work on work_links (record_id);
create index work_links_by_meeting on work_links (authority_id, sort_key, record_id) where authority_id is not null;
create index work_links_lacking_a_record on work_links (record_id) where lacks_record;
alter table works drop column sort_key;

-- Only the records that have works.
create table work_counts (
  authority_id integer primary key,
  count integer not null
);

-- A companion is listed among the records with works whenever its meeting has any. It is the
-- meeting's series, or a reference record that sends readers to the meeting.
create table companions (
  meeting_id integer not null,
  companion_id integer not null,
  is_series boolean not null
);
create index companions_by_meeting on companions (meeting_id);
create index companions_by_companion on companions (companion_id);

-- Two records of one meeting, of which the first names the second in a 7XX.
create table equivalent_pairs (
  holder_id integer not null,
  other_id integer not null
);
create index equivalent_pairs_by_holder on equivalent_pairs (holder_id);
create index equivalent_pairs_by_other on equivalent_pairs (other_id);

-- What a 7XX adds to the list of a thesaurus: mostly the name in another thesaurus, as a reference.
create table equivalent_entries (
  -- The record that has the 7XX.
  holder_id integer not null,
  thesaurus text collate "C" not null,
  list_key text collate "C" not null,
  filing_key text collate "C" not null,
  entry_kind entry_kind not null,
  -- The record that the entry leads to.
  authority_id integer not null,
  has_works boolean not null,
  -- The field that has the name.
  name_id integer not null,
  name_position integer not null,
  display text not null
);
create index equivalent_entries_by_holder on equivalent_entries (holder_id);
create index equivalent_entries_by_authority on equivalent_entries (authority_id);
create index equivalent_entries_by_name on equivalent_entries (thesaurus, filing_key);
create index equivalent_entries_in_order on equivalent_entries (thesaurus, list_key, entry_kind, authority_id);
create index equivalent_entries_with_works on equivalent_entries (thesaurus, list_key, entry_kind, authority_id)
  where has_works;

create type link_kind as enum ('WORK', 'SERIES', 'REFERENCE', 'EQUIVALENT');

-- The match keys and identifiers that were looked up to make a record's rows in the tables above.
-- Those rows are made again whenever a record with one of these keys is written.
create table link_keys (
  record_id integer not null,
  kind link_kind not null,
  key text collate "C" not null
);
create index link_keys_by_record on link_keys (record_id);
create index link_keys_by_key on link_keys (key);

alter table headings
  -- The thesaurus in whose list the record stands.
  add column list_thesaurus text collate "C",
  -- For a 7XX that gives the very same meeting, the thesaurus that it names. Empty if it names none.
  add column equivalent_in text collate "C",
  -- Whether the record or an equivalent of it has works, or is a companion of one that has.
  add column has_works boolean not null default false,
  -- Only an equivalent has. That counts in the list of one thesaurus, where the equivalent does not stand.
  add column by_equivalent boolean not null default false;

create index browse_list_by_thesaurus
  on headings (list_thesaurus, coalesce(dated_key, filing_key), entry_kind, authority_id, position)
  where entry_kind is not null and list_thesaurus is not null;
create index browse_list_with_works on headings (coalesce(dated_key, filing_key), entry_kind, authority_id, position)
  where entry_kind is not null and has_works;
create index listed_names_with_works on headings (filing_key, entry_kind, authority_id, position)
  where entry_kind is not null and has_works;
