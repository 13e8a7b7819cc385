//! What `cost` makes of good and bad files.

use faceplate_cli::chip_name::ChipName;
use faceplate_cli::cost::animation::Animation;
use faceplate_cli::cost::wire;

fn run(chip: ChipName, name: &str, contents: &[u8]) -> Result<String, String> {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    let mut out = Vec::new();
    Animation::load(&path)
        .and_then(|animation| wire::play(chip, &animation, &mut out))
        .map_err(|error| error.to_string())?;
    Ok(String::from_utf8(out).unwrap())
}

#[test]
fn raw_and_plain_images_give_the_same_trace() {
    let mut lit = [0; 16];
    lit[4] = 0x80;
    let raw = [b"P4\n32 4\n".as_slice(), &[0; 16], b"P4 # a comment\n32 4\n", &lit, b"\n"].concat();
    let plain = format!(
        "P1\r\n32 4\r\n{}\r\nP1 32 4 {}1{}",
        "0 ".repeat(128),
        "0".repeat(32),
        "0".repeat(95)
    );
    let trace = run(ChipName::Ml9477, "raw.pbm", &raw).unwrap();
    assert!(trace.ends_with("shown\nload 00 00 00 00 64\nshown\n# 5 bytes in 1 frames after the first: 5.0 a frame\n"), "{trace}");
    assert_eq!(run(ChipName::Ml9477, "plain.pbm", plain.as_bytes()), Ok(trace));
}

#[test]
fn text_is_read_as_windows_saves_it() {
    let trace = run(ChipName::Ml9040, "unix.txt", b"A\n\nB\n\n").unwrap();
    assert!(trace.contains("dr 41\nshown\nir 80\ndr 42\nshown\n"));
    let windows: Vec<u8> =
        "\u{FEFF}A\r\n\r\nB\r\n\r\n\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(run(ChipName::Ml9040, "windows.TXT", &windows), Ok(trace));
}

#[test]
fn bad_files_get_their_cause() {
    let cases: [(ChipName, &str, &[u8], &str); 9] = [
        (ChipName::Ml9477, "a.pbm", b"", "a.pbm: image 1: it does not start with P1 or P4"),
        (
            ChipName::Ml9477,
            "b.pbm",
            b"P4\n32 4\nabc",
            "b.pbm: image 1: it ends before its 32 x 4 dots do",
        ),
        (
            ChipName::Ml9477,
            "c.pbm",
            b"P4\n99999999999999999999 4\n",
            "must be numbers from 1 to 2048",
        ),
        (
            ChipName::Ml9477,
            "d.pbm",
            b"P1 1 1 0 P1 2 1 00",
            "image 2: it is 2 x 1, but the first is 1 x 1",
        ),
        (
            ChipName::Ml9092_01,
            "e.pbm",
            b"P1 1 1 0",
            "the images are 1 x 1, but the panel is 56 x 10",
        ),
        (ChipName::Ml9489, "f.pbm", b"P1 1 1 0", "160 segments each"),
        (ChipName::Ml9477, "g.txt", b"a\nb\n", "only the ml9040 takes text"),
        (
            ChipName::Ml9040,
            "h.txt",
            b"a\nseventeen letters\n",
            "h.txt:2: the line is longer than 16",
        ),
        (ChipName::Ml9040, "i.txt", b"a\nb\nc\n", "i.txt:3: a frame is two lines"),
    ];
    for (chip, name, contents, cause) in cases {
        let message = run(chip, name, contents).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
