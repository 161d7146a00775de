create type batch_kind as enum
  ('IMPORT', 'SYNC', 'ESTABLISH', 'CREATE', 'EDIT', 'NAME_CHANGE', 'MERGE', 'DELETE', 'RESTORE', 'UNDO');

-- What one command or one action at the desk wrote. A long one spans many transactions.
create table batches (
  id integer primary key,
  kind batch_kind not null,
  -- Of its first write.
  saved_at timestamptz not null default statement_timestamp(),
  editor text,
  file_name text,
  created integer not null default 0,
  updated integer not null default 0,
  deleted integer not null default 0,
  -- For an undo, the batch that it takes back.
  undoes integer,
  -- The undo that has gone through all of this batch, unless that was undone in turn.
  undone_by integer,
  -- An undo that has not reached its end. The next undo of the same batch goes on with it.
  is_unfinished boolean not null default false
);
create index batches_by_editor on batches (editor, id) where editor is not null;
create index batches_unfinished on batches (undoes) where is_unfinished;

-- `batch` is null for the versions that were saved before there were batches.
--
-- `restores` is set on a version that an undo wrote. It is the number of the version whose MARC, origin and
-- stamp it has again. 0 means that the record did not exist: it is marked as deleted, and has no derived rows.
alter table records add column batch integer, add column restores integer;
alter table former_versions add column batch integer, add column restores integer, add column stamp text collate "C";

create index records_by_batch on records (batch, id) where batch is not null;
create index former_versions_by_batch on former_versions (batch, record_id) where batch is not null;

-- The desk looks through the names of deleted records.
create index deleted_headings on headings (authority_id) where role = 'DELETED';
