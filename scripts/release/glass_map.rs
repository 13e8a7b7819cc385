//! Prints every segment of each glass whose files are named, without their endings, as arguments.

use faceplate_glass::{Description, Error};

fn main() -> Result<(), Error> {
    for stem in std::env::args().skip(1) {
        let description = Description::load(format!("{stem}.toml"), format!("{stem}.csv"))?;
        description.with_glass(|glass| {
            println!("{stem} {:?}", glass.size());
            glass.for_each_segment(|it| println!("{} {:?} {:?}", it.bit(), it.area(), it.shape()));
        });
    }
    Ok(())
}
