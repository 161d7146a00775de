-- These are filled again from the records when the database is opened.
truncate headings, heading_targets, identifiers, searchable, work_targets, record_numbers;
update derivation set rules_version = 0;

-- Keys and identifiers are stored as text, because two different names can have one hash.
alter table headings
  alter column match_key type text collate "C" using '',
  alter column series_key type text collate "C" using '',
  alter column naco_key type text collate "C" using '',
  -- Whether the field has control subfields, which may call for a label of their own in a list.
  add column has_control_subfields boolean not null;

alter table heading_targets alter column identifier type text collate "C" using '';
alter table identifiers alter column identifier type text collate "C" using '';
alter table work_targets alter column key type text collate "C" using '';
alter table record_numbers alter column number type text collate "C" using '';
