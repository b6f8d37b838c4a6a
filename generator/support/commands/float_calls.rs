/// True on 32-bit ARM Android, where Vulkan uses `aapcs-vfp` but Rust passes floats in integer
/// registers.
pub const FLOATS_GO_IN_VFP: bool = cfg!(all(target_os = "android", target_arch = "arm"));

/// The arguments of an `aapcs-vfp` call that has no result and needs no stack.
#[derive(Default)]
pub struct VfpCall {
    words: [u32; 4],
    words_used: usize,
    floats: [f32; 8],
    floats_used: usize,
}

impl VfpCall {
    /// Adds an integer, a handle or a pointer.
    #[inline]
    pub fn integer<T: Copy>(mut self, value: T) -> Self {
        // A 64-bit value starts in an even register.
        let count = core::mem::size_of::<T>().div_ceil(4);
        let first = self.words_used.next_multiple_of(count);
        self.words_used = first + count;
        let registers = &mut self.words[first..self.words_used];
        // SAFETY: the slice has room for a `T`.
        unsafe { registers.as_mut_ptr().cast::<T>().write_unaligned(value) };
        self
    }

    /// Adds a float.
    #[inline]
    pub fn float(mut self, value: f32) -> Self {
        self.floats[self.floats_used] = value;
        self.floats_used += 1;
        self
    }

    /// Calls `function` with the arguments that were added.
    ///
    /// # Safety
    ///
    /// `function` must be a command that takes these arguments, and they must be valid for it.
    #[inline]
    pub unsafe fn call(self, function: Ptr) {
        // SAFETY: `function` takes exactly these arguments, they are in the registers that
        // `aapcs-vfp` assigns to them, and every register that it may change is declared.
        #[cfg(all(target_os = "android", target_arch = "arm"))]
        unsafe {
            core::arch::asm!(
                // Every device with Vulkan has VFP, even if the compiler's target does not.
                ".fpu vfpv2",
                "vldmia lr, {{s0-s7}}",
                "blx r12",
                in("r0") self.words[0],
                in("r1") self.words[1],
                in("r2") self.words[2],
                in("r3") self.words[3],
                in("r12") function,
                in("lr") self.floats.as_ptr(),
                clobber_abi("C"),
            );
        }
        if !FLOATS_GO_IN_VFP {
            unreachable!("{function:?} does not take floats in VFP registers");
        }
    }
}
