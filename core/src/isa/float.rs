//! The 48-bit floating-point format: a sign, an 11-bit exponent `e` and a 36-bit fraction `f`,
//! worth `f × 2^(e − 1024)`. A normalised fraction lies in [0.5, 1), and zero is all zero bits.

/// The normalised bits nearest to `value`, or `None` if it is too large or not a number.
/// A value too small for the format becomes zero.
pub fn from_f64(value: f64) -> Option<u64> {
    if !value.is_finite() {
        return None;
    }
    if value == 0.0 {
        return Some(0);
    }
    // An f64 is 1.m × 2^(E − 1023), which is 0.1m × 2^(E + 2 − 1024).
    let (normal, bias) = if value.is_normal() { (value, 2) } else { (value * power(64), 2 - 64) };
    let bits = normal.abs().to_bits();
    let dropped = 53 - FRACTION_BITS;
    // Ties go to even. A carry out of the fraction rightly raises the exponent.
    let rounded = bits + (1 << (dropped - 1)) - 1 + (bits >> dropped & 1);
    let exponent = (rounded >> 52) as i64 + bias;
    let fraction = (rounded >> dropped & FRACTION) | 1 << (FRACTION_BITS - 1);
    let sign = if value < 0.0 { SIGN } else { 0 };
    match exponent {
        ..0 => Some(0),
        0..=0x7FF => Some(sign | (exponent as u64) << FRACTION_BITS | fraction),
        _ => None,
    }
}

/// The exact value of the low 48 bits, normalised or not.
pub fn to_f64(bits: u64) -> f64 {
    let exponent = (bits >> FRACTION_BITS & 0x7FF) as i32 - 1024 - FRACTION_BITS;
    // In two halves, because the whole power of two may be too small for a normal f64.
    let size = (bits & FRACTION) as f64 * power(exponent / 2) * power(exponent - exponent / 2);
    if bits & SIGN == 0 { size } else { -size }
}

/// The low 48 bits as they lie in memory.
pub fn to_bytes(bits: u64) -> [u8; 6] {
    let [_, _, bytes @ ..] = bits.to_be_bytes();
    bytes
}

pub fn from_bytes(bytes: [u8; 6]) -> u64 {
    super::big_endian(&bytes)
}

const FRACTION_BITS: i32 = 36;
const FRACTION: u64 = (1 << FRACTION_BITS) - 1;
const SIGN: u64 = 1 << 47;

fn power(of_two: i32) -> f64 {
    f64::from_bits(((of_two + 1023) as u64) << 52)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_values_convert_both_ways() {
        let known = [
            (0.0, 0),
            (0.5, 0x4008_0000_0000),
            (1.0, 0x4018_0000_0000),
            (3.5, 0x402E_0000_0000),
            (-10.0, 0xC04A_0000_0000),
            (f64::MIN_POSITIVE / 8.0, 0x0008_0000_0000),
        ];
        for (value, bits) in known {
            assert_eq!(from_f64(value), Some(bits), "{value}");
            assert_eq!(to_f64(bits), value);
            assert_eq!(from_bytes(to_bytes(bits)), bits);
        }
    }

    #[test]
    fn rounds_to_nearest() {
        assert_eq!(from_f64(0.1), Some(0x3FDC_CCCC_CCCD));
        assert_eq!(from_f64(1.0 - power(-40)), Some(0x4018_0000_0000));
    }

    #[test]
    fn the_ends_of_the_range() {
        assert_eq!(from_f64(to_f64(0x7FFF_FFFF_FFFF)), Some(0x7FFF_FFFF_FFFF));
        assert_eq!(from_f64(power(1023)), None);
        assert_eq!(from_f64(f64::NAN), None);
        assert_eq!(from_f64(f64::MIN_POSITIVE / 16.0), Some(0));
    }

    #[test]
    fn an_unnormalised_fraction_keeps_its_value() {
        assert_eq!(to_f64(0x4041_0000_0000), 1.0);
    }
}
