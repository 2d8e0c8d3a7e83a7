//! Manual unrolling for the loops that write to addresses computed from their input.
//!
//! Many servers keep a load from overtaking a store whose address is not known yet, so a plain
//! counting loop runs one element at a time. Reading a group first lets its elements overlap.

/// The elements in a group.
pub const LANES: usize = 8;

/// Like `[T; LANES]::map`, but always inlined and unrolled, even when optimizing for size.
macro_rules! each_lane {
    ($group:expr, |$element:pat_param| $body:expr) => {{
        let [a, b, c, d, e, f, g, h] = $group;
        $crate::unroll::each_lane!(@[a, b, c, d, e, f, g, h] $element, $body)
    }};
    (@[$($lane:ident),*] $element:pat_param, $body:expr) => {
        [$({
            let $element = $lane;
            $body
        }),*]
    };
}

pub(crate) use each_lane;
