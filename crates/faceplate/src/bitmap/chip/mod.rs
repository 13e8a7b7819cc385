//! The variants as types, and what each of them has.

mod facts;
mod ml9090a;
mod ml9092;

pub use facts::{
    Chip, HasContrast, HasDoubler, HasKeys, HasKnob, HasPortB, HasPortEnable, HasPortsCAndD,
    HasPwm, HasStandby,
};
pub use ml9090a::{Ml9090a01, Ml9090a02};
pub use ml9092::{Ml9092_01, Ml9092_01Ports, Ml9092_02, Ml9092_03, Ml9092_04};
