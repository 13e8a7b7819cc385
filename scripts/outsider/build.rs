fn main() -> Result<(), faceplate_glass::Error> {
    faceplate_glass::build("timer.toml", "timer.csv")?;
    faceplate_glass::build("scale.toml", "scale.txt")
}
