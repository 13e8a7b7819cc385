//! Generates the constants of the two example glasses.

fn main() -> Result<(), faceplate_glass::Error> {
    faceplate_glass::build("../glass/radio.toml", "../glass/radio.csv")?;
    faceplate_glass::build("../glass/head_unit.toml", "../glass/head_unit.csv")
}
