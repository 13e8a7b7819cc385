//! What a replay makes of traffic that a real chip may not have taken.

use std::time::Duration;

use faceplate_sim::{CharacterModel, Replay, Transfer};

const SAMPLE: Duration = Duration::from_micros(5);

fn play(mut replay: Replay, samples: impl IntoIterator<Item = u32>) {
    samples.into_iter().zip(0..).for_each(|(levels, at)| replay.sample(SAMPLE * at, levels));
}

#[test]
fn a_busy_chip_takes_or_loses_a_nibble() {
    for is_lost in [false, true] {
        let chip = CharacterModel::new(16, 2);
        let replay = Replay::new(&chip, &["DB4", "DB5", "DB6", "DB7", "E"], SAMPLE).unwrap();
        // Four bits, a home, and a nibble 100 us into that.
        let strobes =
            [2, 0, 2, 8].map(|nibble| [&[nibble, nibble | 16][..], &[nibble; 18]].concat());
        play(if is_lost { replay.with_loss_while_busy() } else { replay }, strobes.concat());
        let state = chip.controller_state(0).unwrap();
        assert_eq!((state.eight_bits, state.between_nibbles), (false, !is_lost));
        assert_eq!(chip.take_complaints().len(), 1);
    }
}

#[test]
fn a_message_that_nothing_acknowledged_can_be_left_unheard() {
    for (acknowledge, heard) in [(0, &[Transfer::Instruction(0x3F)][..]), (1, &[])] {
        let chip = CharacterModel::new(16, 2);
        chip.backpack(0x27, 100);
        chip.record_transfers();
        let bits = [0x27 << 1, 0x38, 0x3C, 0x38].into_iter().flat_map(|byte: u32| {
            (0..9).rev().map(move |bit| (byte << 1 | acknowledge) >> bit & 1)
        });
        let clocked = bits.flat_map(|sda| [sda, sda | 2, sda]);
        let replay = Replay::new(&chip, &["SDA", "SCL"], SAMPLE).unwrap();
        play(replay.with_real_acknowledges(), [3, 2].into_iter().chain(clocked));
        assert_eq!(chip.take_transfers(), heard);
    }
}
