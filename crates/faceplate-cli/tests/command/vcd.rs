//! VCD as IEEE 1364 and simulators write it.

use crate::host::*;
use crate::support::*;

/// `change` writes RS, E and the four data lines, which it gets as letters with DB7 first.
pub fn dump(declarations: &str, change: impl Fn(char, char, &str) -> String) -> String {
    let rows = hi(Host::parallel()).rows.into_iter().map(|(ns, levels)| {
        let letters: Vec<char> = levels.iter().map(|&high| if high { '1' } else { '0' }).collect();
        let data: String = letters[2..].iter().rev().collect();
        format!("#{ns}\n{}\n", change(letters[0], letters[1], &data))
    });
    format!(
        "$timescale 1ns $end\n{declarations}\n$enddefinitions $end\n{}",
        String::from_iter(rows)
    )
}

pub fn plainly(rs: char, e: char, data: &str) -> String {
    format!("{rs}r {e}e b{data} d")
}

const CONTROL: &str = "$var wire 1 r RS $end $var wire 1 e E $end";
const DATA: &str = "$var wire 4 d DB [7:4] $end";

#[test]
fn vectors_are_read_by_their_ranges() {
    let reversed = |rs, e, data: &str| plainly(rs, e, &data.chars().rev().collect::<String>());
    let shortest = |rs, e, data: &str| {
        plainly(rs, e, &format!("{:b}", u8::from_str_radix(data, 2).unwrap() << 4))
    };
    for vcd in [
        dump(&format!("{CONTROL} $var reg 4 d db[7:4] $end"), plainly),
        dump(&format!("{CONTROL} $var reg 4 d db [4:7] $end"), reversed),
        dump(&format!("{CONTROL} $var reg 64 d \\db $end"), shortest),
    ] {
        assert_has(&decode("ranges.vcd", vcd, ""), &[HI, "No rule"]);
    }
}

#[test]
fn the_levels_of_vhdl_and_of_extended_dumps_are_read() {
    let weak = dump(&format!("{CONTROL} {DATA}"), |rs, e, data| {
        plainly(rs, e, data).replace('1', "H").replace('0', "L")
    });
    let weak = weak.replace("#0\n", "#0\n$dumpvars Ur We b-UXU d $end\n#1\n");
    let ports = "$var port 1 <0 RS $end $var port 1 <1 E $end $var port [7:4] <2 DB $end";
    let extended = dump(ports, |rs, e, data| {
        let state = |letters: &str| letters.replace('1', "U").replace('0', "D");
        format!("p{rs} 6 6 <0 p{} 6 0 <1 p{} 6666 0000 <2", state(&e.to_string()), state(data))
    });
    for vcd in [weak, extended + "$vcdclose #999999999 $end"] {
        assert_has(&decode("levels.vcd", vcd, ""), &[HI, "No rule"]);
    }
}

#[test]
fn variables_that_are_not_in_use_do_no_harm() {
    let registers = (0..40_000).map(|at| format!("$var reg 32 z{at} r{at} [31:0] $end\n"));
    let others = "$scope struct pair $end $var logic 1 $ Channel 2 $end $var real 64 # volts $end
        $var string 1 s state $end $var int 4096 w wide $end $upscope $end $attrbegin misc 02 $end";
    let declarations = format!("{} {others} {CONTROL} {DATA}", String::from_iter(registers));
    let vcd = dump(&declarations, |rs, e, data| {
        format!("{} {e}$ r3.3 # sidle s b101 z7 $comment b1 e $end", plainly(rs, e, data))
    });
    assert_has(&decode("others.vcd", vcd, ""), &[HI, "No rule"]);
}

#[test]
fn scopes_have_a_greatest_depth() {
    let nested = |depth| {
        dump(&format!("{}{CONTROL} {DATA}", "$scope module m $end\n".repeat(depth)), plainly)
    };
    assert_has(&decode("deep.vcd", nested(256), ""), &[HI]);
    assert_has(&refusal("deep.vcd", nested(35_000), ""), &["deep.vcd:258: scopes may be 256 deep"]);
}

#[test]
fn damage_is_named_with_its_line() {
    let vcd = dump(&format!("{CONTROL} {DATA}"), plainly);
    for (from, to, cause) in [
        ("wire 4", "wire four", ":2: the VCD is damaged: \"wire four d DB [7:4]\" is not a type"),
        ("1ns", "1 week", ":1: the VCD is damaged: \"1 week\" is not a time"),
        ("#0\n", "#0\n?e\n", ":5: the VCD is damaged: \"?e\" is not a time or a value"),
        ("#0\n", "#soon\n", ":4: the VCD is damaged: \"#soon\" is not a time"),
    ] {
        assert_has(&refusal("damaged.vcd", vcd.replacen(from, to, 1), ""), &[cause]);
    }
}
