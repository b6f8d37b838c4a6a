// Each macro describes one fact. `probes.h` has a macro of the same name that prints it for C.
// Facts are constants, because a table compiles much faster than as many statements.

use bindings::vk;
use std::fmt::Debug;
use std::mem::{offset_of, MaybeUninit};

#[derive(Clone, Copy)]
enum Fact {
    Layout(usize, usize),
    Count(usize),
    Word(&'static str),
    Bits(fn() -> String),
    Value(&'static dyn Debug),
}

trait Number {
    const KIND: &'static str;
}

macro_rules! numbers {
    ($kind:literal: $($ty:ty),*) => {$( impl Number for $ty { const KIND: &'static str = $kind; } )*};
}
numbers!("float": f32, f64);
numbers!("signed": i8, i16, i32, i64, isize);
numbers!("unsigned": u8, u16, u32, u64, usize);
// As in ash, this `uint64_t` is a union of an address and a handle.
numbers!("unsigned": vk::AccelerationStructureReferenceKHR);

const fn size_of_part<T>(_: *const T) -> Fact {
    Fact::Count(size_of::<T>())
}

const fn kind_of_part<T: Number>(_: *const T) -> Fact {
    Fact::Word(T::KIND)
}

/// Stores all ones through the setter, and reports which bits that sets and what the getter reads.
fn set_bits<T, V: Copy>(set: fn(&mut T, V), get: fn(&T) -> V) -> String {
    assert_eq!(size_of::<V>(), 4);
    let mut memory = vec![0_u64; size_of::<T>().div_ceil(8)];
    // SAFETY: the memory is large and aligned enough, `T` may be all zeros, and `V` is any 32 bits.
    let read: u32 = unsafe {
        let structure = &mut *memory.as_mut_ptr().cast::<T>();
        set(structure, std::mem::transmute_copy(&u32::MAX));
        std::mem::transmute_copy(&get(structure))
    };
    let ones = (0..memory.len() * 64).filter(|at| memory[at / 64] >> (at % 64) & 1 == 1);
    ones.map(|at| format!("{at} ")).collect::<String>() + &format!("read as {read}")
}

macro_rules! part {
    ($describe:ident, $ty:ty, $($path:tt)*) => {{
        let value = MaybeUninit::<$ty>::uninit();
        // SAFETY: the address is inside `value`, and nothing is read.
        $describe(unsafe { &raw const (*value.as_ptr()).$($path)* })
    }};
}
macro_rules! layout {
    ($ty:ty) => {
        Fact::Layout(size_of::<$ty>(), align_of::<$ty>())
    };
}
macro_rules! offset {
    ($ty:ty, $member:ident) => {
        Fact::Count(offset_of!($ty, $member))
    };
}
macro_rules! size { ($($part:tt)*) => { part!(size_of_part, $($part)*) }; }
macro_rules! number { ($($part:tt)*) => { part!(kind_of_part, $($part)*) }; }
macro_rules! bits {
    ($set:path, $get:path) => {
        Fact::Bits(|| set_bits($set, $get))
    };
}
macro_rules! value {
    ($value:expr) => {
        Fact::Value(&$value)
    };
}

fn main() {
    for (label, fact) in FACTS.concat() {
        match fact {
            Fact::Layout(size, align) => println!("{label}: {size} bytes, aligned to {align}"),
            Fact::Count(count) => println!("{label}: {count}"),
            Fact::Word(word) => println!("{label}: {word}"),
            Fact::Bits(probe) => println!("{label}: {}", probe()),
            Fact::Value(value) => println!("{label}: {value:.2?}"),
        }
    }
}
