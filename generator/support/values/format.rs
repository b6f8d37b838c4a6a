/// The properties of a format, as the Vulkan registry lists them. See [`Format::facts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatInfo {
    /// The format that these properties describe.
    pub format: Format,
    /// The compatibility class, such as `32-bit`.
    pub class: &'static str,
    /// The size of one texel block in bytes.
    pub block_size: u32,
    /// The number of texels in one block.
    pub texels_per_block: u32,
    /// The width, height and depth of one block, in texels.
    pub block_extent: [u32; 3],
    /// For a packed format, the size in bits of the integer that holds the components.
    pub packed: Option<u32>,
    /// The compression scheme, such as `BC` or `ASTC LDR`.
    pub compression: Option<&'static str>,
    /// The chroma subsampling: 420, 422 or 444.
    pub chroma: Option<u32>,
    /// The components, in the order of the format's name.
    pub components: &'static [FormatComponent],
    /// The planes. Empty unless the format is multi-planar.
    pub planes: &'static [FormatPlane],
}

/// One component of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatComponent {
    /// `R`, `G`, `B`, `A`, `D` or `S`.
    pub name: &'static str,
    /// The size in bits, or `None` in a compressed format.
    pub bits: Option<u32>,
    /// The numeric format, such as `UNORM`.
    pub numeric_format: &'static str,
    /// In a multi-planar format, the index of the plane that holds the component.
    pub plane: Option<u32>,
}

/// One plane of a multi-planar format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatPlane {
    /// The image's width divided by the plane's width.
    pub width_divisor: u32,
    /// The image's height divided by the plane's height.
    pub height_divisor: u32,
    /// The single-plane format that is compatible with this plane.
    pub compatible: Format,
}

impl Format {
    /// Returns the format's properties, or `None` for `UNDEFINED` and unknown formats.
    #[inline]
    pub const fn facts(self) -> Option<&'static FormatInfo> {
        // A binary search, written out because `binary_search_by` is not `const`.
        let mut rest = formats::FORMATS;
        while let (lower, [middle, higher @ ..]) = rest.split_at(rest.len() / 2) {
            if middle.format.0 == self.0 {
                return Some(middle);
            }
            rest = if self.0 < middle.format.0 { lower } else { higher };
        }
        None
    }

    /// Returns the size of one texel block in bytes, or `None` if the format is unknown.
    #[inline]
    pub const fn block_size(self) -> Option<u32> {
        match self.facts() {
            Some(facts) => Some(facts.block_size),
            None => None,
        }
    }

    /// Returns the width, height and depth of one block in texels, or `None` if the format is
    /// unknown.
    #[inline]
    pub const fn block_extent(self) -> Option<[u32; 3]> {
        match self.facts() {
            Some(facts) => Some(facts.block_extent),
            None => None,
        }
    }

    /// Returns the compression scheme, such as `BC`, if the format is compressed.
    #[inline]
    pub const fn compression(self) -> Option<&'static str> {
        match self.facts() {
            Some(facts) => facts.compression,
            None => None,
        }
    }

    /// Returns the components, in the order of the format's name.
    #[inline]
    pub const fn components(self) -> &'static [FormatComponent] {
        match self.facts() {
            Some(facts) => facts.components,
            None => &[],
        }
    }

    /// Returns the planes of a multi-planar format, or an empty slice for any other.
    #[inline]
    pub const fn planes(self) -> &'static [FormatPlane] {
        match self.facts() {
            Some(facts) => facts.planes,
            None => &[],
        }
    }

    /// Returns the image aspects of the format: `COLOR`, `DEPTH` or `STENCIL` according to its
    /// components, and for a multi-planar format also one `PLANE_n` for each plane.
    #[inline]
    pub const fn aspects(self) -> ImageAspectFlags {
        // Bindings generated for a few items may lack the named constants.
        const COLOR: u32 = 1;
        const DEPTH: u32 = 2;
        const STENCIL: u32 = 4;
        const PLANE_0: u32 = 16;
        let (mut aspects, mut rest) =
            (((1 << self.planes().len()) - 1) * PLANE_0, self.components());
        while let [component, others @ ..] = rest {
            aspects |= match component.name.as_bytes() {
                b"D" => DEPTH,
                b"S" => STENCIL,
                _ => COLOR,
            };
            rest = others;
        }
        ImageAspectFlags(aspects)
    }
}
