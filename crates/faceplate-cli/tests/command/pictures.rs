//! Where `decode` writes its pictures, and where it does not.

use crate::support::*;

#[test]
fn no_picture_overwrites_a_file_that_is_read() {
    let csv = slow_parallel().csv();
    let [capture, link] = [file("kept.csv", &csv), "kept-link.png"].map(|name| folder().join(name));
    let _ = std::fs::remove_file(&link);
    std::fs::hard_link(&capture, link).unwrap();
    let inputs = [file("kept-glass.toml", "layout"), file("kept-glass.csv", "table")];
    for (flags, cause) in [
        ("hd44780 --png kept.csv", "kept.csv: --png would overwrite the capture"),
        ("hd44780 --gif ./kept.csv", "--gif would overwrite the capture"),
        ("HD44780 --png kept-link.png", "--png would overwrite the capture"),
        ("ml9040 --png kept.pic --gif ./kept.pic", "--gif would overwrite --png"),
        ("ml9477 --glass kept-glass.toml --png kept-glass.toml", "overwrite the layout"),
        ("ml9477 --glass kept-glass.toml --gif kept-glass.csv", "overwrite the table"),
    ] {
        let (code, _, errors) = run(&format!("decode kept.csv --chip {flags}"));
        assert!(code == 1 && errors.contains(cause), "{flags}: {errors}");
    }
    let read = |name| std::fs::read_to_string(folder().join(name)).unwrap();
    assert_eq!((read("kept.csv"), inputs.map(read)), (csv, ["layout", "table"].map(String::from)));
}

#[test]
fn no_output_is_appended_to_a_file_that_is_read() {
    for (command, name, text) in [
        ("decode", "appended.csv", slow_parallel().csv()),
        ("cost", "appended.txt", "a\nb\n".into()),
    ] {
        let path = folder().join(file(name, &text));
        let input = std::fs::File::options().append(true).open(&path).unwrap();
        let output = faceplate(&format!("{command} --chip ml9040 {name}")).stdout(input).output();
        assert_has(&String::from_utf8_lossy(&output.unwrap().stderr), &["the redirected output"]);
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    }
}

#[test]
fn an_older_picture_is_replaced() {
    let (capture, picture) = (file("again.csv", slow_parallel().csv()), file("again.png", "old"));
    assert_has(&succeed(&format!("decode --chip hd44780 {capture} --png {picture}")), &["|Radio"]);
    assert!(std::fs::read(folder().join(picture)).unwrap().starts_with(b"\x89PNG"));
}
