-- A harvester asks for the records that changed after some time.
create index records_by_time on records (saved_at) where format = 'AUTHORITY';
