-- The indexes that a first load has dropped. Whoever opens the database next builds what is here.
create table indexes_set_aside (name text primary key, definition text not null);
