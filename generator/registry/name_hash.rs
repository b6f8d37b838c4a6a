//! Hashes names eight bytes at a time. With SipHash, looking them up took a tenth of reading a registry.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hasher, RandomState};

pub(super) type NameMap<T> = HashMap<String, T, NameHash>;

/// The state, and a key that is new in every process so that no file can be made to collide.
#[derive(Clone, Copy)]
pub(super) struct NameHash(u64, u64);

impl Default for NameHash {
    fn default() -> Self {
        let random = RandomState::new();
        Self(random.hash_one(0), random.hash_one(1) | 1)
    }
}

impl BuildHasher for NameHash {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for NameHash {
    fn write(&mut self, mut bytes: &[u8]) {
        while let Some((word, rest)) = bytes.split_first_chunk() {
            self.write_u64(u64::from_le_bytes(*word));
            bytes = rest;
        }
        self.write_u64(bytes.iter().fold(1, |word, &byte| (word << 8) | u64::from(byte)));
    }

    fn write_u64(&mut self, word: u64) {
        let product = u128::from(self.0 ^ word) * u128::from(self.1);
        self.0 = (product >> 64) as u64 ^ product as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
