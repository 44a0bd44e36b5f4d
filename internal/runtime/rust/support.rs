/// What limits a requirement. Every part that is set must hold; if none is, the specification words
/// the condition in a way that was not understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Condition {
    /// Versions and extensions: `,` is or, and `+`, which binds tighter, is and.
    pub needs: Option<&'static str>,
    /// Device features, separated by commas, of which one is supported.
    pub device_features: Option<&'static str>,
    /// A feature that the device supports for the same format.
    pub given: Features,
    /// A choice: the device need only support all the formats of one of its options.
    pub group: Option<&'static str>,
}

/// Features that a device must support under a condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Requirement {
    /// The mask that has the features.
    pub scope: Scope,
    /// What is required.
    pub features: Features,
    /// When it is required.
    pub when: Condition,
    /// Which of the options of the condition's group the format is part of.
    pub option: u32,
}

impl Format {
    /// Returns the features that every device supports for the format.
    pub const fn required(self, scope: Scope) -> Features {
        let support = self.support_entry();
        match scope {
            Scope::Optimal => support.optimal,
            Scope::Buffer => support.buffer,
            Scope::Tensor => support.tensor,
        }
    }

    /// Returns a requirement of the Formats chapter that holds only for some devices.
    pub const fn conditional(self, i: u32) -> Option<Requirement> {
        let all = self.support_entry().conditionals;
        if i as usize >= all.len() {
            return None;
        }
        let ConditionalEntry {
            scope,
            features,
            condition,
            option,
        } = all[i as usize];
        Some(Requirement {
            scope,
            features,
            when: CONDITIONS[condition as usize],
            option,
        })
    }

    /// Returns all those requirements. Other chapters, and extensions' own pages, may require more.
    pub fn conditionals(self) -> impl Iterator<Item = Requirement> {
        (0..).map_while(move |i| self.conditional(i))
    }

    /// Tells whether the depth or the stencil of the format may be copied to and from a color format,
    /// on a device with the maintenance8 feature.
    pub const fn copies_to_color(self, aspect: Aspect, color: Format) -> bool {
        let mut copies = self.support_entry().copies;
        while let [copy, rest @ ..] = copies {
            if copy.aspect.0 == aspect.0 && copy.color.0 == color.0 {
                return true;
            }
            copies = rest;
        }
        false
    }
}
