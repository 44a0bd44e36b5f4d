//! A made-up binding, whose type has the shape of ash's. Like that, it has no Debug unless a feature asks for it.
#![no_std]

pub mod vk {
    #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[repr(transparent)]
    pub struct Format(pub(crate) i32);

    impl Format {
        pub const R8_UNORM: Self = Self(9);
        pub const R8G8B8_UNORM: Self = Self(23);
        pub const R8G8B8A8_UNORM: Self = Self(37);
        pub const R8G8B8A8_SRGB: Self = Self(43);

        pub const fn from_raw(value: i32) -> Self {
            Self(value)
        }

        pub const fn as_raw(self) -> i32 {
            self.0
        }
    }
}
