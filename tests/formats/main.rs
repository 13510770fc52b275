//! Reading files. Every fixture is written by the code in `fixtures`.

mod agency;
mod fixtures;
mod mutation;
mod plain;
mod refusals;
