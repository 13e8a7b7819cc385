//! The names that `--chip` takes.

use std::fmt;

use clap::ValueEnum;

/// A controller, and for the ML9489 its bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ChipName {
    /// 80 x 10 dots
    #[value(name = "ml9090a-01")]
    Ml9090a01,
    /// 80 x 18 dots
    #[value(name = "ml9090a-02")]
    Ml9090a02,
    /// 56 x 10 dots, PWM
    #[value(name = "ml9092-01")]
    Ml9092_01,
    /// 60 x 10 dots
    #[value(name = "ml9092-02")]
    Ml9092_02,
    /// 60 x 10 dots
    #[value(name = "ml9092-03")]
    Ml9092_03,
    /// 60 x 10 dots, PWM
    #[value(name = "ml9092-04")]
    Ml9092_04,
    /// 160 x 4 segments, three-wire
    Ml9489,
    /// 160 x 4 segments, I2C
    #[value(name = "ml9489-i2c")]
    Ml9489I2c,
    /// 32 x 4 segments
    Ml9477,
    /// 16 x 2 characters; also as hd44780
    #[value(alias = "hd44780")]
    Ml9040,
}

impl fmt::Display for ChipName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}
