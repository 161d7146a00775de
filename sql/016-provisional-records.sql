-- A version that Vedette made by itself: a provisional record, or that record once a real one has replaced it.
alter type origin add value 'ESTABLISH';

-- An import asks whether there is any provisional record for it to replace.
create index records_made_here on records (origin) where origin <> 'IMPORT' and not is_deleted;
