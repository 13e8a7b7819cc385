//! The CSV of Saleae Logic, with a time and a row for each change, and that of PulseView, with
//! comments and a row for each sample.

mod fields;
mod header;
mod lines;
mod rows;

pub(super) use header::open;
