/// What the registry says of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatInfo {
    /// The format itself.
    pub format: Format,
    /// Its compatibility class, such as `32-bit`.
    pub class: &'static str,
    /// The bytes of one texel block.
    pub block_size: u32,
    /// The texels of one block.
    pub texels_per_block: u32,
    /// The width, height and depth of one block, in texels.
    pub block_extent: [u32; 3],
    /// The bits of the word that the components are packed into.
    pub packed: Option<u32>,
    /// The compression scheme, such as `BC` or `ASTC LDR`.
    pub compression: Option<&'static str>,
    /// The chroma subsampling: 420, 422 or 444.
    pub chroma: Option<u32>,
    /// The components, in the order of the format's name.
    pub components: &'static [FormatComponent],
    /// The planes; none unless the format is multi-planar.
    pub planes: &'static [FormatPlane],
}

/// One component of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatComponent {
    /// `R`, `G`, `B`, `A`, `D` or `S`.
    pub name: &'static str,
    /// Its bits; `None` in a compressed format.
    pub bits: Option<u32>,
    /// How the bits are read, such as `UNORM`.
    pub numeric_format: &'static str,
    /// The plane that holds it, in a multi-planar format.
    pub plane: Option<u32>,
}

/// One plane of a multi-planar format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatPlane {
    /// The image's width over the plane's.
    pub width_divisor: u32,
    /// The image's height over the plane's.
    pub height_divisor: u32,
    /// The single-plane format that is compatible with it.
    pub compatible: Format,
}

impl Format {
    /// All that is known of the format; `None` for `UNDEFINED` and for unknown values.
    #[inline]
    pub const fn facts(self) -> Option<&'static FormatInfo> {
        // A binary search, written out because the slice's own is no `const fn`.
        let mut rest = formats::FORMATS;
        while let (lower, [middle, higher @ ..]) = rest.split_at(rest.len() / 2) {
            if middle.format.0 == self.0 {
                return Some(middle);
            }
            rest = if self.0 < middle.format.0 { lower } else { higher };
        }
        None
    }

    /// The bytes of one texel block.
    #[inline]
    pub const fn block_size(self) -> Option<u32> {
        match self.facts() {
            Some(facts) => Some(facts.block_size),
            None => None,
        }
    }

    /// The width, height and depth of one block, in texels.
    #[inline]
    pub const fn block_extent(self) -> Option<[u32; 3]> {
        match self.facts() {
            Some(facts) => Some(facts.block_extent),
            None => None,
        }
    }

    /// The compression scheme, if the format is compressed.
    #[inline]
    pub const fn compression(self) -> Option<&'static str> {
        match self.facts() {
            Some(facts) => facts.compression,
            None => None,
        }
    }

    /// The components.
    #[inline]
    pub const fn components(self) -> &'static [FormatComponent] {
        match self.facts() {
            Some(facts) => facts.components,
            None => &[],
        }
    }

    /// The planes; none unless the format is multi-planar.
    #[inline]
    pub const fn planes(self) -> &'static [FormatPlane] {
        match self.facts() {
            Some(facts) => facts.planes,
            None => &[],
        }
    }

    /// Colour, or depth and stencil as far as the format has them, and each of its planes.
    #[inline]
    pub const fn aspects(self) -> ImageAspectFlags {
        // By value, since a selection may lack the names.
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
