//! Finds `memory.x`, and generates the constants of the two example glasses.

fn main() -> Result<(), faceplate_glass::Error> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=memory.x");
    faceplate_glass::build("../../glass/radio.toml", "../../glass/radio.csv")?;
    faceplate_glass::build("../../glass/head_unit.toml", "../../glass/head_unit.csv")
}
