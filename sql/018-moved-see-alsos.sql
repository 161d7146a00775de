-- A record that was renamed, merged or deleted here waits for the see-alsos that use a name which it gave up.
alter type link_kind add value 'FORMER_NAME';

-- The row in `headings` of such a see-also is listed under the record's present name, or not at all.
-- This keeps what the see-also's own field gave for that row.
create table moved_see_alsos (
  authority_id integer not null,
  position integer not null,
  filing_key text collate "C" not null,
  dated_key text collate "C",
  name_length integer,
  display text not null,
  -- The field whose name it is listed under. Null if it is left out of the list.
  name_id integer,
  name_position integer,
  primary key (authority_id, position)
);
