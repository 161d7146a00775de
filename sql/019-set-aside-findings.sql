-- The findings of the audit that a cataloguer has judged to be false. A row counts only while its records are at these versions.
create table set_aside_findings (
  record_id integer not null,
  position integer not null,
  kind text not null,
  version integer not null,
  other_id integer,
  other_version integer,
  reason text not null,
  editor text,
  saved_at timestamptz not null default statement_timestamp(),
  primary key (record_id, position)
);
