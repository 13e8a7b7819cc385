use super::facts::{Facts, variant};
use crate::bitmap::registers::{COMMON, Register};
use crate::bus::CHARGE_NS_PER_NF;

const ML9090A: Facts = Facts {
    segments: 80,
    commons: 18,
    key_rows: 5,
    key_columns: 5,
    write_ram: 0xE1,
    read_ram: 0xF1,
    read_keys: 0xD0,
    half_period_ns: 500,
    charge_ns_per_nf: CHARGE_NS_PER_NF,
    registers: COMMON,
    port_enable: 0,
};

variant!(
    /// ML9090A-01: port B takes the pins of COM11 to COM18.
    Ml9090a01,
    Facts { commons: 10, registers: COMMON | Register::PortB.bit(), ..ML9090A },
    [HasKeys, HasPortB]
);

variant!(
    /// ML9090A-02.
    Ml9090a02,
    ML9090A,
    [HasKeys]
);
