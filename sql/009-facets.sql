-- These are filled again from the records when the database is opened.
update derivation set rules_version = 0;

-- What facets count, so that they need not read the records. U+001F stands between two values.
alter table searchable add column places text, add column thesauri text;
