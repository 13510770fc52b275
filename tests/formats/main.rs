//! Reading and writing files. Every fixture is written by the code in `fixtures`, `volumes` and `packed`.

mod agency;
mod archives;
mod fixtures;
mod headers;
mod layouts;
mod more_agencies;
mod mutation;
mod packed;
mod plain;
mod refusals;
mod spectrum;
mod volumes;
mod writing;
