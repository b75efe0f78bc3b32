//! One sorting routine for every type of row. Each further one adds about 5 kB to the download.

/// Sorts by a number, and keeps the order of equals.
pub fn by_number<Row>(rows: &mut [Row], number: impl Fn(&Row) -> u32) {
    if !rows.is_sorted_by_key(&number) {
        rows.sort_by_cached_key(number);
    }
}
