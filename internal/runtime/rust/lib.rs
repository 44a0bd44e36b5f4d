//! The hand-written half of the Rust library, with the tables of the built-in model. The emitter joins the same files.
#![no_std]
#![forbid(unsafe_code)]
#![allow(dead_code)]

include!("errors.rs");
include!("zformats.rs");
include!("queries.rs");
include!("names.rs");
include!("sizes.rs");
include!("copies.rs");
include!("views.rs");
include!("support.rs");
include!("usage.rs");
include!("texels.rs");
include!("texels_codings.rs");
include!("texels_fields.rs");
include!("fallbacks.rs");
include!("dxgi.rs");
include!("metal.rs");
include!("webgpu.rs");
include!("gl.rs");
include!("drm.rs");
include!("ktx.rs");
include!("dds.rs");
include!("ztables.rs");
