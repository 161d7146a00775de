-- Thousands of see-alsos can share a key. With the role in the index, a look-up of a name passes over them.
delete from indexes_set_aside where name = 'headings_by_match_key';
drop index if exists headings_by_match_key;
create index headings_by_match_key on headings (match_key, role);
