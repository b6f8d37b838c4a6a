//! The helpers for shaders and for mapped memory.

use std::io::{Cursor, ErrorKind};
use vk_bindings::util::{read_spv, Align};

const MODULE: [u32; 2] = [0x0723_0203, 0x0001_0600];

#[test]
fn spir_v_is_read_in_either_byte_order_from_its_start() {
    for bytes in [MODULE.map(u32::to_le_bytes), MODULE.map(u32::to_be_bytes)] {
        let mut source = Cursor::new(bytes.concat());
        source.set_position(4);
        assert_eq!(read_spv(&mut source).unwrap(), MODULE);
    }
}

#[test]
fn what_is_no_spir_v_is_refused_with_the_reason() {
    let cut = &MODULE.map(u32::to_le_bytes).concat()[..7];
    for (bytes, reason) in [(cut, "4-byte words"), (b"GLSL", "magic number"), (b"", "magic number")]
    {
        let error = read_spv(&mut Cursor::new(bytes)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidData);
        assert!(error.to_string().contains(reason), "{error}");
    }
}

/// Eight words after `change` had the first `size` bytes of them.
fn memory_after<T>(alignment: u64, size: u64, change: impl FnOnce(Align<T>)) -> [u32; 8] {
    let mut memory = [0; 8];
    assert!(size <= 32 && align_of::<T>() <= 4);
    // SAFETY: the bytes are there and aligned, and the `Align` does not outlive this call.
    change(unsafe { Align::new(memory.as_mut_ptr().cast(), alignment, size) });
    memory
}

#[test]
fn elements_start_at_multiples_of_the_alignment() {
    let words = memory_after(8, 32, |mut memory| memory.copy_from_slice(&[1_u32, 2, 3]));
    assert_eq!(words, [1, 0, 2, 0, 3, 0, 0, 0]);
    let words = memory_after(8, 32, |mut memory| memory.copy_from_slice(&[[1_u32; 3], [2; 3]]));
    assert_eq!(words, [1, 1, 1, 0, 2, 2, 2, 0]);
}

#[test]
fn nothing_is_written_past_the_end() {
    let words = memory_after(4, 20, |mut memory| memory.copy_from_slice(&[[1_u32, 2]; 4]));
    assert_eq!(words, [1, 2, 1, 2, 0, 0, 0, 0]);
    let words = memory_after(8, 24, |mut memory| memory.copy_from_slice(&[[1_u32; 3]; 2]));
    assert_eq!(words, [1, 1, 1, 0, 0, 0, 0, 0]);
    let words = memory_after(8, 24, |mut memory| memory.iter_mut().for_each(|word| *word = 5_u32));
    assert_eq!(words, [5, 0, 5, 0, 5, 0, 0, 0]);
}

#[test]
#[should_panic(expected = "multiple of the alignment")]
fn a_size_that_is_no_multiple_of_the_alignment_panics() {
    memory_after::<u32>(8, 12, drop);
}

#[test]
fn aligned_bytes_start_at_a_multiple_of_16() {
    for length in [0, 1, 16, 33] {
        let bytes: Vec<u8> = (0..length).collect();
        let aligned = vk_bindings::util::AlignedBytes::from(&bytes[..]).clone();
        assert_eq!((&aligned[..], aligned.as_ptr().addr() % 16), (&bytes[..], 0));
    }
}
