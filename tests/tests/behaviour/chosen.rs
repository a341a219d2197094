//! Units that are chosen at run time: `UnitOf`, `AsWritten` and `Column`.

mod as_written;
mod columns;
mod stored;
mod unit_of;
