-- A version that has gained or lost its source has another identity, and is found by its number.
create index records_by_number on records ((left(replace(control_number, ' ', ''), 200) collate "C"));

-- An authority record's LCCN in the form of an identity, where that is not its identity already.
alter table records add column lccn text collate "C";
update records
   set lccn = nullif('(dlc)' || lower(replace(substring(marc from '\["010",".",".","a","([a-zA-Z0-9 ]{8,20})["/]'), ' ', '')), identity)
 where format = 'AUTHORITY' and identity not like '(dlc)n%' and marc like '%["010",%';
create index records_by_lccn on records (lccn) where lccn is not null;

-- The match key of a name without its non-sorting words, if it has any.
alter table headings add column short_key text collate "C";
create index headings_by_short_key on headings (short_key) where short_key is not null;
