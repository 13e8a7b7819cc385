//! What real simulators write of a design that shows `Hi`.

use std::process::Command;

use crate::host::HI;
use crate::support::*;

fn decode_after(commands: &[&str], dump: &str) -> String {
    for command in commands {
        let mut words = command.split(' ');
        let status = Command::new(words.next().unwrap()).args(words).current_dir(folder()).status();
        assert!(status.unwrap().success(), "{command}");
    }
    succeed(&format!("decode --chip hd44780 {dump}"))
}

/// A 4-bit bus from a module with a clock, among variables with names like those of lines.
const VERILOG: &str = r#"`timescale 1ns / 1ps
module writer(input clk, output reg rs, output reg e, output reg [3:0] data);
  reg [7:0] d = 0;
  wire en = d[3];
  real volts = 3.3;
  event sent;
  always @(posedge clk) d <= d + 1;
  task nibble(input select, input [3:0] value);
    begin
      rs = select; data = value;
      #1000 e = 1; #1000 e = 0; #1000 data = 4'bz; -> sent; #2000000;
    end
  endtask
  localparam [47:0] NIBBLES = 48'h3332280C4869;
  integer i;
  initial begin
    #1000 e = 0; #20000000;
    for (i = 11; i >= 0; i = i - 1) nibble(i < 4, NIBBLES[4 * i +: 4]);
    $dumpoff; #1000 $finish;
  end
endmodule
module tb;
  logic clk = 0;
  always #100 clk = !clk;
  writer lcd(.clk(clk));
  initial begin $dumpfile("icarus.vcd"); $dumpvars; end
endmodule
"#;

#[test]
#[ignore = "needs Icarus Verilog; scripts/check-captures runs it"]
fn what_icarus_verilog_writes_is_read() {
    file("icarus.sv", VERILOG);
    let out =
        decode_after(&["iverilog -g2012 -o icarus.vvp icarus.sv", "vvp icarus.vvp"], "icarus.vcd");
    assert_has(&out, &[HI, "No rule was broken"]);
}

/// An open-drain I2C bus with weak pull-ups, on which each byte is acknowledged.
const VHDL: &str = r#"library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture sim of tb is
  signal i2c : std_logic_vector(0 to 1);
  signal never_set : std_logic_vector(3 downto 0);
  signal count : integer := 0;
  constant NIBBLES : std_logic_vector(0 to 47) := x"3332280C4869";
begin
  i2c <= "HH";
  process
    procedure set(scl, sda : std_logic) is begin
      i2c <= "ZZ";
      if scl = '0' then i2c(0) <= '0'; end if;
      if sda = '0' then i2c(1) <= '0'; end if;
      wait for 5 us;
    end;
    procedure send(byte : std_logic_vector(0 to 7)) is
      constant BITS : std_logic_vector(0 to 8) := byte & '0';
    begin
      for i in BITS'range loop set('0', BITS(i)); set('1', BITS(i)); end loop;
    end;
    variable rs : std_logic := '0';
  begin
    set('1', '1');
    for i in 0 to 11 loop
      wait for 5 ms;
      count <= i;
      if i = 8 then rs := '1'; end if;
      set('1', '0'); send(x"4E");
      send(NIBBLES(4 * i to 4 * i + 3) & "100" & rs);
      send(NIBBLES(4 * i to 4 * i + 3) & "110" & rs);
      send(NIBBLES(4 * i to 4 * i + 3) & "100" & rs);
      set('0', '0'); set('1', '0'); set('1', '1');
    end loop;
    wait;
  end process;
end;
"#;

#[test]
#[ignore = "needs GHDL; scripts/check-captures runs it"]
fn what_ghdl_writes_is_read() {
    file("ghdl.vhd", VHDL);
    let out = decode_after(&["ghdl -c ghdl.vhd -r tb --vcd=ghdl.vcd"], "ghdl.vcd");
    assert_has(&out, &[HI, "No rule was broken"]);
}
