use super::facts::{Facts, variant};
use crate::bitmap::registers::{COMMON, PWM, Register};

// The start bytes follow the three instruction lists. The table under "Serial Interface
// Operation" repeats the ML9090A's and contradicts its own prose.
const ML9092: Facts = Facts {
    segments: 60,
    commons: 10,
    key_rows: 6,
    key_columns: 4,
    write_ram: 0xC1,
    read_ram: 0xE1,
    read_keys: 0xE0,
    half_period_ns: 250,
    // Its pull-up gives at least 20 uA at 5 V.
    charge_ns_per_nf: 700_000,
    registers: COMMON | Register::Contrast.bit(),
    port_enable: 0x04,
};

const WITH_PWM: Facts = Facts {
    key_rows: 5,
    key_columns: 5,
    registers: ML9092.registers | Register::PortB.bit() | PWM,
    ..ML9092
};

const NARROW: Facts = Facts { segments: 56, ..WITH_PWM };

variant!(
    /// ML9092-01 with KPS high.
    Ml9092_01,
    NARROW,
    [HasKeys, HasKnob, HasContrast, HasDoubler, HasPortB, HasPwm, HasPortEnable]
);

variant!(
    /// ML9092-01 with KPS low.
    Ml9092_01Ports,
    Facts { registers: NARROW.registers | Register::PortC.bit() | Register::PortD.bit(), ..NARROW },
    [HasPortsCAndD, HasKnob, HasContrast, HasDoubler, HasPortB, HasPwm, HasPortEnable]
);

variant!(
    /// ML9092-02.
    Ml9092_02,
    ML9092,
    [HasKeys, HasKnob, HasContrast, HasDoubler, HasPortEnable]
);

variant!(
    /// ML9092-03.
    Ml9092_03,
    ML9092,
    [HasKeys, HasKnob, HasContrast, HasStandby, HasPortEnable]
);

variant!(
    /// ML9092-04.
    Ml9092_04,
    WITH_PWM,
    [HasKeys, HasKnob, HasContrast, HasStandby, HasPortB, HasPwm, HasPortEnable]
);
