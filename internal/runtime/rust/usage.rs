impl Resource {
    /// Returns the features of which a format must have one for a single usage flag, such as
    /// `VK_IMAGE_USAGE_SAMPLED_BIT`. They are none if the Formats chapter ties the flag to none.
    pub const fn usage_needs(self, flag: u64) -> Features {
        let mut usages = USAGES.as_slice();
        while let [usage, rest @ ..] = usages {
            if usage.resource as u16 == self as u16 && usage.flag == flag {
                return usage.any_of;
            }
            usages = rest;
        }
        Features(0)
    }
}

impl Features {
    /// Tells whether these features meet what the Formats chapter's tables ask for all the usage
    /// flags. That is not Vulkan's whole verdict: `HOST_TRANSFER` passes though it needs
    /// `HOST_IMAGE_TRANSFER`, and `COLOR_ATTACHMENT` fails with `LINEAR_COLOR_ATTACHMENT_NV` alone.
    pub const fn allows(self, resource: Resource, flags: u64) -> bool {
        let mut usages = USAGES.as_slice();
        while let [usage, rest @ ..] = usages {
            let is_asked = usage.resource as u16 == resource as u16 && usage.flag & flags != 0;
            if is_asked && usage.any_of.0 & self.0 == 0 {
                return false;
            }
            usages = rest;
        }
        true
    }
}
