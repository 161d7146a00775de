-- For a meeting's own heading: the match key of its name without number, date and place.
alter table headings add column series_key text collate "C";

create index headings_by_series on headings (series_key) where series_key is not null;

-- Lets a search list authorized headings before variants without sorting either.
create index authorized_headings on headings (filing_key, authority_id, position)
  where entry_kind = 'AUTHORIZED';

-- A row for each meeting. `words` has the words of all its forms, those of the authorized heading
-- with the weight A. Its places (@rome) and thesauri (#gnd) are words too, so that one index filters.
create table searchable (
  authority_id integer primary key,
  rank integer not null,
  first_year smallint,
  last_year smallint,
  words tsvector not null
);

create index searchable_by_word on searchable using gin (words) with (gin_pending_list_limit = 4096);

-- Every word that has been searchable, to correct typos against. None is ever taken out: a
-- correction counts only if it finds a record.
create table vocabulary (word text collate "C" primary key);

-- A row for each 087. `range_end` sorts after every number within the last one of a range.
create table government_numbers (
  authority_id integer not null,
  position integer not null,
  scheme text collate "C" not null,
  shelf_key text collate "C" not null,
  range_end text collate "C",
  primary key (authority_id, position)
);

create index government_numbers_on_shelf
  on government_numbers (scheme, shelf_key, authority_id, position);
create index government_numbers_by_key on government_numbers (shelf_key);
create index government_number_ranges on government_numbers (range_end) where range_end is not null;
