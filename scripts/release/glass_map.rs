//! Prints every segment of each glass whose layout is named as an argument. Its table has the same
//! name, with `.csv` or `.txt`.

use std::path::PathBuf;

use faceplate_glass::{Description, Error};

fn main() -> Result<(), Error> {
    for layout in std::env::args().skip(1).map(PathBuf::from) {
        let ending = if layout.with_extension("csv").exists() { "csv" } else { "txt" };
        Description::load(&layout, layout.with_extension(ending))?.with_glass(|glass| {
            println!("{} {:?}", layout.display(), glass.size());
            glass.for_each_segment(|it| println!("{} {:?} {:?}", it.bit(), it.area(), it.shape()));
        });
    }
    Ok(())
}
