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
