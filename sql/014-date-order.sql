-- These are filled again from the records when the database is opened.
truncate headings;
update derivation set rules_version = 0;

alter table headings
  -- The filing key with the meeting's year put after its name. Null where the filing key has it there already, or has none.
  add column dated_key text collate "C",
  -- For a row with a `dated_key`: how many characters of both keys are the name, with its closing space.
  add column name_length integer,
  -- Whether the name may be what a catalogue means by the heading of a meeting.
  add column may_be_cited boolean not null;

-- The browse list is in the order of the dated keys. Names are still looked up by their filing keys.
delete from indexes_set_aside where name in ('browse_list', 'browse_list_of_rare_kinds');
drop index if exists browse_list, browse_list_of_rare_kinds;

create index listed_names on headings (filing_key, entry_kind, authority_id, position)
  where entry_kind is not null;
create index browse_list on headings (coalesce(dated_key, filing_key), entry_kind, authority_id, position)
  where entry_kind is not null;
create index browse_list_of_rare_kinds on headings (coalesce(dated_key, filing_key), entry_kind, authority_id, position)
  where entry_kind in ('SEE_ALSO', 'REFERENCE');

-- The time up to which a feed has been imported.
alter table feeds rename column place to checkpoint;
