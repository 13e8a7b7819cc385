//! From a table to a checked layout and a picture.

use crate::support::*;

const TABLE: &str = "SEG COM1 COM2 COM3 COM4\n1 1A 1B 1C 1D\n2 1F 1G 1E ST\n";

#[test]
fn a_new_layout_passes_the_check_and_can_be_shown() {
    let table = file("new.csv", TABLE);
    file("new.toml", succeed(&format!("glass new {table} --chip ML9477")));
    assert_eq!(
        run("glass check new.toml"),
        (0, "new.toml: 8 segments, no errors, 0 warning(s)\n".into(), "".into())
    );
    assert!(
        succeed("glass check new.toml new.csv --map").ends_with("COM3 SEG2 1E\nCOM4 SEG2 ST\n")
    );
    assert_has(&succeed("glass check new.toml --rust"), &["pub const TEXT", "pub const ST"]);

    let picture = |flags: &str| {
        succeed(&format!("glass show new.toml --screenshot new.png {flags}"));
        std::fs::read(folder().join("new.png")).unwrap()
    };
    assert!(picture("--text 1") != picture("--text 2"));
}

#[test]
fn the_chip_or_commons_folds_a_list_of_bits() {
    let list = file("bits.csv", "D1,AM\nD27,ST\n");
    for flags in ["--chip lc75823", "--chip PT6523", "--segments 9 --commons 3"] {
        file("bits.toml", succeed(&format!("glass new {list} {flags}")));
        assert_eq!(succeed("glass check bits.toml --map"), "COM1 SEG1 AM\nCOM3 SEG9 ST\n");
    }
}

#[test]
fn the_check_gives_errors_and_warnings_together() {
    file("typos.toml", succeed(&format!("glass new {} --segments 8", file("typos.csv", TABLE))));
    file("typos.csv", TABLE.replace("1B", "1X").replace("ST", "SD"));
    let (code, out, notes) = run("glass check typos.toml");
    assert_eq!((code, out.as_str()), (1, ""));
    assert_has(
        &notes,
        &["error: typos.csv:2: \"1X\"", "error: typos.csv:3: \"SD\"", "warning: typos.toml:"],
    );
}

#[test]
fn a_wrong_command_line_has_an_exit_code_of_its_own() {
    assert_eq!(run("glass new table.csv").0, 2);
    assert_eq!(succeed("--version"), format!("faceplate {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn no_output_goes_into_an_input() {
    let layout = succeed(&format!("glass new {} --segments 8", file("kept.csv", TABLE)));
    file("kept.toml", &layout);
    let _ = std::fs::remove_file(folder().join("link.png"));
    std::fs::hard_link(folder().join("kept.csv"), folder().join("link.png")).unwrap();
    for picture in ["kept.toml", "./kept.csv", "link.png"] {
        let (code, _, errors) = run(&format!("glass show kept.toml --screenshot {picture}"));
        assert_eq!(code, 1);
        assert_has(&errors, &["the picture would overwrite this input"]);
    }
    for arguments in ["new kept.csv --segments 8", "check kept.toml", "check kept.toml --rust"] {
        let table = std::fs::File::options().append(true).open(folder().join("kept.csv")).unwrap();
        let output = faceplate(&format!("glass {arguments}")).stdout(table).output().unwrap();
        assert_has(&String::from_utf8_lossy(&output.stderr), &["kept.csv: the redirected output"]);
    }
    let read = |name| std::fs::read_to_string(folder().join(name)).unwrap();
    assert_eq!((read("kept.toml"), read("kept.csv")), (layout, TABLE.into()));
}

#[test]
fn a_screenshot_is_the_glass_alone_in_the_layouts_look() {
    let layout = succeed(&format!("glass new {} --segments 8", file("look.csv", TABLE)));
    let picture = |look: &str| {
        file("look.toml", layout.replace("dark-on-grey", look));
        succeed("glass show look.toml --screenshot look.png");
        image::open(folder().join("look.png")).unwrap().into_luma8()
    };
    for (look, is_dark_ink) in [("dark-on-grey", true), ("light-on-blue", false)] {
        let picture = picture(look);
        // The ground starts as far from the bottom as from the top, so no text is under it.
        let (top, bottom) = (picture[(14, 14)][0], picture[(14, picture.height() - 15)][0]);
        assert_eq!((top, top > 128), (bottom, is_dark_ink));
        assert_ne!(bottom, picture[(0, 0)][0]);
    }
}
