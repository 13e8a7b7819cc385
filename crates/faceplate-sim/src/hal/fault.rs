use std::fmt;

use embedded_hal::{digital, i2c, spi};

/// The error of a model's pins and buses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The failure asked for with [`Model::fail_after`](crate::Model::fail_after).
    Injected,
    /// No I2C slave acknowledged.
    NoAcknowledge,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "an injected bus fault",
            Self::NoAcknowledge => "no I2C acknowledge",
        })
    }
}

impl std::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Bus,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Unknown),
        }
    }
}
