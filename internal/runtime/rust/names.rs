const NAME_PREFIX: &str = "VK_FORMAT_";

impl Format {
    /// Returns the format's name, as `"VK_FORMAT_R8G8B8A8_UNORM"`.
    ///
    /// ```
    #[doc = concat!("# use ", module_path!(), "::*;")]
    /// assert_eq!(Format::UNDEFINED.name(), Some("VK_FORMAT_UNDEFINED"));
    /// assert_eq!(Format(-1).name(), None);
    /// assert_eq!("eUndefined".parse(), Ok(Format::UNDEFINED));
    /// ```
    pub const fn name(self) -> Option<&'static str> {
        text(self.row_entry().name)
    }

    fn has_name(self, is_wanted: impl Fn(&str) -> bool) -> bool {
        let mut names = self
            .name()
            .into_iter()
            .chain(self.aliases().iter().copied());
        names.any(|name| is_wanted(&name[NAME_PREFIX.len()..]))
    }
}

/// Prints the name, or else `Format(1234)`.
impl core::fmt::Display for Format {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self.name() {
            Some(name) => f.pad(name),
            None => write!(f, "Format({})", self.0),
        }
    }
}

impl core::fmt::Debug for Format {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        core::fmt::Display::fmt(self, f)
    }
}

/// Takes a name or alias in any letter case, with or without `VK_FORMAT_`. By a search of all names,
/// it also finds those of Vulkan-Hpp (`eR8Unorm`) and of vulkaninfo (`FORMAT_R8_UNORM`).
impl core::str::FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let short = without_prefix(name, NAME_PREFIX).unwrap_or(name);
        let hashed = ROWS[find_name(text_key(short))].format;
        if hashed.has_name(|known| known.eq_ignore_ascii_case(short)) {
            return Ok(hashed);
        }
        let rest = without_prefix(name, "FORMAT").or(without_prefix(name, "e"));
        let rest = rest.ok_or(Error::UnknownFormat)?;
        Self::all()
            .find(|format| format.has_name(|known| letters(known).eq(letters(rest))))
            .ok_or(Error::UnknownFormat)
    }
}

fn without_prefix<'a>(name: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = name.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Returns a name in capitals and without underscores.
fn letters(name: &str) -> impl Iterator<Item = u8> + '_ {
    name.bytes()
        .filter(|&c| c != b'_')
        .map(|c| c.to_ascii_uppercase())
}

/// Returns FNV-1a over a text in capitals.
const fn text_key(name: &str) -> u64 {
    let mut key: u64 = 0xcbf2_9ce4_8422_2325;
    let mut i = 0;
    while i < name.len() {
        key ^= name.as_bytes()[i].to_ascii_uppercase() as u64;
        key = key.wrapping_mul(0x100_0000_01b3);
        i += 1;
    }
    key
}

/// Joins the names of a mask's bits with `|`. Bits without a name come last, as one number.
fn write_mask(
    f: &mut core::fmt::Formatter<'_>,
    mask: u64,
    names: &[(u32, &str)],
) -> core::fmt::Result {
    let mut unnamed = mask;
    let mut separator = "";
    for (bit, name) in names.iter().filter(|(bit, _)| (mask >> bit) & 1 != 0) {
        write!(f, "{separator}{name}")?;
        separator = "|";
        unnamed &= !(1 << bit);
    }
    match (mask, unnamed) {
        (0, _) => f.write_str("0"),
        (_, 0) => Ok(()),
        _ => write!(f, "{separator}{unnamed:#x}"),
    }
}
