-- `marc` is still JSON. PostgreSQL never looks inside it, and would parse every value of a `json`.
alter table records drop column digest, alter column marc type text;
alter table former_versions alter column marc type text;

-- These are filled again from the records when the database is opened.
truncate headings, heading_targets, identifiers, searchable, work_targets, record_numbers;
update derivation set rules_version = 0;

-- A key or identifier that is only looked up is stored as a hash of its text. Every other number
-- is an integer, so that binary COPY has one way to write it.
alter table headings
  alter column match_key type bigint using 0,
  alter column series_key type bigint using 0,
  alter column naco_key type bigint,
  -- Spares a list the record. Null for a tracing whose control subfields may call for a label.
  add column display text;

alter table heading_targets alter column identifier type bigint using 0;
alter table identifiers alter column identifier type bigint using 0, alter column rank type integer;
alter table searchable alter column first_year type integer, alter column last_year type integer;
alter table work_targets alter column key type bigint using 0, alter column rank type integer;

alter table record_numbers
  alter column number type bigint using 0,
  add column is_control_number boolean not null;
