//! The rig as a preview works it: once a frame, however slow the frames are.

use std::time::Duration;

use clap::ValueEnum;
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::rig::Rig;
use faceplate_stereo::Button;

#[test]
fn every_tap_counts_once_however_slow_the_frames() {
    for &chip in ChipName::value_variants() {
        for frame_ms in [1, 16, 100, 300, 2000] {
            let mut rig = Rig::new(chip).unwrap();
            let before = rig.stereo.indicators().volume;
            for taps in [0, 1, 0, 2] {
                rig.probe.wait(Duration::from_millis(frame_ms));
                for down in [true, false].repeat(taps) {
                    rig.set(Button::Plus, down);
                }
                rig.finish_moves().unwrap();
                rig.step().unwrap();
            }
            assert_eq!(rig.stereo.indicators().volume, before + 3, "{chip}, {frame_ms} ms a frame");
        }
    }
}
