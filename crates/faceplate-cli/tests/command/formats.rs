//! The same capture in every format, and files that are none.

use std::io::{Cursor, Write};
use std::process::{Command, Stdio};

use crate::host::*;
use crate::support::*;

/// The screens without their times, and the verdict.
fn screens(name: &str, flags: &str) -> Vec<String> {
    let out = succeed(&format!("decode --chip ml9040 {flags} {name}"));
    let lines = out
        .lines()
        .filter(|line| line.starts_with(['|', 'N', 'B']) && line.contains(char::is_alphabetic));
    lines.take(4).map(|line| line.split(',').next().unwrap().into()).collect()
}

const SCREENS: [&str; 4] =
    ["|Radio           |", "|FM 98.5         |", "|Traffic news    |", "No rule was broken"];

fn session(metadata: &str, chunks: &[&[u8]]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let names =
        ["metadata".to_owned()].into_iter().chain((1..).map(|number| format!("logic-1-{number}")));
    for (name, contents) in names.zip([metadata.as_bytes()].iter().chain(chunks)) {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(contents).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

const METADATA: &str = "[device 1]\ncapturefile=logic-1\nsamplerate=500 kHz\nunitsize=3\nprobe1=noise\n\
    probe9=rs\nprobe10=e\nprobe11=d4\nprobe12=d5\nprobe13=d6\nprobe14=d7\n";

#[test]
fn a_session_is_read_across_chunks_that_split_a_sample() {
    let samples = slow_parallel().samples(2000).into_iter().zip([0, 1].into_iter().cycle());
    let bytes: Vec<u8> = samples.flat_map(|(levels, noise)| [noise, levels, 0xFF]).collect();
    let chunks: Vec<&[u8]> = bytes.chunks(20_000).collect();
    assert_eq!(screens(file("chunks.sr", session(METADATA, &chunks)), ""), SCREENS);
}

#[test]
fn csv_is_read_however_it_was_saved() {
    let csv = slow_parallel().csv();
    let utf16: Vec<u8> =
        format!("\u{FEFF}{csv}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for form in [
        csv.clone().into_bytes(),
        csv.replace("Time [s]", "Time[s]").replace(',', ", ").replace('\n', "\r\n").into_bytes(),
        csv.replace(',', ";").replace('.', ",").into_bytes(),
        csv.replace("RS,E,DB4", "LCD_RS,en,D4").into_bytes(),
        utf16,
    ] {
        assert_eq!(screens(file("saved.csv", form), ""), SCREENS);
    }
}

#[test]
fn saleae_may_give_dates_and_have_no_level() {
    let csv = hi(Host::backpack(0x27)).csv();
    let (header, rows) = csv.split_once('\n').unwrap();
    let each_row = |header: &str, change: &dyn Fn(&str) -> String| {
        rows.lines().fold(format!("{header}\n"), |csv, row| csv + &change(row) + "\n")
    };
    // Midnight falls between the start-up's first two nibbles.
    let dated = |row: &str| {
        let ns = row[2..11].parse::<u64>().unwrap() + 948_000_000;
        let second = ["2025-12-31T23:59:59", "2026-01-01T00:00:00"][ns as usize / 1_000_000_000];
        format!("{second}.{:09}+01:00{}", ns % 1_000_000_000, &row[11..])
    };
    let plain = decode("saleae.csv", &csv, "");
    assert_has(&plain, &[HI]);
    for form in [
        each_row(header, &dated),
        each_row(header, &dated).replace("+01:00", "+0100"),
        each_row(header, &dated).replace("+01:00", ""),
        each_row(&format!("{header},\"A, B\",C|D"), &|row| format!("{row},X,X")),
        each_row(&(header.to_owned() + &",Q".repeat(1100)), &|row| {
            row.to_owned() + &",0".repeat(1100)
        }),
        csv.replacen(",1,1\n", ",X,X\n0.01,1,1\n", 1),
        csv.clone() + "1.0,X,X\n",
    ] {
        assert_eq!(decode("saleae.csv", form, ""), plain);
    }
    let damaged = each_row(header, &dated).replacen(",1,1\n", ",n/a,1\n", 1);
    assert_has(&refusal("saleae.csv", damaged, ""), &[":2: \"n/a\" is not a level"]);
    let gap = csv.replacen(",1,1\n", ",1,1\n0.01,1,X\n0.02,1,1\n", 1);
    assert_has(&decode("saleae.csv", gap, ""), &[HI, "1 gap(s) in SDA"]);
}

#[test]
fn an_analyzers_table_is_refused_with_what_to_export() {
    for table in [
        "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.05,0,0x27,0x3C,Write,ACK\n",
        "Time [s],Packet ID,MOSI,MISO\n0.05,0,1,0\n",
        "name,type,start_time,duration,\"ack\"\n\"I2C\",\"start\",0.05,0.000001,\n",
        "Time [s], Analyzer Name, Decoded Protocol Result\n0.05,I2C,Setup Write to [0x4E] + ACK\n",
    ] {
        assert_has(&refusal("table.csv", table, ""), &["analyzer's table", "Export Raw Data"]);
    }
    let analog = "Trigger [s],Time [s],SCL,SDA\n0.5,0.25,3.29,3.31\n";
    assert_has(&refusal("table.csv", analog, ""), &["no rows of levels", "digital channels"]);
}

#[test]
fn pulseview_gives_a_row_for_each_sample() {
    let row = |levels: u8| {
        (0..6).map(|bit| (levels >> bit & 1).to_string()).collect::<Vec<_>>().join(",") + "\n"
    };
    let rows: String = slow_parallel().samples(2000).into_iter().map(row).collect();
    let header = "; Channels (6/8): RS, E, D4, D5, D6, D7\n; Samplerate: 500 kHz\nlogic,logic,logic,logic,logic,logic\n";
    assert_eq!(screens(file("rows.csv", format!("{header}{rows}")), ""), SCREENS);

    let bare = file("bare.csv", format!("RS,E,D4,D5,D6,D7\n{rows}"));
    assert_has(&run(&format!("decode --chip ml9040 {bare}")).2, &["give --sample-rate"]);
    assert_eq!(screens(bare, "--sample-rate 500k"), SCREENS);
}

#[test]
fn a_vcd_may_have_the_data_lines_as_one_bus() {
    let rows = slow_parallel().rows.into_iter().map(|(ns, levels)| {
        let bits: String = levels.iter().rev().map(|&high| if high { '1' } else { '0' }).collect();
        format!("#{}\n{}r {}e b{} d\n", 1000 * ns, &bits[5..], &bits[4..5], &bits[..4])
    });
    let header = "$timescale 1 ps $end $var wire 1 r RS $end $var wire 1 e E $end $var wire 4 d DB [7:4] $end $enddefinitions $end\n";
    assert_eq!(
        screens(file("bus.vcd", header.to_owned() + &rows.collect::<String>()), ""),
        SCREENS
    );
}

#[test]
#[ignore = "needs sigrok-cli; scripts/check-captures runs it"]
fn what_sigrok_writes_is_read() {
    let convert = |arguments: String| {
        let status =
            Command::new("sigrok-cli").args(arguments.split(' ')).current_dir(folder()).status();
        assert!(status.unwrap().success(), "{arguments}");
    };
    // At 24 MHz a sample is no whole number of nanoseconds.
    for (rate, period_ns) in [(500_000, 2000), (24_000_000, 42)] {
        let raw = file("sigrok.bin", slow_parallel().samples(period_ns));
        convert(format!(
            "-I binary:numchannels=6:samplerate={rate} -i {raw} -C 0=RS,1=E,2=D4,3=D5,4=D6,5=D7 -o sigrok.sr"
        ));
        assert_eq!(screens("sigrok.sr", ""), SCREENS);
        let from_session = succeed("decode --chip ml9040 sigrok.sr");
        for format in ["vcd", "csv", "csv:time=true:dedup=true", "csv:time=true:label=channel"] {
            convert(format!("-i sigrok.sr -O {format} -o sigrok.txt"));
            assert_eq!(
                succeed("decode --chip ml9040 sigrok.txt"),
                from_session,
                "{format} at {rate}"
            );
        }
    }
}

#[test]
fn files_that_are_no_whole_capture_are_refused() {
    let (csv, whole) = (slow_parallel().csv(), session(METADATA, &[&[0; 3000]]));
    let header = "$timescale 1 ns $end\n$var wire 1 ! SCL $end\n$var wire 1 \" SDA $end\n$enddefinitions $end\n";
    let cases: [(Vec<u8>, &str); 14] = [
        (b"".into(), "bad: the file is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0".into(), "bad: this is not a sigrok session"),
        (b"Dear reader,\nthis is a letter.\n".into(), "bad: this is not a sigrok session"),
        (whole[..whole.len() - 30].into(), "bad: the session file is cut short"),
        (session(METADATA, &[]), "it lacks the samples"),
        (session(METADATA, &[&[0; 7]]), "it ends within a sample"),
        (session(&METADATA.replace("=3", "=9999"), &[]), "1 to 1024 bytes a sample"),
        (header[..30].into(), "the VCD is cut short"),
        (header.into(), "bad: the capture has no samples"),
        (format!("{header}#0 1! 1\"\n#5000 0!\n#50").into(), "bad:7: the time goes back"),
        (format!("{header}#0 1! 1\"\n#99999999999999999 0!\n").into(), "a capture may last a year"),
        (csv[..csv.len() - 4].into(), "so the file is cut short"),
        ("Time [s],SCL,SDA\n0.0,1,1\n0.1,1,3.3\n".into(), "bad:3: \"3.3\" is not a level"),
        ("Time [s],SCL,SDA\n0.0,1,1\n0.1,0,1\n".into(), "there is no traffic for an ml9040"),
    ];
    for (contents, cause) in cases {
        let (code, _, errors) = run(&format!("decode --chip ml9040 {}", file("bad", contents)));
        assert!(code == 1 && errors.contains(cause), "{cause}: {errors}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let name = file("pipe.csv", slow_parallel().csv());
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = faceplate(&format!("decode --chip ml9040 --instructions {name}"));
    let output = command.stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert!(output.status.success() && !String::from_utf8_lossy(&output.stderr).contains("error"));
}
