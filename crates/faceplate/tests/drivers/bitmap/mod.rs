mod bring_up;
mod bytes;
mod detach;
mod features;
mod optimum;
mod pictures;
mod recovery;

/// Calls a generic function with the type and the model of each variant.
macro_rules! for_each_variant {
    ($test:ident $(, $argument:expr)*) => {{
        use faceplate::bitmap::chip::*;
        use faceplate_sim::BitmapModel;
        $test::<Ml9090a01, 8, 9>(BitmapModel::ml9090a_01 $(, $argument)*);
        $test::<Ml9090a02, 16, 17>(BitmapModel::ml9090a_02 $(, $argument)*);
        $test::<Ml9092_01, 8, 9>(BitmapModel::ml9092_01 $(, $argument)*);
        $test::<Ml9092_01Ports, 8, 9>(BitmapModel::ml9092_01_ports $(, $argument)*);
        $test::<Ml9092_02, 8, 9>(BitmapModel::ml9092_02 $(, $argument)*);
        $test::<Ml9092_03, 8, 9>(BitmapModel::ml9092_03 $(, $argument)*);
        $test::<Ml9092_04, 8, 9>(BitmapModel::ml9092_04 $(, $argument)*);
    }};
}
use for_each_variant;

fn duties<C: faceplate::bitmap::chip::Chip, const LEAST: u8, const MIDDLE: u8>()
-> [faceplate::bitmap::Options<C>; 3] {
    use faceplate::bitmap::Options;
    [Options::new().commons::<LEAST>(), Options::new().commons::<MIDDLE>(), Options::new()]
}
