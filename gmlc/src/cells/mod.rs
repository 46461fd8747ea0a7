//! The cell table: where each cell is, and how far it reaches.
//!
//! | Module | Job |
//! |---|---|
//! | `table` | The table, and finding a cell by its identity |
//! | `csv_file` | Reads it from CSV |
//! | `coverage` | Turns geographic areas into the cells or the tracking areas that cover them |

mod coverage;
mod csv_file;
mod table;
#[cfg(test)]
mod tests;

pub use table::CellTable;
